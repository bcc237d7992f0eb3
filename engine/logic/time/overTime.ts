import type { MeasureName, TimeSeries } from '../../analysis/result'
import { boxAt } from '../../values/cutPlan'
import type { Range } from '../../values/measure'
import { countInstants, distinctSchedules, justAfter, testInstants } from '../failureModels/schedule'
import type { Chance } from '../kernel'
import { BoxList } from '../ranges/boxList'
import { rangeOf, type ChanceRange } from '../ranges/solver'
import type { Run } from '../run'
import { settlingTimes } from './missionPanels'

/** `shown` is the time on the axis; at a test, `time` lies just after it. */
interface Sample {
  shown: number
  time: number
}

const DECADES = 4
const MOST_TEETH = 400
/** Up to this many teeth, each is drawn with its curve and its repair. */
const FEW_TEETH = 60
const SAMPLES_PER_TOOTH = 6

function evenTimes({ time, settings }: Run): number[] {
  const { points, spacing } = settings.overTime
  return Array.from({ length: points }, (_, step) =>
    spacing === 'linear' ? time * (step / (points - 1)) : time * 10 ** (DECADES * (step / (points - 1) - 1)),
  )
}

function samplesOf(run: Run): Sample[] {
  const laws = run.logic.sources.map(({ law }) => law)
  const schedules = distinctSchedules(laws)
  const stride = Math.ceil(schedules.reduce((sum, one) => sum + countInstants(one, run.time), 0) / MOST_TEETH) || 1
  if (stride > 1) {
    run.warn(
      'curve-thinned',
      `The mission holds too many proof tests to draw; the curve shows one in ${stride} of them.`,
    )
  }
  const even = evenTimes(run)
  const instants = testInstants(schedules, run.time, stride).filter((instant) => instant > even[0])
  const settling = settlingTimes(laws, run.plan.nominal).flatMap((time) => [time / 8, time / 3])
  const withinTeeth = (instants.length <= FEW_TEETH ? [0, ...instants] : []).flatMap((from, tooth) => {
    const span = (instants[tooth] ?? run.time) - from
    const steps = Array.from({ length: SAMPLES_PER_TOOTH - 1 }, (_, step) => (span * (step + 1)) / SAMPLES_PER_TOOTH)
    return [...steps, ...settling.filter((time) => time < span)].map((time) => from + time)
  })
  const isApart = (time: number): boolean => instants.every((at) => justAfter(at) < time || justAfter(time) < at)
  const between = [...new Set([...even, ...withinTeeth])].filter((time) => time >= even[0] && isApart(time))
  return [
    ...[...between, ...instants].map((time) => ({ shown: time, time })),
    ...instants.map((instant) => ({ shown: instant, time: justAfter(instant) })),
  ].sort((one, other) => one.time - other.time)
}

/** For each α that some curve reaches: at each time, the ranges of those curves. */
function bandsOf(run: Run, times: readonly number[]): { alpha: number; ranges: ChanceRange[][] }[] {
  const { inputs } = run.study
  return run.settings.overTime.alphas.flatMap((alpha) => {
    const list = new BoxList()
    for (const curve of run.plan.curves) {
      if (alpha <= curve.height) list.placeOf(boxAt(inputs, curve, alpha, run.settings.method))
    }
    const byBox = list.boxes.map((box) => run.solver.ranges(times.map((time) => ({ box, time }))))
    return byBox.length > 0 ? [{ alpha, ranges: times.map((_, step) => byBox.map((ranges) => ranges[step])) }] : []
  })
}

/** The top's probabilities from 0 to the mission time, with both sides of every proof test. */
export function overTimeOf(run: Run): TimeSeries[] | undefined {
  if (run.logic.sources.every(({ law }) => law.behaviour === 'fixed')) {
    return run.skip('A curve over time does', 'every component has a fixed probability.')
  }
  if (run.time === 0) return run.skip('A curve over time does', 'the mission time is 0.')
  const samples = samplesOf(run)
  const times = samples.map(({ time }) => time)
  const nominal = run.solver.nominal(run.plan.nominal, times)
  const bands = bandsOf(run, times)
  const series = (measure: MeasureName, side: keyof Chance): TimeSeries => ({
    measure,
    times: samples.map(({ shown }) => shown),
    nominal: nominal.map((chance) => chance[side]),
    bands: bands.map(({ alpha, ranges }) => ({
      alpha,
      ranges: ranges.map((ofCurves) => {
        const all: Range[] = ofCurves.map((range) => rangeOf(range, side))
        return { low: Math.min(...all.map(({ low }) => low)), high: Math.max(...all.map(({ high }) => high)) }
      }),
      searched: ranges.flat().some(({ low, high }) => [low, high].some(({ bound }) => bound?.status === 'searched')),
    })),
  })
  return [series('failureProbability', 'failure'), series('successProbability', 'success')]
}
