import { listBlocks } from '../edits/blocks/paths'
import type { Gate, Model, Project } from '../project/types'
import type { TreeNode, UnrolledTree } from './tree/unroll'

function inputsOfModel(model: Model): string[] {
  if (model.kind === 'faultTree') return [model.top ?? '', ...model.gates.flatMap(({ inputs }) => inputs)]
  if (model.kind === 'markov') return []
  return listBlocks(model.structure).flatMap(({ block }) => (typeof block === 'string' ? block : []))
}

/** The components that a set touches: its own, the members of its common causes, and the models that hold any of these. */
export function componentsTouched(project: Project, events: ReadonlySet<string>): Set<string> {
  const touched = new Set(events)
  for (const { id, members } of project.commonCauses ?? [])
    if (events.has(id)) for (const member of members) touched.add(member)
  const standIns = project.components.filter(({ kind }) => kind === 'model')
  for (let known = -1; known < touched.size;) {
    known = touched.size
    const models = new Set(
      project.models.filter((model) => inputsOfModel(model).some((id) => touched.has(id))).map(({ id }) => id),
    )
    for (const { id, model = '' } of standIns) if (models.has(model)) touched.add(id)
  }
  return touched
}

function gateFails({ type, k = 1, inputs }: Gate, failedInputs: number): boolean {
  if (type === 'and' || type === 'nand') return (failedInputs === inputs.length) === (type === 'and')
  if (type === 'xor') return failedInputs % 2 === 1
  if (type === 'atLeast') return failedInputs >= k
  return failedInputs > 0 === (type === 'or')
}

/** Each gate's home after the homes of all its inputs. */
function homesUpwards({ nodes }: UnrolledTree): TreeNode[] {
  const homes = nodes.flatMap((node, at) => (node.role === 'gate' ? { node, end: at + node.beneath } : []))
  return homes.sort((a, b) => a.end - b.end || b.node.depth - a.node.depth).map(({ node }) => node)
}

/**
 * The events of a set, and the gates that they decide: for a cut set (`failed`), those that fail when only these events
 * do; for a path set, those that hold when only these events do.
 */
export function litInTree(tree: UnrolledTree, events: ReadonlySet<string>, failed: boolean): Set<string> {
  const lit = new Set<string>()
  const gateStates = new Map<string, boolean>()
  const fails = ({ id, gate, role, component }: TreeNode): boolean => {
    if (gate) return gateStates.get(id) ?? false
    if (role === 'switch') return component?.failed === true
    if (events.has(id)) lit.add(id)
    return events.has(id) === failed
  }
  for (const { id, gate, inputs } of homesUpwards(tree)) {
    const state = gate !== undefined && gateFails(gate, inputs.filter(fails).length)
    gateStates.set(id, state)
    if (state === failed && inputs.some((input) => lit.has(input.id))) lit.add(id)
  }
  return lit
}
