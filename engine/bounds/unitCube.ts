import type { Box } from '../values/cutPlan'

/** A smooth function of a point that lists every parameter, fixed ones included. It may be infinite, but never NaN. */
export interface Objective {
  value(point: Float64Array): number
  /** By parameter index. Finite differences stand in where there is none. */
  gradient?(point: Float64Array): Float64Array | undefined
}

/** A place in the cube with its score. Greater is better, whichever end of the range is wanted. */
export interface Trial {
  place: Float64Array
  score: number
}

const DIFFERENCE_STEP = 2e-5
/** What an objective's own gradient costs, in evaluations. */
const GRADIENT_COST = 3
/** A side that starts at 0 is linear up to this share of its length, and logarithmic from there. */
const KNEE = 1e-6

/**
 * An objective over the free sides of a box, seen as a score to maximise over [0, 1]ⁿ. Its sides are scaled
 * logarithmically, since rates span decades: x = low + base·(e^(span·s) − 1).
 */
export class UnitCube {
  evaluations = 0
  best: Trial
  private readonly scales: { base: number; span: number }[]

  constructor(
    private readonly objective: Objective,
    private readonly box: Box,
    private readonly free: readonly number[],
    private readonly sign: 1 | -1,
  ) {
    this.best = { place: this.filled(0.5), score: -Infinity }
    this.scales = free.map((index) => {
      const [low, length] = [box.low[index], box.high[index] - box.low[index]]
      const base = low > 0 ? low : KNEE * length
      return { base, span: Math.log1p(length / base) }
    })
  }

  get size(): number {
    return this.free.length
  }

  filled(coordinate: number): Float64Array {
    return new Float64Array(this.size).fill(coordinate)
  }

  pointAt(place: Float64Array): Float64Array {
    const point = this.box.low.slice()
    this.free.forEach((index, axis) => {
      const [low, high, share] = [this.box.low[index], this.box.high[index], place[axis]]
      const { base, span } = this.scales[axis]
      point[index] = share >= 1 ? high : Math.min(low + base * Math.expm1(span * share), high)
    })
    return point
  }

  /** The place nearest to a point, which may lie outside the box. */
  placeOf(point: Float64Array): Float64Array {
    return Float64Array.from(this.free, (index, axis) => {
      const [low, high, value] = [this.box.low[index], this.box.high[index], point[index]]
      if (value <= low || value >= high) return value <= low ? 0 : 1
      return Math.log1p((value - low) / this.scales[axis].base) / this.scales[axis].span
    })
  }

  try(place: Float64Array): Trial {
    this.evaluations++
    const trial = { place, score: this.sign * this.objective.value(this.pointAt(place)) }
    if (trial.score > this.best.score) this.best = trial
    return trial
  }

  /** The score's gradient. An axis along which it is undefined counts as level. */
  slopeAt(trial: Trial): Float64Array {
    const point = this.pointAt(trial.place)
    const gradient = this.objective.gradient?.(point)
    if (gradient) this.evaluations += GRADIENT_COST
    return Float64Array.from(this.free, (index, axis) => {
      const { base, span } = this.scales[axis]
      const stretch = (point[index] - this.box.low[index] + base) * span
      const slope = gradient ? this.sign * gradient[index] * stretch : this.difference(trial, axis)
      return Number.isFinite(slope) ? slope : 0
    })
  }

  private difference({ place, score }: Trial, axis: number): number {
    const step = place[axis] > 0.5 ? -DIFFERENCE_STEP : DIFFERENCE_STEP
    return (this.try(place.with(axis, place[axis] + step)).score - score) / step
  }
}
