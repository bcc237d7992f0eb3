import type { Limit } from './limit'
import { Occupancy } from './occupancy'
import { subchainOf } from './subchain'
import { addTo, exitRates, netFlow, norm, total, type System } from './system'

/** A residual is known no better than this share of the flow through its node. */
const ROUNDING = 4 * Number.EPSILON
/** Every node is charged this share of all flow, so that those too rare for a double are covered. */
const LEAST_SHARE = 1e-40

/**
 * Let M be −Q on some nodes that the chain is sure to leave, so that M⁻¹ has no negative entry. A solution of xM = b
 * with the residual r is off by rM⁻¹. For any z with zM ≥ |r|/c, that is at most cz in every entry. Here z solves
 * zM ≈ |r|, and c is read from the product zM itself, so z need not be accurate. Gives cΣz, or Infinity.
 */
function errorFrom(system: System, isInside: Uint8Array, x: Float64Array, residual: Float64Array): number {
  const part = subchainOf(system, isInside)
  const exits = exitRates(part.system)
  const flow = part.narrow(x).map((time, node) => time * exits[node])
  const least = LEAST_SHARE * total(flow)
  const charge = part.narrow(residual).map((miss, node) => Math.abs(miss) + ROUNDING * flow[node] + least)
  const z = charge.slice()
  new Occupancy(part.system, 0, 1, new WeakMap()).spread(z)
  z[part.sink] = 0
  const net = netFlow(part.system, z)
  let factor = 0
  for (let node = 0; node < z.length; node++) {
    if (node === part.sink) continue
    const covered = -net[node] - ROUNDING * z[node] * exits[node]
    if (!(covered > 0)) return Infinity
    factor = Math.max(factor, charge[node] / covered)
  }
  return factor * total(z)
}

/** The residual of x(−Q) = start on the nodes outside closed classes; 0 on the others. */
function passingResidual(system: System, start: Float64Array, { stay, isFinal }: Limit): Float64Array {
  const residual = netFlow(system, stay)
  addTo(residual, 1, start)
  return residual.map((miss, node) => (isFinal[node] ? 0 : miss))
}

/** A bound on the relative error of `timeToSettle`, rounding aside. */
export function settlingBound(system: System, start: Float64Array, limit: Limit): number {
  const isPassing = limit.isFinal.map((isFinal) => 1 - isFinal)
  const error = errorFrom(system, isPassing, limit.stay, passingResidual(system, start, limit))
  return error === 0 ? 0 : error < limit.timeToSettle ? error / (limit.timeToSettle - error) : Infinity
}

/**
 * A bound on the 1-norm of the error of the limiting probabilities, rounding aside. What each closed class receives is
 * off by at most ‖r‖ in all, with r the residual of the states before. Inside a class, with its likeliest state held
 * fixed, the others solve a system as in `errorFrom`. Scaling to the right sum at most doubles each error.
 */
export function limitBound(system: System, start: Float64Array, limit: Limit): number {
  const { probability, isFinal } = limit
  const { blockStart } = system.graph
  const isFree = isFinal.slice()
  for (let block = 0; block + 1 < blockStart.length; block++) {
    let likeliest = blockStart[block]
    for (let node = likeliest; node < blockStart[block + 1]; node++) {
      if (probability[node] > probability[likeliest]) likeliest = node
    }
    isFree[likeliest] = 0
  }
  const inside = errorFrom(system, isFree, probability, netFlow(system, probability))
  return 2 * (norm(passingResidual(system, start, limit)) + inside)
}
