import type { Graph } from './graph'

/** Probabilities below this are dropped: arithmetic on subnormal numbers is a hundred times slower. */
export const NEGLIGIBLE = 1e-290

/** Counts multiply-adds, so that budgets and limits are the same on every machine. */
export interface Meter {
  work: number
}

/** A graph with a rate on each arc: the generator Q. */
export interface System {
  graph: Graph
  rates: Float64Array
  meter: Meter
}

/** No solver reaches an answer within the stated work. */
export class TooHard extends Error {}

/** The most work that one solve may take: about half a minute. */
export const WORK_LIMIT = 2e10

/** What one product of a vector with Q costs. */
export function sweepWork({ size, target }: Graph): number {
  return size + target.length
}

export function exitRates({ graph: { size, arcStart }, rates }: System): Float64Array {
  const exits = new Float64Array(size)
  for (let node = 0; node < size; node++) {
    for (let arc = arcStart[node]; arc < arcStart[node + 1]; arc++) exits[node] += rates[arc]
  }
  return exits
}

export function total(vector: Float64Array, first = 0, end = vector.length): number {
  let sum = 0
  for (let at = first; at < end; at++) sum += vector[at]
  return sum
}

export function scale(vector: Float64Array, factor: number, first = 0, end = vector.length): void {
  for (let at = first; at < end; at++) vector[at] *= factor
}

/** sum += weight × vector */
export function addTo(sum: Float64Array, weight: number, vector: Float64Array): void {
  for (let at = 0; at < sum.length; at++) sum[at] += weight * vector[at]
}

export function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let sum = 0
  for (let at = 0; at < one.length; at++) sum += one[at] * other[at]
  return sum
}

/** The 1-norm. */
export function norm(vector: Float64Array): number {
  let sum = 0
  for (let at = 0; at < vector.length; at++) sum += Math.abs(vector[at])
  return sum
}

/** xQ: what flows into each node, less what flows out. */
export function netFlow({ graph, rates, meter }: System, x: Float64Array): Float64Array {
  const { size, arcStart, target } = graph
  const net = new Float64Array(size)
  for (let node = 0; node < size; node++) {
    for (let arc = arcStart[node], end = arcStart[node + 1]; arc < end; arc++) {
      const flow = x[node] * rates[arc]
      net[target[arc]] += flow
      net[node] -= flow
    }
  }
  meter.work += sweepWork(graph)
  return net
}
