import { extremeOver, type Side } from '../../bounds/extreme'
import { LimitError } from '../../project/problems'
import type { Box } from '../../values/cutPlan'
import type { Bound, Measure, Range } from '../../values/measure'
import { opposite } from '../failureModels/law'
import type { Chance } from '../kernel'
import { locate, type Located } from '../ranges/locate'
import { nestedMeasure } from '../ranges/nested'
import type { Run } from '../run'
import { timesIn, TIMES_PER_PANEL, type Integrand, type Panel } from './quadrature'

/** An integral over time of the top's probability of failure or of success. */
export interface TimeIntegral {
  of: keyof Chance
  /** The panels at nominal values: they say where in time the integral is made, and about what it costs. */
  panels: readonly Panel[]
  /** `point` is where the integrand's parameters stand, or near it. */
  take(integrand: Integrand, point: Float64Array): number
}

const PROBES = 5
/** The visits to nodes that all searches of one measure may take. Proofs may take a few times as many. */
const SEARCH_WORK = 1e8
const PROOF_SHARES = 3
const LEAST_EFFORT = 6
const MOST_EFFORT = 120
/** What locating an extreme at one time takes, in evaluations. */
const LOCATING_COST = 20

export function integrandAt(run: Run, of: keyof Chance, point: Float64Array): Integrand {
  return (times) => run.solver.nominal(point, times).map((chance) => chance[of])
}

function agree(found: readonly Located[]): boolean {
  return found.every(
    ({ point, status }) => status === 'proved' && point.every((x, index) => x === found[0].point[index]),
  )
}

/**
 * A point that is extreme at every time is extreme for the integral. Where the times disagree, as a Weibull shape
 * does before and after the characteristic life, the parameters in question are searched with the integral itself.
 */
function exactEnd(
  run: Run,
  integral: TimeIntegral,
  box: Box,
  side: Side,
  share: number,
): { value: number; bound: Bound } {
  const { exact, study } = run
  const { of, panels } = integral
  const value = (point: Float64Array): number =>
    integral.take((times) => exact.nominal(point, times, box).map((chance) => chance[of]), point)
  const answer = (
    { point, status, by }: Omit<Located, 'chances' | 'cost'>,
    known = value(point),
  ): { value: number; bound: Bound } => {
    const at = study.valuesAt(point)
    return { value: known, bound: at ? { status, by, at } : { status, by } }
  }
  const effort = exact.effortFor(2 * run.plan.boxes.length * PROBES)
  const locateAt = (time: number): Located =>
    locate(exact, { box, time }, of === 'failure' ? side : opposite(side), effort)
  const isSteady = run.logic.sources.every(
    ({ law }) => 'trends' in law || law.parameters.every((index) => box.low[index] === box.high[index]),
  )
  if (exact.separable && isSteady) return answer(locateAt(run.time))

  const times = panels.flatMap(timesIn)
  if (times.length === 0) return answer(locateAt(run.time))
  const found = Array.from({ length: PROBES }, (_, probe) =>
    locateAt(times[Math.round((probe * (times.length - 1)) / (PROBES - 1))]),
  )
  if (agree(found) && times.length * LOCATING_COST * exact.cost <= PROOF_SHARES * share) {
    const differing = times.find((time) => !agree([found[0], locateAt(time)]))
    if (differing === undefined) return answer(found[0])
    found.push(locateAt(differing))
  }
  const points = found.map(({ point }) => point)
  const isFree = (index: number): boolean => points.some((point) => point[index] !== points[0][index])
  const around: Box = {
    low: points[0].map((x, index) => (isFree(index) ? box.low[index] : x)),
    high: points[0].map((x, index) => (isFree(index) ? box.high[index] : x)),
  }
  const best = extremeOver({ value }, around, side, {
    starts: points.slice(1, 3),
    effort: Math.min(MOST_EFFORT, Math.max(LEAST_EFFORT, share / (times.length * exact.cost))),
  })
  return answer({ point: best.point, status: 'searched', by: 'gradient search' }, best.value)
}

function rangeOver(run: Run, integral: TimeIntegral, box: Box): Range {
  if (run.settings.method === 'classic') {
    const end = (side: Side): number => {
      const ofFailure = integral.of === 'failure' ? side : opposite(side)
      const integrand: Integrand = (times) =>
        run.solver.ranges(times.map((time) => ({ box, time }))).map((range) => range[ofFailure][integral.of])
      return integral.take(integrand, run.plan.nominal)
    }
    return { low: end('low'), high: end('high') }
  }
  const share = SEARCH_WORK / (2 * run.plan.boxes.length)
  const [low, high] = [exactEnd(run, integral, box, 'low', share), exactEnd(run, integral, box, 'high', share)]
  return { low: Math.min(low.value, high.value), high: high.value, lowBound: low.bound, highBound: high.bound }
}

/** The integral at nominal values and its range over each box of the plan, with those ranges. */
export function integralMeasure(run: Run, integral: TimeIntegral, work: number): { measure: Measure; ranges: Range[] } {
  const { plan } = run
  if (integral.panels.length * TIMES_PER_PANEL * (1 + 2 * plan.boxes.length) * run.solver.cost > work) {
    throw new LimitError('Integrating over time would take too long on a model of this size.')
  }
  const nominal = integral.take(integrandAt(run, integral.of, plan.nominal), plan.nominal)
  const ranges = plan.boxes.map((box) => rangeOver(run, integral, box))
  return { measure: nestedMeasure(plan, nominal, ranges), ranges }
}
