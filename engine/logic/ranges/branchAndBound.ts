import { extremeOver } from '../../bounds/extreme'
import type { Box } from '../../values/cutPlan'
import type { Bound } from '../../values/measure'

/** A function to maximise whose gradient can be enclosed over any box. */
export interface Enclosed {
  value(point: Float64Array): number
  gradient(point: Float64Array): Float64Array
  /** For each variable, an interval that holds the derivative everywhere in the box. */
  slopes(box: Box): Box
  /** Along this variable the function has no peak inside its range, so only the two ends need trying. */
  peaksAtAnEnd(variable: number): boolean
}

export interface Maximum extends Omit<Bound, 'at'> {
  point: Float64Array
  value: number
}

/** A box is dropped when it cannot beat the best point by this share of its value. */
const TOLERANCE = 1e-11
/** What an enclosure of the gradient costs, in evaluations. */
const SLOPES_COST = 4

function freeVariables({ low, high }: Box): number[] {
  const free: number[] = []
  for (let variable = 0; variable < low.length; variable++) if (low[variable] < high[variable]) free.push(variable)
  return free
}

function centreOf({ low, high }: Box): Float64Array {
  return low.map((x, variable) => (x === high[variable] ? x : x / 2 + high[variable] / 2))
}

/** Fixes each variable whose slope keeps one sign at the end that it favours; says whether any was. */
function fixMonotone(box: Box, free: readonly number[], slopes: Box): boolean {
  let fixed = false
  for (const variable of free) {
    if (slopes.low[variable] >= 0) box.low[variable] = box.high[variable]
    else if (slopes.high[variable] <= 0) box.high[variable] = box.low[variable]
    else continue
    fixed = true
  }
  return fixed
}

/** The two parts of a box, the less promising first. */
function halves(box: Box, variable: number, toEnds: boolean, rising: boolean): Box[] {
  const [low, high] = [box.low[variable], box.high[variable]]
  const middle = low / 2 + high / 2
  const ends = toEnds || middle <= low || middle >= high
  const lower = { low: box.low.slice(), high: box.high.with(variable, ends ? low : middle) }
  const upper = { low: box.low.with(variable, ends ? high : middle), high: box.high.slice() }
  return rising ? [lower, upper] : [upper, lower]
}

/**
 * The greatest value over a box. Variables of known trend are fixed, the rest are branched on, and a part is dropped
 * when the mean-value bound f(centre) + Σ half-width × |slope| cannot beat the best point. Once about `effort`
 * evaluations are spent, a search takes over and the answer says so.
 */
export function maximise(objective: Enclosed, whole: Box, effort: number): Maximum {
  const waiting: Box[] = [{ low: whole.low.slice(), high: whole.high.slice() }]
  let best = { point: centreOf(whole), value: -Infinity }
  let narrowed = waiting[0]
  let [spent, branched] = [0, false]
  for (let box = waiting.pop(); box; box = waiting.pop()) {
    const free = freeVariables(box)
    if (free.length > 0 && spent >= effort) {
      const found = extremeOver(objective, narrowed, 'high', { starts: [best.point], effort })
      return found.value >= best.value ? found : { ...found, ...best }
    }
    const slopes = free.length > 0 ? objective.slopes(box) : undefined
    spent += slopes ? SLOPES_COST : 1
    if (slopes && fixMonotone(box, free, slopes)) {
      waiting.push(box)
      continue
    }
    const point = centreOf(box)
    const value = objective.value(point)
    if (value > best.value) best = { point, value }
    if (!slopes) continue
    const { low, high } = box
    const reach = free.map((at) => ((high[at] - low[at]) / 2) * Math.max(slopes.high[at], -slopes.low[at]))
    if (reach.reduce((sum, gain) => sum + gain, value) <= best.value + TOLERANCE * Math.abs(best.value)) continue
    const variable = free[reach.reduce((widest, gain, place) => (gain > reach[widest] ? place : widest), 0)]
    if (!branched) narrowed = box
    branched = true
    const rising = slopes.high[variable] > -slopes.low[variable]
    waiting.push(...halves(box, variable, objective.peaksAtAnEnd(variable), rising))
  }
  return { ...best, status: 'proved', by: branched ? 'branch and bound' : 'monotone' }
}
