import { refuse } from '../../project/problems'
import type { Gate, Project } from '../../project/types'
import { settled } from '../drafts'
import { gateOf, treeOf } from './editing'
import { dropBlankEvents } from './events'
import { refuseLoop } from './loops'

/** One occurrence of a gate or an event in a tree. The top, and the head of a detached branch, have no `under`. */
export interface Occurrence {
  id: string
  under?: { gate: string; index: number }
}

/** Where an input goes: under a gate, last unless an index is given. */
export interface InputSlot {
  gate: string
  index?: number
}

export function refuseIfFull({ id, type, inputs }: Gate): void {
  if (type === 'not' && inputs.length > 0)
    refuse('gate-full', `${id} is a NOT gate, which takes one input; make it a NOR or NAND gate to give it more.`)
}

function checkInput(project: Project, model: string, gate: Gate, id: string): void {
  refuseLoop(project, { kind: 'gate', id: gate.id, model }, [id])
  if (gate.inputs.includes(id)) refuse('same-input', `${id} is already an input of ${gate.id}; choose another gate.`)
  refuseIfFull(gate)
}

function insert(gate: Gate, id: string, index = gate.inputs.length): Occurrence {
  const at = Math.max(0, Math.min(index, gate.inputs.length))
  gate.inputs.splice(at, 0, id)
  return { id, under: { gate: gate.id, index: at } }
}

/** Makes a gate or component an input, as well as wherever it is used already. */
export function addInput(project: Project, model: string, slot: InputSlot, id: string): Occurrence {
  const gate = gateOf(treeOf(project, model), slot.gate)
  checkInput(project, model, gate, id)
  return insert(gate, id, slot.index)
}

/** Takes an input from its gate. A branch that then leads nowhere is kept, detached. */
export function detachInput(project: Project, model: string, { id, under }: Occurrence): void {
  const tree = treeOf(project, model)
  if (under) gateOf(tree, under.gate).inputs.splice(under.index, 1)
  else if (tree.top === id) delete tree.top
}

/** Moves an input to another gate or, within its gate, to the position `slot.index`. */
export function moveInput(project: Project, model: string, from: Occurrence, slot: InputSlot): Occurrence {
  const tree = treeOf(project, model)
  const gate = gateOf(tree, slot.gate)
  if (from.under?.gate !== gate.id) checkInput(project, model, gate, from.id)
  if (from.under) detachInput(project, model, from)
  return insert(gate, from.id, slot.index)
}

/** Makes a gate the top. What no longer leads to the top is kept, detached. */
export function setTop(project: Project, model: string, id: string): void {
  const tree = treeOf(project, model)
  gateOf(tree, id)
  refuseLoop(project, { kind: 'model', id: model }, [id])
  tree.top = id
}

/** The ids that can be reached from some, through the inputs of the gates. */
export function reachedFrom(starts: Iterable<string>, gates: readonly Gate[]): Set<string> {
  const inputs = new Map(gates.map((gate) => [gate.id, gate.inputs]))
  const reached = new Set(starts)
  for (const id of reached) for (const input of inputs.get(id) ?? []) reached.add(input)
  return reached
}

/** Removes an occurrence, and the gates under it that nothing else uses. Components keep their data in the table. */
export function deleteBranch(project: Project, model: string, occurrence: Occurrence): void {
  detachInput(project, model, occurrence)
  const tree = treeOf(project, model)
  const { gates, top } = settled(tree)
  const branch = reachedFrom([occurrence.id], gates)
  const others = gates.flatMap(({ id }) => (branch.has(id) ? [] : id))
  const kept = reachedFrom(top === undefined ? others : [top, ...others], gates)
  if (gates.some(({ id }) => !kept.has(id))) tree.gates = gates.filter(({ id }) => kept.has(id))
  dropBlankEvents(project, [...branch])
}
