import type { ItemRef } from '../project/problems'
import type { Block, Project } from '../project/types'
import { childPath, membersOf } from '../project/blocks'
import { settled } from './drafts'
import { isComponentRate } from './values'

/** One place that names a component. */
export interface Reference {
  component: string
  item: ItemRef
  label: string
  rename: (id: string) => void
}

function* namedIn(list: string[], item: ItemRef, label: string): Generator<Reference> {
  for (const [index, component] of list.entries()) {
    yield { component, item, label, rename: (id) => void (list[index] = id) }
  }
}

function* namedInBlock(block: Block, path: string, model: string, replace: (id: string) => void): Generator<Reference> {
  if (typeof block === 'string')
    yield { component: block, item: { kind: 'block', id: path, model }, label: model, rename: replace }
  else if ('network' in block) {
    for (const [index, link] of block.network.entries())
      yield* namedInBlock(link.block, childPath(path, index), model, (id) => void (link.block = id))
  } else {
    const members = membersOf(block)
    for (const [index, member] of members.entries())
      yield* namedInBlock(member, childPath(path, index), model, (id) => void (members[index] = id))
  }
}

/** Every mention of a component in the project's models, common causes and scenarios. */
export function* componentReferences(project: Project): Generator<Reference> {
  for (const model of project.models) {
    const whole: ItemRef = { kind: 'model', id: model.id }
    if (model.kind === 'faultTree') {
      const gates = settled(model.gates)
      const gateIds = new Set(gates.map(({ id }) => id))
      if (model.top !== undefined && !gateIds.has(model.top))
        yield { component: model.top, item: whole, label: model.id, rename: (id) => void (model.top = id) }
      for (const [row, { id, inputs }] of gates.entries()) {
        const [item, label] = [{ kind: 'gate', id, model: whole.id } as const, `${whole.id}: ${id}`]
        for (const [index, component] of inputs.entries()) {
          if (!gateIds.has(component))
            yield { component, item, label, rename: (to) => void (model.gates[row].inputs[index] = to) }
        }
      }
    } else if (model.kind === 'blockDiagram') {
      if (model.structure !== undefined)
        yield* namedInBlock(model.structure, '', model.id, (id) => void (model.structure = id))
    } else {
      for (const [index, { from, to, rate }] of model.transitions.entries()) {
        if (!isComponentRate(rate)) continue
        const place = {
          item: { kind: 'transition', id: String(index), model: model.id },
          label: `${model.id}: ${from} → ${to}`,
        } as const
        if ('failureOf' in rate)
          yield { ...place, component: rate.failureOf, rename: (id) => void (rate.failureOf = id) }
        else yield { ...place, component: rate.repairOf, rename: (id) => void (rate.repairOf = id) }
      }
      for (const row of model.generator?.subsystems ?? []) {
        yield {
          component: row.component,
          item: whole,
          label: `${model.id}: generator`,
          rename: (id) => void (row.component = id),
        }
      }
    }
  }
  for (const { id, members } of project.commonCauses ?? [])
    yield* namedIn(members, { kind: 'commonCause', id }, `Common cause ${id}`)
  for (const scenario of project.scenarios ?? []) {
    for (const change of scenario.changes) {
      yield {
        component: change.component,
        item: { kind: 'scenario', id: scenario.id },
        label: `Scenario ${scenario.id}`,
        rename: (id) => void (change.component = id),
      }
    }
  }
}

export type Usage = Pick<Reference, 'item' | 'label'>

/** Where each component is used, by its id. */
export function componentUsages(project: Project): Map<string, Usage[]> {
  const usages = new Map<string, Usage[]>()
  for (const { component, item, label } of componentReferences(project)) {
    const list = usages.get(component) ?? []
    usages.set(component, list)
    list.push({ item, label })
  }
  return usages
}
