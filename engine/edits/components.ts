import type { Block, Project } from '../project/types'
import { isRecord } from '../project/unknownData'
import type { Height, Shape, Value } from '../values/types'
import { membersOf } from '../project/blocks'
import { settled } from './drafts'
import { checkNewIds } from './ids'
import { visitReferences } from './references'
import { isComponentRate } from './values'

/**
 * Gives the components in these rows new ids, in every model, common cause and scenario too. An id that was in use is
 * refused even if this frees it: a reordered column pasted over the ids would otherwise rewire the models unseen.
 */
export function renameRows(project: Project, idsByRow: ReadonlyMap<number, string>): void {
  const { components, models, commonCauses = [] } = settled(project)
  const changes = [...idsByRow].filter(([row, id]) => components[row].id !== id)
  if (changes.length === 0) return
  const ids = changes.map(([, id]) => id)
  checkNewIds(ids, components, 'a component')
  for (const model of models) if (model.kind === 'faultTree') checkNewIds(ids, model.gates, 'a gate')
  checkNewIds(ids, commonCauses, 'a common cause')

  const renamed = new Map(changes.map(([row, id]) => [components[row].id, id]))
  // Where two components shared an id, one that keeps it keeps the references too.
  components.forEach(({ id }, row) => renamed.has(id) && (idsByRow.get(row) ?? id) === id && renamed.delete(id))
  for (const [row, id] of changes) project.components[row].id = id
  visitReferences(project, (component, _usage, rename) => {
    const id = renamed.get(component)
    if (id !== undefined) rename(id)
  })
}

/** Of two components that share the id, this renames the later. */
export function renameComponent(project: Project, from: string, to: string): void {
  const row = settled(project.components)
    .map(({ id }) => id)
    .lastIndexOf(from)
  if (row >= 0) renameRows(project, new Map([[row, to]]))
}

function without(block: Block, doomed: ReadonlySet<string>): Block | undefined {
  if (typeof block === 'string') return doomed.has(block) ? undefined : block
  if ('network' in block) {
    block.network = block.network.flatMap((link) => {
      const kept = without(link.block, doomed)
      return kept === undefined ? [] : [{ ...link, block: kept }]
    })
    return block
  }
  const members = membersOf(block)
  const kept = members.flatMap((member) => without(member, doomed) ?? [])
  if (kept.length === 0 && members.length > 0) return undefined
  members.splice(0, members.length, ...kept)
  return block
}

/** Deletes components, and takes them out of all that uses them. A transition that had one's rate is left without a rate. */
export function deleteComponents(project: Project, ids: readonly string[]): void {
  const doomed = new Set(ids)
  const isKept = (id: string): boolean => !doomed.has(id)
  project.components = project.components.filter(({ id }) => isKept(id))
  for (const model of project.models) {
    if (model.kind === 'faultTree') {
      const gateIds = new Set(model.gates.map(({ id }) => id))
      const stays = (id: string): boolean => isKept(id) || gateIds.has(id)
      if (model.top !== undefined && !stays(model.top)) delete model.top
      for (const gate of model.gates) if (!gate.inputs.every(stays)) gate.inputs = gate.inputs.filter(stays)
    } else if (model.kind === 'blockDiagram') {
      const structure = model.structure === undefined ? undefined : without(model.structure, doomed)
      if (structure === undefined) delete model.structure
      else model.structure = structure
    } else {
      for (const transition of model.transitions) {
        const { rate } = transition
        if (isComponentRate(rate) && doomed.has('failureOf' in rate ? rate.failureOf : rate.repairOf))
          delete transition.rate
      }
      if (model.generator)
        model.generator.subsystems = model.generator.subsystems.filter(({ component }) => isKept(component))
    }
  }
  for (const group of project.commonCauses ?? []) group.members = group.members.filter(isKept)
  for (const scenario of project.scenarios ?? [])
    scenario.changes = scenario.changes.filter(({ component }) => isKept(component))
}

export type Widening = { spread: number } | { errorFactor: number } | { truth: Height; notFalse: Height }

function isShape(value: Value): value is Shape {
  return typeof value === 'number' || Array.isArray(value) || (isRecord(value) && 'value' in value)
}

/**
 * A value with a spread or an error factor about its centre, or with vague heights.
 * Undefined for a form that has no one shape to widen, such as a panel: that value should be left as it is.
 */
export function widenValue(value: Value, widening: Widening): Value | undefined {
  if (typeof value === 'object' && 'vague' in value) {
    if ('truth' in widening) return { ...value, ...widening }
    const shape = widenValue(value.vague, widening)
    return shape !== undefined && isShape(shape) ? { ...value, vague: shape } : undefined
  }
  if (typeof value === 'object' && 'membership' in value && 'truth' in widening) return { ...value, ...widening }
  if (!isShape(value)) return undefined
  if ('truth' in widening) return { vague: value, ...widening }
  if (!Array.isArray(value)) return { value: typeof value === 'number' ? value : value.value, ...widening }
  return { value: (value[(value.length - 1) >> 1] + value[value.length >> 1]) / 2, ...widening }
}
