import type { Box, CutPlan } from '../values/cutPlan'
import type { Interval } from '../values/types'
import { durationParameters, type Chain } from './chain'
import type { Reported } from './gauges'

/** What the two solves of one box gave: with everything low, and with everything high. */
export type Pair = [Reported, Reported]

/** A relative excess below this is the solver's rounding. */
const SLACK = 1e-10

/** For each box, every rate and initial probability at its low end, and at its high end. */
export function classicPoints(chain: Chain, boxes: readonly Box[]): [Float64Array, Float64Array][] {
  const durations = durationParameters(chain)
  const end = (rates: Float64Array, times: Float64Array): Float64Array =>
    rates.map((value, index) => (durations.has(index) ? times[index] : value))
  return boxes.map(({ low, high }) => [end(low, high), end(high, low)])
}

/** Near 1 a probability is judged by its complement, which has the digits. */
function isAtMost(one: Reported, other: Reported): boolean {
  const nearOne = [one, other].every(({ value, complement }) => value > 0.5 && complement > 0)
  return nearOne ? other.complement <= one.complement * (1 + SLACK) : one.value <= other.value * (1 + SLACK)
}

export function isOrdered([low, high]: Pair): boolean {
  return isAtMost(low, high)
}

/** Buckley and Feuring's check: on every curve each cut is ordered and lies inside the one below. */
export function isFuzzyNumber(plan: CutPlan, pairs: readonly Pair[]): boolean {
  return plan.curves.every(({ levels }) =>
    levels.every(({ box }, level) => {
      const [cut, below] = [pairs[box], pairs[levels[Math.max(0, level - 1)].box]]
      return isOrdered(cut) && isAtMost(below[0], cut[0]) && isAtMost(cut[1], below[1])
    }),
  )
}

export function intervalOf([one, other]: Pair, side: keyof Reported): Interval {
  return { low: Math.min(one[side], other[side]), high: Math.max(one[side], other[side]) }
}

/** Why the measure has no curves. */
export function noClassicAnswer(what: string): string {
  return `by the classic method the cuts of ${what} are inverted or not nested, so only the nominal value is given. Use the exact method.`
}
