import type { Box } from '../../values/cutPlan'
import type { Interval } from '../../values/types'
import { exposure } from '../failureModels/law'
import { indicesOf, mapIndices, quotient, type Indices } from './indices'
import { rateOf, timeOf } from './sums'

export const MOST_CLASSIC_CUT_SETS = 100_000

/** Πλ, Πτ and Σᵢ Π_{j≠i} τⱼ of one cut set. */
function productsOf(set: readonly number[], point: Float64Array): { rates: number; times: number; others: number } {
  let [rates, times, others] = [1, 1, 0]
  for (const event of set) {
    rates *= point[rateOf(event)]
    others = others * point[timeOf(event)] + times
    times *= point[timeOf(event)]
  }
  return { rates, times, others }
}

/**
 * The published interval arithmetic: each cut set's λ_c and τ_c, then the system's, with every quotient's numerator
 * and denominator at opposite ends; then each index's range over the resulting box of λ and τ.
 */
export function classicRanges(sets: readonly number[][], box: Box, time: number): Indices<Interval> {
  const [rate, load] = [
    { low: 0, high: 0 },
    { low: 0, high: 0 },
  ]
  for (const set of sets) {
    const [low, high] = [productsOf(set, box.low), productsOf(set, box.high)]
    rate.low += low.rates * low.others
    rate.high += high.rates * high.others
    load.low += exposure(low.rates * low.others, quotient(low.times, high.others))
    load.high += exposure(high.rates * high.others, quotient(high.times, low.others))
  }
  const taus = [quotient(load.low, rate.high), quotient(load.high, rate.low)]
  // Each index is monotone in λ and in τ.
  const corners = [rate.low, rate.high].flatMap((lambda) => taus.map((tau) => indicesOf(lambda, tau, time)))
  return mapIndices((index) => {
    const values = corners.map((corner) => corner[index])
    return { low: Math.min(...values), high: Math.max(...values) }
  })
}
