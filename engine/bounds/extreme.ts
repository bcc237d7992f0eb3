import type { Box } from '../values/cutPlan'
import type { Bound } from '../values/measure'
import { climb } from './climb'
import { UnitCube, type Objective, type Trial } from './unitCube'

export type { Objective }
export type Side = 'low' | 'high'

/** One end of a function's range over a box, and the point that reaches it. */
export interface Extreme extends Omit<Bound, 'at'> {
  value: number
  point: Float64Array
}

export interface SearchOptions {
  /** The parameters that the function depends on; all when left out. The others stay at the box's low end. */
  variables?: readonly number[]
  /** Parameters in which the function is known to rise (1) or fall (−1) all over the box. */
  trends?: ReadonlyMap<number, 1 | -1>
  /** Promising points, such as the extremes of a like box. One outside the box is moved into it. */
  starts?: readonly Float64Array[]
  /** About how many evaluations to spend at most. */
  effort?: number
  /** How many of those may go to looking for a better summit than the first; all when left out. */
  checks?: number
}

const DEFAULT_EFFORT = 2000
/** Up to here every vertex is a start. */
const FEW_AXES = 8
const MOST_NEIGHBOURS = 6
const SCATTERED_STARTS = 12
const SCATTERED_CLIMBS = 3
/** The other end comes first: it is the likeliest to be better. */
const SCAN = [0, 1, 0.5, 0.25, 0.75]
const FINE_SCAN = [...SCAN, 0.0625, 0.125, 0.375, 0.625, 0.875, 0.9375]

/** Every vertex if they are few and the effort covers them, then evenly scattered places (an additive recurrence on square roots). */
function* scatteredPlaces(cube: UnitCube, effort: number): Generator<Float64Array> {
  const vertices = cube.size <= FEW_AXES && 2 ** cube.size < effort ? 2 ** cube.size : 0
  for (let vertex = 0; vertex < vertices; vertex++) yield cube.filled(0).map((_, axis) => (vertex >> axis) & 1)
  for (let turn = 1; turn <= SCATTERED_STARTS; turn++) {
    yield cube.filled(0).map((_, axis) => (turn * Math.sqrt(4 * axis + 2)) % 1)
  }
}

/**
 * The best trials, and the best of those that beat their nearest neighbours. The best alone tend to lie on one hill.
 */
function promisingStarts(trials: readonly Trial[]): Set<Trial> {
  const ranked = trials.toSorted((one, other) => other.score - one.score || 0)
  const isLocalBest = ({ place }: Trial, rank: number): boolean => {
    const distances = ranked.map((other) => {
      let sum = 0
      for (let axis = 0; axis < place.length; axis++) sum += (other.place[axis] - place[axis]) ** 2
      return sum
    })
    const toBetter = Math.min(...distances.slice(0, rank))
    return distances.filter((distance) => distance < toBetter).length > Math.min(place.length, MOST_NEIGHBOURS)
  }
  return new Set([...ranked.filter(isLocalBest).slice(0, SCATTERED_CLIMBS), ...ranked.slice(0, SCATTERED_CLIMBS)])
}

/** Moves the best place along one axis at a time, which finds what a gradient cannot see; says whether that gained. */
function scanAxes(cube: UnitCube, effort: number): boolean {
  const { score } = cube.best
  for (const coordinate of cube.size <= 2 ? FINE_SCAN : SCAN) {
    for (let axis = 0; axis < cube.size && cube.evaluations < effort; axis++) {
      if (cube.best.place[axis] !== coordinate) cube.try(cube.best.place.with(axis, coordinate))
    }
  }
  return cube.best.score > score + 1e-11 * Math.abs(cube.best.score)
}

function search(cube: UnitCube, starts: readonly Float64Array[], effort: number, checks: number): void {
  const centre = cube.filled(0.5)
  for (const start of starts) cube.try(cube.placeOf(start))
  climb(cube, starts.length > 0 ? cube.best : cube.try(centre), starts.length > 0 ? effort : Math.max(effort, 2))
  const until = Math.min(effort, cube.evaluations + checks)
  if (starts.length > 0 && cube.evaluations < until) climb(cube, cube.try(centre), effort)
  while (scanAxes(cube, until)) climb(cube, cube.best, effort)
  const { score } = cube.best
  const scattered: Trial[] = []
  for (const place of scatteredPlaces(cube, until - cube.evaluations)) {
    if (cube.evaluations >= until) break
    scattered.push(cube.try(place))
  }
  for (const trial of promisingStarts(scattered)) climb(cube, trial, until)
  if (cube.best.score > score) {
    do climb(cube, cube.best, effort)
    while (scanAxes(cube, until))
  }
}

/**
 * The least or greatest value of a smooth function over a box, inside it or on its boundary. It is proved only when
 * known trends fix every parameter; otherwise it is the best point that a search from several starts finds.
 */
export function extremeOver(objective: Objective, box: Box, side: Side, options: SearchOptions = {}): Extreme {
  const { variables = [...box.low.keys()], trends, starts = [], effort = DEFAULT_EFFORT, checks = effort } = options
  const sign = side === 'high' ? 1 : -1
  const wide = variables.filter((index) => box.low[index] < box.high[index])
  const free = wide.filter((index) => !trends?.has(index))
  const low = box.low.slice()
  for (const index of wide) if (trends?.get(index) === sign) low[index] = box.high[index]
  if (free.length === 0) {
    return { value: objective.value(low), point: low, status: 'proved', by: wide.length > 0 ? 'monotone' : 'one point' }
  }
  const cube = new UnitCube(objective, { low, high: box.high }, free, sign)
  search(cube, starts, effort, checks)
  const { score, place } = cube.best
  return { value: sign * score, point: cube.pointAt(place), status: 'searched', by: 'gradient search' }
}
