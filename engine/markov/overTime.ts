import { MEASURES } from '../analysis/labels'
import type { OverTimeRequest } from '../analysis/request'
import type { MeasureName, TimeSeries } from '../analysis/result'
import { planCuts, type Box } from '../values/cutPlan'
import { effortFor, type Budget } from './budget'
import { parametersOf } from './chain'
import type { Course } from './chainSolver'
import { classicPoints, isOrdered, noClassicAnswer } from './classic'
import { SIDES } from './exactRanges'
import { gaugeExtreme } from './gaugeExtreme'
import { readingOf, type Reported, type Reward } from './gauges'
import { PointCache } from './pointCache'
import { warnOfModel, type Run } from './run'

interface Plotted {
  name: MeasureName
  complement?: MeasureName
  course: Course
  reward: Reward
}

/** The points whose courses over time span a band. */
interface Witnesses {
  points: Float64Array[]
  searched: boolean
}

/** The work for all courses together; a dear chain is sampled at fewer times. */
const TRACING_WORK = 6e9
const LEAST_TIMES = 5
const BUDGET_A_SEARCH: Budget = { climbing: 1e8, checking: 5e5 }
const MOST_ANCHORS = 16
const DECADES = 4

function sampleTimes(time: number, count: number, spacing: OverTimeRequest['spacing']): number[] {
  return Array.from({ length: count }, (_, step) => {
    const fraction = step / (count - 1)
    return time * (spacing === 'logarithmic' ? 10 ** (DECADES * (fraction - 1)) : fraction)
  })
}

/** The extremes at a few times, the last among them. Proved ones are the same point at every time. */
function exactWitnesses(
  run: Run,
  { course, reward }: Plotted,
  boxes: readonly Box[],
  times: readonly number[],
): Witnesses {
  const { chain, gauges, solver } = run
  const affordable = Math.floor(BUDGET_A_SEARCH.climbing / (20 * solver.cost[course]))
  const stride = Math.ceil(times.length / Math.max(1, Math.min(MOST_ANCHORS, affordable)))
  const anchors = times.toReversed().filter((_, at) => at % stride === 0 || (affordable > 0 && at >= times.length - 2))
  const witnesses: Witnesses = { points: [], searched: false }
  for (const box of boxes) {
    const openShares = chain.start.shares.filter(({ parameter }) => box.low[parameter] < box.high[parameter])
    // The best start may change between the times searched.
    const startMayChange = chain.start.sumsToOne && openShares.length > 1
    for (const side of SIDES) {
      let starts: Float64Array[] = []
      for (const time of anchors) {
        const effort = effortFor(BUDGET_A_SEARCH, solver.cost[course])
        const { point, status } = gaugeExtreme(chain, gauges.at(time, reward, course), box, side, { starts, ...effort })
        starts = [point]
        witnesses.points.push(point)
        if (status === 'proved' && !startMayChange) break
        witnesses.searched = true
      }
    }
  }
  return witnesses
}

function seriesOf(
  run: Run,
  plotted: Plotted,
  times: number[],
  levels: { alpha: number; boxes: Box[] }[],
): TimeSeries[] {
  const { name, complement, course, reward } = plotted
  const cache = new PointCache<Reported[]>(parametersOf(run.chain), Infinity)
  const trace = (point: Float64Array): Reported[] =>
    cache.get(point, () =>
      Array.from(run.solver.trajectory(course, point, times), (now) =>
        run.gauges.report(readingOf(now, reward), point),
      ),
    )
  const classicWitnesses = (boxes: Box[]): Witnesses | undefined => {
    const pairs = classicPoints(run.chain, boxes)
    const ordered = pairs.every(([low, high]) => trace(low).every((now, at) => isOrdered([now, trace(high)[at]])))
    if (!ordered)
      warnOfModel(run, 'not-a-fuzzy-number', noClassicAnswer(`${MEASURES[name].label.toLowerCase()} over time`))
    return ordered ? { points: pairs.flat(), searched: false } : undefined
  }
  const bands = levels.flatMap(({ alpha, boxes }) => {
    const found = run.method === 'classic' ? classicWitnesses(boxes) : exactWitnesses(run, plotted, boxes, times)
    return found ? [{ alpha, searched: found.searched, traces: found.points.map(trace) }] : []
  })
  const series = (measure: MeasureName, side: keyof Reported): TimeSeries => ({
    measure,
    times,
    nominal: trace(run.nominal).map((now) => now[side]),
    bands: bands.map(({ alpha, searched, traces }) => ({
      alpha,
      searched,
      ranges: times.map((_, at) => {
        const values = traces.map((course) => course[at][side])
        return { low: Math.min(...values), high: Math.max(...values) }
      }),
    })),
  })
  return [series(name, 'value'), ...(complement ? [series(complement, 'complement')] : [])]
}

export function overTime(run: Run, { alphas, points, spacing }: Required<OverTimeRequest>): TimeSeries[] {
  const { chain, study, solver, context } = run
  const plan = planCuts(study.inputs, alphas, run.method, true)
  const levels = alphas
    .map((alpha) => {
      const reaching = plan.curves.flatMap(({ levels }) =>
        levels.filter((level) => Math.abs(level.alpha - alpha) < 1e-9),
      )
      return { alpha, boxes: [...new Set(reaching.map(({ box }) => plan.boxes[box]))] }
    })
    .filter(({ boxes }) => boxes.length > 0)
  const plotted: Plotted[] = [
    { name: 'availability', complement: 'unavailability', course: 'repaired', reward: chain.up },
    { name: 'reliability', complement: 'unreliability', course: 'untilFailure', reward: chain.up },
  ]
  if (chain.capacity) plotted.push({ name: 'expectedOutput', course: 'repaired', reward: chain.capacity })
  const traces = plotted.length * levels.reduce((count, { boxes }) => count + 2 * boxes.length, 1)
  const affordable = Math.floor(TRACING_WORK / (traces * solver.cost.repaired))
  const times = sampleTimes(run.time, Math.min(points, Math.max(LEAST_TIMES, affordable)), spacing)
  return plotted.flatMap((entry, done) => {
    context.onProgress?.({ stage: 'Over time', fraction: done / plotted.length })
    return seriesOf(run, entry, times, levels)
  })
}
