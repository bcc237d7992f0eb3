import { nodeOf } from '../edge'
import type { Graph } from './graph'

/**
 * Marks the events, and the gates that share nothing below them with the rest of the graph.
 * Dutuit and Rauzy's test: in a depth-first walk, all visits to a module's descendants fall within its own first visit.
 */
export function findModules(graph: Graph): Uint8Array {
  const { nodeCount, firstGate } = graph
  const entered = new Int32Array(nodeCount)
  const left = new Int32Array(nodeCount)
  const lastSeen = new Int32Array(nodeCount)
  const pending = [nodeOf(graph.top)]
  let clock = 0
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    clock++
    if (node < 0) {
      left[~node] = lastSeen[~node] = clock
      continue
    }
    lastSeen[node] = clock
    if (entered[node] > 0) continue
    entered[node] = clock
    if (node < firstGate) continue
    pending.push(~node)
    const { inputs } = graph.gateAt(node)
    for (let i = 0; i < inputs.length; i++) if (nodeOf(inputs[i]) > 0) pending.push(nodeOf(inputs[i]))
  }

  // From here on, `entered` and `lastSeen` of a finished gate span its descendants too.
  const isModule = new Uint8Array(nodeCount).fill(1, 1, firstGate)
  for (let node = firstGate; node < nodeCount; node++) {
    if (entered[node] === 0) continue
    let earliest = entered[node]
    let latest = 0
    const { inputs } = graph.gateAt(node)
    for (let i = 0; i < inputs.length; i++) {
      const input = nodeOf(inputs[i])
      if (input === 0) continue
      earliest = Math.min(earliest, entered[input])
      latest = Math.max(latest, lastSeen[input])
    }
    if (earliest === entered[node] && latest < left[node]) isModule[node] = 1
    entered[node] = earliest
    lastSeen[node] = Math.max(latest, lastSeen[node])
  }
  return isModule
}
