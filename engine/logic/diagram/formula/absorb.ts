import { type Edge, edgeTo, FALSE, nodeOf, not, TRUE } from '../edge'
import type { Graph } from './graph'

/** The facts of all gates together may take this many words. Past it, the later shared nodes are not followed. */
const GREATEST_WORDS = 1 << 20

/**
 * a ∧ g(a) = a ∧ g(true). A gate matters only while the other inputs of an AND above it are true, so what holds on
 * every way down to a gate can be put in for its inputs. This removes repeated events, and so makes modules.
 */
export function absorb(graph: Graph): Graph {
  const { nodeCount, firstGate } = graph
  const uses = graph.countUses()
  const greatestBits = 32 * Math.floor(GREATEST_WORDS / graph.gates.length)
  const bitOf = new Int32Array(edgeTo(nodeCount)).fill(-1)
  let bits = 0
  for (let node = 1; node < nodeCount && bits < greatestBits; node++) {
    if (uses[node] < 2) continue
    bitOf[edgeTo(node)] = bits++
    bitOf[not(edgeTo(node))] = bits++
  }
  if (bits === 0) return graph

  const words = Math.ceil(bits / 32)
  const rowOf = (node: number): number => (node - firstGate) * words
  const facts = new Int32Array(graph.gates.length * words).fill(-1)
  const holds = (edge: Edge, node: number): boolean =>
    bitOf[edge] >= 0 && (facts[rowOf(node) + (bitOf[edge] >> 5)] & (1 << bitOf[edge])) !== 0
  const isKnown = (edge: Edge, node: number): boolean => holds(edge, node) || holds(not(edge), node)
  const below = new Int32Array(words)
  if (nodeOf(graph.top) >= firstGate) facts.set(below, rowOf(nodeOf(graph.top)))
  for (let node = nodeCount - 1; node >= firstGate; node--) {
    if (uses[node] === 0) continue
    const { type, inputs } = graph.gateAt(node)
    for (let word = 0; word < words; word++) below[word] = facts[rowOf(node) + word]
    if (type === 'and') for (const input of inputs) if (bitOf[input] >= 0) below[bitOf[input] >> 5] |= 1 << bitOf[input]
    for (const input of inputs) {
      if (nodeOf(input) < firstGate || isKnown(input, node)) continue
      const row = rowOf(nodeOf(input))
      for (let word = 0; word < words; word++) facts[row + word] &= below[word]
    }
  }

  return graph.rewritten((node, target, images) => {
    if (uses[node] === 0) return FALSE
    const gate = graph.gateAt(node)
    const inputs = gate.inputs.map((input) => (holds(input, node) ? TRUE : holds(not(input), node) ? FALSE : input))
    return target.copy({ ...gate, inputs }, images)
  })
}
