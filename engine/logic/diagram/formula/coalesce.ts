import { type Edge, FALSE, imageOf, nodeOf } from '../edge'
import type { Graph } from './graph'

/** a ∧ (b ∧ c) becomes a ∧ b ∧ c, wherever nothing else uses the inner gate. */
export function coalesce(graph: Graph): Graph {
  const uses = graph.countUses()
  const absorbed = new Uint8Array(graph.nodeCount)
  for (let node = graph.firstGate; node < graph.nodeCount; node++) {
    const { type, inputs } = graph.gateAt(node)
    if (uses[node] === 0 || type !== 'and') continue
    for (let i = 0; i < inputs.length; i++) {
      if (uses[nodeOf(inputs[i])] === 1 && graph.conjuncts(inputs[i])) absorbed[nodeOf(inputs[i])] = 1
    }
  }
  if (!absorbed.includes(1)) return graph

  return graph.rewritten((node, target, images) => {
    if (uses[node] === 0 || absorbed[node]) return FALSE
    const gate = graph.gateAt(node)
    if (gate.type !== 'and') return target.copy(gate, images)
    const inputs: Edge[] = []
    const pending = gate.inputs.slice()
    for (let input = pending.pop(); input !== undefined; input = pending.pop()) {
      if (!absorbed[nodeOf(input)]) inputs.push(imageOf(input, images))
      else for (const inner of graph.gateAt(nodeOf(input)).inputs) pending.push(inner)
    }
    return target.and(inputs.reverse())
  })
}
