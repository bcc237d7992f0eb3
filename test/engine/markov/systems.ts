import { buildGraph, gather } from '../../../engine/markov/solve/graph'
import { byImplicitSteps } from '../../../engine/markov/solve/implicitSteps'
import { exitRates, type System } from '../../../engine/markov/solve/system'
import type { Arc } from './reference'

export function systemOf(size: number, arcs: Arc[]): { system: System; start: Float64Array; pace: number } {
  const [from, to] = [0, 1].map((end) => Int32Array.from(arcs, (arc) => arc[end]))
  const graph = buildGraph({ ids: Array(size), from, to }, [0], () => true)
  const rates = gather(
    arcs.map(([, , rate]) => rate),
    graph.edgeOf,
  )
  const system = { graph, rates, meter: { work: 0 } }
  return { system, start: new Float64Array(graph.size).fill(1, 0, 1), pace: Math.max(1e-3, ...exitRates(system)) }
}

export const implicitly = (system: System, start: Float64Array, time: number) =>
  byImplicitSteps(system, start, time, { budget: 1e9, makeDo: false, book: new WeakMap() })
