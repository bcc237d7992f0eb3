import type { Trial, UnitCube } from './unitCube'

interface Curvature {
  step: Float64Array
  /** How much the slope fell over the step. */
  fall: Float64Array
}

const MOST_STEPS = 200
const REMEMBERED_STEPS = 8
const MOST_SHORTENINGS = 16
/** A step must gain this share of the score, or the climb has arrived. */
const LEAST_GAIN = 1e-12

function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0
  for (let axis = 0; axis < one.length; axis++) sum += one[axis] * other[axis]
  return sum
}

/** The slope without the parts that point out of the cube. */
function inwardSlope(place: Float64Array, slope: Float64Array): Float64Array {
  return slope.map((rise, axis) => ((rise > 0 ? place[axis] < 1 : place[axis] > 0) ? rise : 0))
}

/** The L-BFGS two-loop recursion, on the axes that are free to move. */
function quasiNewtonDirection(inward: Float64Array, memory: readonly Curvature[]): Float64Array {
  const onFreeAxes = (vector: Float64Array): Float64Array => vector.map((x, axis) => (inward[axis] === 0 ? 0 : x))
  const pairs = memory
    .map(({ step, fall }) => ({ step: onFreeAxes(step), fall: onFreeAxes(fall) }))
    .filter(({ step, fall }) => dot(step, fall) > 1e-8 * Math.sqrt(dot(step, step) * dot(fall, fall)))
  if (pairs.length === 0) {
    const steepest = inward.reduce((most, rise) => Math.max(most, Math.abs(rise)), 0)
    return inward.map((rise) => rise / steepest)
  }
  let direction = inward
  const weights = pairs.toReversed().map(({ step, fall }) => {
    const weight = dot(step, direction) / dot(step, fall)
    direction = direction.map((x, axis) => x - weight * fall[axis])
    return weight
  })
  const latest = pairs[pairs.length - 1]
  const scale = dot(latest.step, latest.fall) / dot(latest.fall, latest.fall)
  direction = direction.map((x) => x * scale)
  pairs.forEach(({ step, fall }, index) => {
    const weight = weights[pairs.length - 1 - index] - dot(fall, direction) / dot(step, fall)
    direction = direction.map((x, axis) => x + weight * step[axis])
  })
  return direction
}

function stepAlong(cube: UnitCube, from: Trial, slope: Float64Array, direction: Float64Array): Trial | undefined {
  let length = 1
  for (let attempt = 0; attempt < MOST_SHORTENINGS; attempt++, length /= 3) {
    if (length * dot(slope, direction) <= LEAST_GAIN * Math.abs(from.score)) break
    const trial = cube.try(from.place.map((x, axis) => Math.min(1, Math.max(0, x + length * direction[axis]))))
    if (trial.score > from.score) return trial
  }
  return undefined
}

/**
 * Climbs to a local maximum, or until the cube has been evaluated `effort` times. Most measures peak at a corner,
 * so it leaps to the one that the gradient points at for as long as that gains; then it takes projected
 * quasi-Newton steps.
 */
export function climb(cube: UnitCube, start: Trial, effort: number): void {
  let here = start
  let leaping = true
  let before: { place: Float64Array; slope: Float64Array } | undefined
  let memory: Curvature[] = []
  for (let steps = 0; steps < MOST_STEPS && Number.isFinite(here.score) && cube.evaluations < effort; steps++) {
    const { place, score } = here
    const slope = cube.slopeAt(here)
    const inward = inwardSlope(place, slope)
    if (inward.every((rise) => Math.abs(rise) <= LEAST_GAIN * Math.abs(score))) return
    if (before) {
      const last = before
      const step = place.map((x, axis) => x - last.place[axis])
      memory = [...memory.slice(1 - REMEMBERED_STEPS), { step, fall: slope.map((x, axis) => last.slope[axis] - x) }]
    }
    before = { place, slope }
    if (leaping) {
      const corner = cube.try(place.map((x, axis) => (inward[axis] === 0 ? x : Number(inward[axis] > 0))))
      leaping = corner.score > score
      if (leaping) {
        here = corner
        continue
      }
    }
    const next =
      stepAlong(cube, here, inward, quasiNewtonDirection(inward, memory)) ??
      (memory.length > 0 ? stepAlong(cube, here, inward, quasiNewtonDirection(inward, [])) : undefined)
    if (!next || next.score - score <= LEAST_GAIN * Math.abs(score)) return
    here = next
  }
}
