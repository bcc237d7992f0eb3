import type { Gate } from '../project/types'
import type { TreeNode, UnrolledTree } from './tree/unroll'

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

/** The weights of the events, and for each folded gate the greatest under it, so that folding hides nothing important. */
export function heatInTree(
  tree: UnrolledTree,
  weights: ReadonlyMap<string, number>,
  folded: ReadonlySet<string>,
): Map<string, number> {
  const [heat, greatest] = [new Map<string, number>(), new Map<string, number>()]
  for (const { id, inputs } of homesUpwards(tree)) {
    let most = -1
    for (const input of inputs) {
      const weight = (input.gate ? greatest : weights).get(input.id)
      if (weight === undefined) continue
      if (!input.gate) heat.set(input.id, weight)
      most = Math.max(most, weight)
    }
    if (most >= 0) greatest.set(id, most)
    if (most >= 0 && folded.has(id)) heat.set(id, most)
  }
  return heat
}
