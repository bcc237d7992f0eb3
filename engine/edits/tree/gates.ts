import { refuse } from '../../project/problems'
import type { FaultTree, Gate, GateType, Project } from '../../project/types'
import { settled } from '../drafts'
import { checkNewId, idMaker } from '../ids'
import { gateOf, treeOf } from './editing'
import { addInput, refuseIfFull, type InputSlot, type Occurrence } from './inputs'

export interface NewGate {
  type: GateType
  /** `G1`, `G2` … when left out. */
  id?: string
  name?: string
  k?: number
}

const USUAL_VOTE = 2

function checkGateId(project: Project, tree: FaultTree, id: string): void {
  const { components, commonCauses = [] } = settled(project)
  checkNewId(id, settled(tree).gates, 'a gate')
  checkNewId(id, components, 'a component')
  checkNewId(id, commonCauses, 'a common cause')
}

function createGate(project: Project, tree: FaultTree, wanted: NewGate, inputs: string[]): string {
  const { type, id = idMaker(project)('G'), name, k = USUAL_VOTE } = wanted
  checkGateId(project, tree, id)
  const gate: Gate = { id, ...(name && { name }), type, inputs, ...(type === 'atLeast' && { k }) }
  tree.gates.push(gate)
  return id
}

/** With no slot the gate becomes the top, or starts a detached branch if there is a top. */
export function addGate(project: Project, model: string, slot: InputSlot | undefined, gate: NewGate): Occurrence {
  const tree = treeOf(project, model)
  if (slot) refuseIfFull(gateOf(tree, slot.gate))
  const id = createGate(project, tree, gate, [])
  if (slot) return addInput(project, model, slot, id)
  tree.top ||= id
  return { id }
}

/** Puts a new gate in the place of an occurrence, which becomes its input. */
export function insertGateAbove(project: Project, model: string, below: Occurrence, gate: NewGate): Occurrence {
  const tree = treeOf(project, model)
  const id = createGate(project, tree, gate, [below.id])
  if (below.under) gateOf(tree, below.under.gate).inputs[below.under.index] = id
  else if (tree.top === below.id) tree.top = id
  return { id, under: below.under }
}

export function setGateType(project: Project, model: string, id: string, type: GateType): void {
  const gate = gateOf(treeOf(project, model), id)
  if (type === 'not' && gate.inputs.length > 1) {
    refuse(
      'gate-full',
      `${id} has ${gate.inputs.length} inputs, and a NOT gate takes one; choose NOR or NAND, or remove inputs.`,
    )
  }
  gate.type = type
  if (type === 'atLeast') gate.k ??= USUAL_VOTE
  else delete gate.k
}

/** `k` may pass the number of inputs, since a vote is often set before its inputs are added. */
export function setGateVote(project: Project, model: string, id: string, k: number): void {
  if (!Number.isInteger(k) || k < 1) refuse('bad-vote', `Gate ${id}: k is ${k}; enter a whole number of 1 or more.`)
  Object.assign(gateOf(treeOf(project, model), id), { type: 'atLeast', k })
}

/** An empty text removes the field. */
export function describeGate(project: Project, model: string, id: string, field: 'name' | 'notes', text: string): void {
  const gate = gateOf(treeOf(project, model), id)
  if (text.trim() === '') delete gate[field]
  else gate[field] = text
}

export function renameGate(project: Project, model: string, from: string, to: string): void {
  if (from === to) return
  const tree = treeOf(project, model)
  const { gates } = settled(tree)
  const gate = gateOf(tree, from)
  checkGateId(project, tree, to)
  const user = gates.find(({ inputs }) => inputs.includes(to))
  if (user)
    refuse(
      'duplicate-id',
      `${user.id} has an unknown input named ${to}; delete that input first, or choose another id.`,
    )
  gate.id = to
  if (tree.top === from) tree.top = to
  gates.forEach(({ inputs }, index) => {
    if (inputs.includes(from)) tree.gates[index].inputs = inputs.map((input) => (input === from ? to : input))
  })
}
