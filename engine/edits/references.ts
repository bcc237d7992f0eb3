import type { ItemRef } from '../project/problems'
import type { Block, BlockDiagram, FaultTree, MarkovModel, Project } from '../project/types'
import { childPath, membersOf } from '../project/blocks'
import { nameOrId } from '../text/wording'
import { settled } from './drafts'
import { isComponentRate } from './values'

/** A place that names components. */
export interface Usage {
  item: ItemRef
  /** The model, common cause or scenario, by its name. */
  owner: string
  /** The owner, and the gate or transition in it. */
  label: string
}

type Visit = (component: string, usage: Usage, rename: (id: string) => void) => void

function usageOf(item: ItemRef, owner: string, part?: string): Usage {
  return { item, owner, label: part === undefined ? owner : `${owner}: ${part}` }
}

function visitTree(model: FaultTree, visit: Visit): void {
  const tree = settled(model)
  const gateIds = new Set(tree.gates.map(({ id }) => id))
  if (tree.top !== undefined && !gateIds.has(tree.top))
    visit(tree.top, usageOf({ kind: 'model', id: tree.id }, nameOrId(tree)), (to) => (model.top = to))
  tree.gates.forEach(({ id, inputs }, row) => {
    const usage = usageOf({ kind: 'gate', id, model: tree.id }, nameOrId(tree), id)
    inputs.forEach((input, index) => {
      if (!gateIds.has(input)) visit(input, usage, (to) => (model.gates[row].inputs[index] = to))
    })
  })
}

function visitDiagram(model: BlockDiagram, visit: Visit): void {
  function visitBlock(block: Block, path: string, rename: (id: string) => void): void {
    if (typeof block === 'string')
      visit(block, usageOf({ kind: 'block', id: path, model: model.id }, nameOrId(model)), rename)
    else if ('network' in block)
      block.network.forEach((link, index) => visitBlock(link.block, childPath(path, index), (to) => (link.block = to)))
    else
      membersOf(block).forEach((member, index, members) =>
        visitBlock(member, childPath(path, index), (to) => (members[index] = to)),
      )
  }
  if (model.structure !== undefined) visitBlock(model.structure, '', (to) => (model.structure = to))
}

function visitChain(model: MarkovModel, visit: Visit): void {
  model.transitions.forEach(({ from, to, rate }, index) => {
    if (!isComponentRate(rate)) return
    const usage = usageOf(
      { kind: 'transition', id: String(index), model: model.id },
      nameOrId(model),
      `${from} → ${to}`,
    )
    if ('failureOf' in rate) visit(rate.failureOf, usage, (id) => (rate.failureOf = id))
    else visit(rate.repairOf, usage, (id) => (rate.repairOf = id))
  })
  const generator = usageOf({ kind: 'model', id: model.id }, nameOrId(model), 'generator')
  for (const row of model.generator?.subsystems ?? []) visit(row.component, generator, (id) => (row.component = id))
}

/** Visits every mention of a component in the project's models, common causes and scenarios. */
export function visitReferences(project: Project, visit: Visit): void {
  for (const model of project.models) {
    if (model.kind === 'faultTree') visitTree(model, visit)
    else if (model.kind === 'blockDiagram') visitDiagram(model, visit)
    else visitChain(model, visit)
  }
  for (const group of project.commonCauses ?? []) {
    const usage = usageOf({ kind: 'commonCause', id: group.id }, `Common cause ${nameOrId(group)}`)
    group.members.forEach((member, index) => visit(member, usage, (id) => (group.members[index] = id)))
  }
  for (const scenario of project.scenarios ?? []) {
    const usage = usageOf({ kind: 'scenario', id: scenario.id }, `Scenario ${nameOrId(scenario)}`)
    for (const change of scenario.changes) visit(change.component, usage, (id) => (change.component = id))
  }
}

/** Where each component is used, by its id. */
export function componentUsages(project: Project): Map<string, Usage[]> {
  const usages = new Map<string, Usage[]>()
  visitReferences(project, (component, usage) => {
    if (!usages.get(component)?.push(usage)) usages.set(component, [usage])
  })
  return usages
}
