import { refuse } from '../../project/problems'
import type { Block, FaultTree, Gate, LogicModel, Project } from '../../project/types'
import { nameOrId } from '../../text/wording'
import { settled } from '../drafts'
import { freeId, idMaker } from '../ids'
import { diagramOf } from './editing'
import { networkFailure, type DraftGate, type Failure } from './networkCuts'
import { membersOf } from '../../project/blocks'

/** "k of n work" is lost when n − k + 1 fail, and the other way round. */
export function dualVote(k: number | undefined, n: number, owner: string): number {
  if (k !== undefined && Number.isInteger(k) && k >= 1 && k <= n) return n - k + 1
  return refuse('bad-vote', `${owner} has ${k === undefined ? 'no k' : `k = ${k}`} and ${n} inputs; set k first.`)
}

/** A series fails when any member does, and a parallel when all do. */
function failureOf(block: Block): Failure {
  if (typeof block === 'string') return block
  const { name } = block
  const inputs = membersOf(block).map(failureOf)
  if ('of' in block)
    return { type: 'atLeast', k: dualVote(block.atLeast, inputs.length, `The group ${name ?? 'k-of-n'}`), inputs, name }
  if (!('network' in block)) return { type: 'series' in block ? 'or' : 'and', inputs, name }
  const failure = networkFailure(block.network, inputs)
  if (failure === undefined)
    refuse('no-route', `No route of links joins in to out in the network${name ? ` ${name}` : ''}; wire it first.`)
  return name && typeof failure !== 'string' ? { ...failure, name } : failure
}

/** The top is a component when the block is one. */
export function blocksAsGates(project: Project, block: Block | undefined): Pick<FaultTree, 'top' | 'gates'> {
  if (block === undefined) return { gates: [] }
  const newId = idMaker(project)
  const ids = new Map<DraftGate, string>()
  const idOf = (failure: Failure): string => {
    if (typeof failure === 'string') return failure
    const id = ids.get(failure) ?? newId('G')
    ids.set(failure, id)
    return id
  }
  const top = idOf(failureOf(block))
  const gates: Gate[] = []
  // The map grows as it is read, which walks the gates level by level.
  for (const [{ name, type, inputs, k }, id] of ids)
    gates.push({ id, ...(name && { name }), type, inputs: inputs.map(idOf), ...(k !== undefined && { k }) })
  return { top, gates }
}

/** What a converted model keeps of its source. */
export function convertedFrom(project: Project, source: LogicModel, suffix: string): Omit<LogicModel, 'kind'> {
  const { id, name, notes, time, target, outageCostPerHour } = settled(source)
  const kept = { name: name && `${name} (${suffix})`, notes, time, target: target && { ...target }, outageCostPerHour }
  return {
    id: freeId(`${id}-${suffix}`, project.models),
    ...Object.fromEntries(Object.entries(kept).filter(([, value]) => value !== undefined)),
  }
}

/** Adds a fault tree that fails exactly when the diagram does, and gives its id. */
export function diagramToTree(project: Project, model: string): string {
  const diagram = settled(diagramOf(project, model))
  const { top, gates } = blocksAsGates(project, diagram.structure)
  const tree: FaultTree = { ...convertedFrom(project, diagram, 'tree'), kind: 'faultTree', gates }
  if (top !== undefined && gates.length === 0) gates.push({ id: idMaker(project)('G'), type: 'or', inputs: [top] })
  if (gates.length > 0) {
    tree.top = gates[0].id
    gates[0].name = `${nameOrId(diagram)} fails`
  }
  project.models.push(tree)
  return tree.id
}
