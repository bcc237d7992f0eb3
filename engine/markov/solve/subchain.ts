import { buildGraph, gather } from './graph'
import { sweepWork, type System } from './system'

/** Some nodes of a chain, and one absorbing node, the sink, that stands for all the others. */
export interface Subchain {
  system: System
  /** A vector of the whole chain on the kept nodes, with 0 in the sink. */
  narrow(vector: Float64Array): Float64Array
  /** A vector of the subchain on the whole chain, without the sink's entry. */
  widen(vector: Float64Array): Float64Array
  sink: number
}

export function subchainOf({ graph, rates, meter }: System, isKept: Uint8Array): Subchain {
  const { size, arcStart, target } = graph
  const from = new Int32Array(target.length)
  const roots: number[] = []
  for (let node = 0; node < size; node++) {
    from.fill(node, arcStart[node], arcStart[node + 1])
    if (isKept[node]) roots.push(node)
  }
  const to = target.map((node) => (isKept[node] ? node : size))
  const part = buildGraph({ ids: Array(size + 1), from, to }, [...roots, size], (arc) => isKept[from[arc]] === 1)
  const sink = part.stateOf.indexOf(size)
  meter.work += 10 * sweepWork(graph)
  return {
    system: { graph: part, rates: gather(rates, part.edgeOf), meter },
    sink,
    narrow: (vector) => gather(vector, part.stateOf).fill(0, sink, sink + 1),
    widen(vector) {
      const whole = new Float64Array(size)
      for (let node = 0; node < vector.length; node++) if (node !== sink) whole[part.stateOf[node]] = vector[node]
      return whole
    },
  }
}
