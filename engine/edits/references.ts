import type { ItemRef } from '../project/problems'
import type { Block, Model, Project } from '../project/types'
import { childPath, membersOf } from '../project/blocks'
import { settled } from './drafts'
import { isComponentRate } from './values'

/** One place that names a component. */
export interface Reference {
  component: string
  item: ItemRef
  /** The model, common cause or scenario, by its name. */
  owner: string
  /** The gate or transition in it. */
  part?: string
  rename: (id: string) => void
}

const ownerName = ({ id, name }: { id: string; name?: string }): string => name || id

function* namedIn(list: string[], item: ItemRef, owner: string): Generator<Reference> {
  for (const [index, component] of list.entries()) {
    yield { component, item, owner, rename: (id) => void (list[index] = id) }
  }
}

function* namedInBlock(block: Block, path: string, model: Model, replace: (id: string) => void): Generator<Reference> {
  if (typeof block === 'string')
    yield {
      component: block,
      item: { kind: 'block', id: path, model: model.id },
      owner: ownerName(model),
      rename: replace,
    }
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
    const owner = ownerName(model)
    if (model.kind === 'faultTree') {
      const gates = settled(model.gates)
      const gateIds = new Set(gates.map(({ id }) => id))
      if (model.top !== undefined && !gateIds.has(model.top))
        yield { component: model.top, item: whole, owner, rename: (id) => void (model.top = id) }
      for (const [row, { id, inputs }] of gates.entries()) {
        const item = { kind: 'gate', id, model: whole.id } as const
        for (const [index, component] of inputs.entries()) {
          if (!gateIds.has(component))
            yield { component, item, owner, part: id, rename: (to) => void (model.gates[row].inputs[index] = to) }
        }
      }
    } else if (model.kind === 'blockDiagram') {
      if (model.structure !== undefined)
        yield* namedInBlock(model.structure, '', model, (id) => void (model.structure = id))
    } else {
      for (const [index, { from, to, rate }] of model.transitions.entries()) {
        if (!isComponentRate(rate)) continue
        const place = {
          item: { kind: 'transition', id: String(index), model: model.id },
          owner,
          part: `${from} → ${to}`,
        } as const
        if ('failureOf' in rate)
          yield { ...place, component: rate.failureOf, rename: (id) => void (rate.failureOf = id) }
        else yield { ...place, component: rate.repairOf, rename: (id) => void (rate.repairOf = id) }
      }
      for (const row of model.generator?.subsystems ?? []) {
        yield {
          component: row.component,
          item: whole,
          owner,
          part: 'generator',
          rename: (id) => void (row.component = id),
        }
      }
    }
  }
  for (const group of project.commonCauses ?? [])
    yield* namedIn(group.members, { kind: 'commonCause', id: group.id }, `Common cause ${ownerName(group)}`)
  for (const scenario of project.scenarios ?? []) {
    for (const change of scenario.changes) {
      yield {
        component: change.component,
        item: { kind: 'scenario', id: scenario.id },
        owner: `Scenario ${ownerName(scenario)}`,
        rename: (id) => void (change.component = id),
      }
    }
  }
}

export type Usage = Pick<Reference, 'item' | 'owner'> & { label: string }

/** Where each component is used, by its id. */
export function componentUsages(project: Project): Map<string, Usage[]> {
  const usages = new Map<string, Usage[]>()
  for (const { component, item, owner, part } of componentReferences(project)) {
    const list = usages.get(component) ?? []
    usages.set(component, list)
    list.push({ item, owner, label: part === undefined ? owner : `${owner}: ${part}` })
  }
  return usages
}
