import type { Corners, Interval, Layer, Layers } from './types'

/** An ordinary fuzzy number: two equal layers of height 1. */
export function singleLayer(corners: Corners): Layers {
  const layer: Layer = { corners, height: [1, 1] }
  return { inner: layer, outer: layer }
}

/** The trapezoid cut at the fraction f of its height: [a + f(b − a), d − f(d − c)]. */
export function cutAt({ corners: [a, b, c, d] }: Layer, fraction: number): Interval {
  if (fraction >= 1) return { low: b, high: c }
  return { low: a + fraction * (b - a), high: d - fraction * (d - c) }
}

/** The mean of b and c over both layers, paired so that a plain number comes back to the last digit. */
export function nominalOf({ inner, outer }: Layers): number {
  const middle = (x: number, y: number): number => (x === y ? x : x / 2 + y / 2)
  return middle(middle(inner.corners[1], inner.corners[2]), middle(outer.corners[1], outer.corners[2]))
}

/** The least and greatest values that either layer allows. */
export function supportOf({ inner, outer }: Layers): Interval {
  return { low: Math.min(inner.corners[0], outer.corners[0]), high: Math.max(inner.corners[3], outer.corners[3]) }
}

export function hasWidth(layers: Layers): boolean {
  const { low, high } = supportOf(layers)
  return low < high
}

export function hasTwoLayers({ inner, outer }: Layers): boolean {
  return (
    inner.corners.some((corner, index) => corner !== outer.corners[index]) ||
    inner.height.some((height, index) => height !== outer.height[index])
  )
}

export function hasIntervalHeight({ inner, outer }: Layers): boolean {
  return inner.height[0] !== inner.height[1] || outer.height[0] !== outer.height[1]
}

/** The grade of x, taking the middle of the height interval. */
export function gradeAt({ corners: [a, b, c, d], height }: Layer, x: number): number {
  if (x < a || x > d) return 0
  const fraction = x < b ? (x - a) / (b - a) : x > c ? (d - x) / (d - c) : 1
  return (fraction * (height[0] + height[1])) / 2
}

/** Applies a non-decreasing function to every corner. */
export function mapCorners({ inner, outer }: Layers, change: (corner: number) => number): Layers {
  const mapped = ({ corners: [a, b, c, d], height }: Layer): Layer => ({
    corners: [change(a), change(b), change(c), change(d)],
    height,
  })
  return { inner: mapped(inner), outer: mapped(outer) }
}

/** Whether the inner layer lies under the outer one. Sides are straight, so its base and its top decide. */
export function isNested({ inner, outer }: Layers): boolean {
  const { low, high } = supportOf({ inner, outer })
  const slack = 1e-12 * Math.max(Math.abs(low), Math.abs(high))
  const within = (small: Interval, large: Interval): boolean =>
    small.low >= large.low - slack && small.high <= large.high + slack
  return [0, 1].every(
    (end) =>
      inner.height[end] <= outer.height[end] &&
      within(cutAt(inner, 0), cutAt(outer, 0)) &&
      within(cutAt(inner, 1), cutAt(outer, inner.height[end] / outer.height[end])),
  )
}
