import type { Cut } from './measure'
import type { Interval } from './types'

/** A curve as its cuts in rising α, joined by straight sides. */
type Outline = readonly Cut[]

/** ∫ x μ(x) dx / ∫ μ(x) dx, slice by slice. A curve of no width is its own centroid. */
export function centroidOf(cuts: Outline): number {
  if (cuts.some(({ high }) => high === Infinity)) return Infinity
  let area = 0
  let moment = 0
  // Widths are scaled by the base's, so that the product of two tiny numbers cannot underflow.
  const unit = cuts[0].high - cuts[0].low
  if (!(unit > 0)) return cuts[0].low
  for (let level = 1; level < cuts.length; level++) {
    const [below, above] = [cuts[level - 1], cuts[level]]
    const [w0, w1] = [(below.high - below.low) / unit, (above.high - above.low) / unit]
    const [m0, m1] = [(below.high + below.low) / 2, (above.high + above.low) / 2]
    const step = above.alpha - below.alpha
    area += (step * (w0 + w1)) / 2
    moment += (step * (2 * w0 * m0 + w0 * m1 + w1 * m0 + 2 * w1 * m1)) / 6
  }
  return area > 0 ? moment / area : cuts[0].low + unit / 2
}

/** The grade of x on an outline. */
function gradeOn(cuts: Outline, x: number): number {
  if (x < cuts[0].low || x > cuts[0].high) return 0
  for (let level = 1; level < cuts.length; level++) {
    const [below, above] = [cuts[level - 1], cuts[level]]
    const side = x < above.low ? 'low' : x > above.high ? 'high' : undefined
    if (side) return below.alpha + ((above.alpha - below.alpha) * (x - below[side])) / (above[side] - below[side])
  }
  return cuts[cuts.length - 1].alpha
}

interface Strip {
  x: number
  least: number
  most: number
}

const STRIPS = 256

/** The footprint between the lowest and highest curve, as masses at two-point Gauss nodes between the outlines' corners. */
function footprint(outlines: readonly Outline[], origin: number, unit: number): Strip[] {
  const corners = [...new Set(outlines.flat().flatMap(({ low, high }) => [low, high]))].sort((x, y) => x - y)
  const strips: Strip[] = []
  for (let span = 1; span < corners.length; span++) {
    const count = Math.ceil((STRIPS * (corners[span] - corners[span - 1])) / unit)
    const width = (corners[span] - corners[span - 1]) / count
    for (let node = 0; node < 2 * count; node++) {
      const x = corners[span - 1] + width * ((node >> 1) + 0.5 + (node % 2 ? 0.5 : -0.5) / Math.sqrt(3))
      let [least, most] = [1, 0]
      for (const outline of outlines) {
        const grade = gradeOn(outline, x)
        least = Math.min(least, grade)
        most = Math.max(most, grade)
      }
      strips.push({ x: (x - origin) / unit, least: (least * width) / unit, most: (most * width) / unit })
    }
  }
  return strips
}

/** Karnik–Mendel: the extreme centroid takes the upper grades up to a switch point and the lower ones after it. */
function extremeCentroid(strips: Strip[], pick: (x: number, y: number) => number): number | undefined {
  let area = strips.reduce((sum, { least }) => sum + least, 0)
  let moment = strips.reduce((sum, { x, least }) => sum + x * least, 0)
  let best: number | undefined
  for (const { x, least, most } of strips) {
    area += most - least
    moment += x * (most - least)
    if (area > 0) best = pick(best ?? moment / area, moment / area)
  }
  return best
}

/** The least and greatest centroid of any fuzzy number that lies between the curves. */
export function centroidInterval(outlines: readonly Outline[]): Interval {
  const centroids = outlines.map(centroidOf)
  const own = { low: Math.min(...centroids), high: Math.max(...centroids) }
  const origin = Math.min(...outlines.map((cuts) => cuts[0].low))
  const unit = Math.max(...outlines.map((cuts) => cuts[0].high)) - origin
  if (outlines.length === 1 || !(unit > 0 && unit < Infinity)) return own
  const strips = footprint(outlines, origin, unit)
  const [left, right] = [extremeCentroid(strips, Math.min), extremeCentroid(strips.reverse(), Math.max)]
  if (left === undefined || right === undefined) return own
  return { low: Math.min(own.low, origin + left * unit), high: Math.max(own.high, origin + right * unit) }
}
