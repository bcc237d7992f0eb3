import type { Corners, Layer, Layers } from './types'

function eachLayer(values: readonly Layers[], corner: (matching: number[], index: number) => number): Layers {
  const combined = (layers: Layer[]): Layer => {
    const at = (index: number): number =>
      corner(
        layers.map(({ corners }) => corners[index]),
        index,
      )
    const leastHeight = (end: 0 | 1): number => layers.reduce((least, { height }) => Math.min(least, height[end]), 1)
    const corners: Corners = [at(0), at(1), at(2), at(3)]
    return { corners, height: [leastHeight(0), leastHeight(1)] }
  }
  return { inner: combined(values.map(({ inner }) => inner)), outer: combined(values.map(({ outer }) => outer)) }
}

const least = (numbers: number[]): number => numbers.reduce((x, y) => Math.min(x, y))
const greatest = (numbers: number[]): number => numbers.reduce((x, y) => Math.max(x, y))

export function normalised(weights: readonly number[]): number[] {
  const sum = weights.reduce((total, weight) => total + weight, 0)
  return weights.map((weight) => weight / sum)
}

/** The weighted mean of matching corners: the number of least variance from the values. Weights sum to 1. */
export function weightedMean(values: readonly Layers[], weights: readonly number[]): Layers {
  const used = weights.filter((weight) => weight > 0)
  return eachLayer(
    values.filter((_, index) => weights[index] > 0),
    // Rounding must not carry a mean outside its terms, or ten opinions of 1 could exceed 1.
    (matching) =>
      Math.min(
        greatest(matching),
        Math.max(
          least(matching),
          matching.reduce((sum, corner, index) => sum + used[index] * corner, 0),
        ),
      ),
  )
}

/** The smallest trapezoid that holds every value with weight. */
export function envelope(values: readonly Layers[], weights: readonly number[]): Layers {
  return eachLayer(
    values.filter((_, index) => weights[index] > 0),
    (matching, index) => (index < 2 ? least(matching) : greatest(matching)),
  )
}

/** S = 1 − the mean absolute difference of the eight corners, and never below 0. */
function similarity(one: Layers, other: Layers): number {
  const distance = (layer: 'inner' | 'outer'): number =>
    one[layer].corners.reduce((sum, corner, index) => sum + Math.abs(corner - other[layer].corners[index]), 0)
  return Math.max(0, 1 - (distance('inner') + distance('outer')) / 8)
}

/** After Hsu and Chen: r·weight + (1 − r)·agreement. With one value or no agreement at all, the given weights. */
export function consensusWeights(values: readonly Layers[], weights: readonly number[], relaxation: number): number[] {
  const agreement = values.map((one, index) =>
    values.reduce((sum, other, at) => (at === index ? sum : sum + similarity(one, other)), 0),
  )
  if (!agreement.some((share) => share > 0)) return [...weights]
  return normalised(agreement).map((share, index) => relaxation * weights[index] + (1 - relaxation) * share)
}
