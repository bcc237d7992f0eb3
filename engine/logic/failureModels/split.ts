import type { CommonCauseModel } from '../../project/types'
import type { Box } from '../../values/cutPlan'
import type { Interval } from '../../values/types'

/**
 * How a common-cause group divides a member's probability Q: the event that fails one particular set of `level`
 * members has the probability share × Q. Ranges are true ones; a point is a box of no width.
 */
export interface Split {
  /** Indices into the study's parameters. */
  factors: readonly number[]
  /** The sizes of the sets that fail together, rising from 1. */
  levels: readonly number[]
  share(level: number, box: Box): Interval
  /** An enclosure of ∂share/∂factor, for the factor at that place in `factors`. */
  slope(level: number, place: number, box: Box): Interval
}

export function binomial(n: number, k: number): number {
  let ways = 1
  for (let step = 1; step <= Math.min(k, n - k); step++) ways = (ways * (n + 1 - step)) / step
  return Math.round(ways)
}

/**
 * Multiple Greek letters: share_k = ρ₂ ⋯ ρ_k · (1 − ρ_{k+1}) / C(n − 1, k − 1). The beta factor is the case of one
 * letter that leads straight to all n members.
 */
function greekLetters(size: number, factors: readonly number[], levels: readonly number[]): Split {
  const product = (level: number, box: Box, skipped: number): Interval => {
    const rank = levels.indexOf(level)
    const weight = 1 / binomial(size - 1, level - 1)
    const range = { low: weight, high: weight }
    factors.forEach((index, place) => {
      if (place > rank || place === skipped) return
      range.low *= place < rank ? box.low[index] : 1 - box.high[index]
      range.high *= place < rank ? box.high[index] : 1 - box.low[index]
    })
    return range
  }
  return {
    factors,
    levels,
    share: (level, box) => product(level, box, -1),
    slope(level, place, box) {
      const rank = levels.indexOf(level)
      if (place > rank) return { low: 0, high: 0 }
      const rest = product(level, box, place)
      return place < rank ? rest : { low: -rest.high, high: -rest.low }
    },
  }
}

/** share_k = scale_k · f_k / Σ weight_j · f_j. With weights of 0 the factors count as given. */
function proportions(
  factors: readonly number[],
  scale: (level: number) => number,
  weight: (level: number) => number,
): Split {
  const others = (level: number, end: Float64Array): number =>
    factors.reduce((sum, index, place) => (place === level - 1 ? sum : sum + weight(place + 1) * end[index]), 0)
  const total = (end: Float64Array): number => others(0, end)
  const share = (level: number, own: Float64Array, rest: Float64Array): number => {
    const factor = own[factors[level - 1]]
    if (factor === 0 || weight(level) === 0) return scale(level) * factor
    return (scale(level) * factor) / (weight(level) * factor + others(level, rest))
  }
  return {
    factors,
    levels: factors.map((_, place) => place + 1),
    share: (level, { low, high }) => ({ low: share(level, low, high), high: share(level, high, low) }),
    slope(level, place, { low, high }) {
      const size = (top: Float64Array, bottom: Float64Array): number =>
        (scale(level) * (place === level - 1 ? others(level, top) : weight(place + 1) * top[factors[level - 1]])) /
        total(bottom) ** 2
      const [least, most] = [size(low, high), size(high, low)]
      return place === level - 1 ? { low: least, high: most } : { low: -most, high: -least }
    },
  }
}

/** The models of the Open-PSA Model Exchange Format. Imprecise phi factors are scaled to sum to 1 at every point. */
export function splitOf(model: CommonCauseModel, size: number, factors: number[], imprecise: boolean): Split {
  switch (model) {
    case 'beta':
      return greekLetters(size, factors, [1, size])
    case 'mgl':
      return greekLetters(size, factors, [1, ...factors.map((_, place) => place + 2)])
    case 'alpha':
      return proportions(
        factors,
        (level) => level / binomial(size - 1, level - 1),
        (level) => level,
      )
    case 'phi':
      return proportions(
        factors,
        () => 1,
        () => Number(imprecise),
      )
  }
}
