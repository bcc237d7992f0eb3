import { MEASURES } from '../analysis/labels'
import type { MeasureName } from '../analysis/result'
import { measureFrom, plainMeasure } from '../values/cutPlan'
import type { Measure, Range } from '../values/measure'
import { shareOf, type Budget } from './budget'
import { classicPoints, intervalOf, isFuzzyNumber, noClassicAnswer, type Pair } from './classic'
import { exactEnds, nestingOf, rangesOf } from './exactRanges'
import type { Gauge, Gauges, Reported } from './gauges'
import { warnOfModel, type Run } from './run'

export type Measures = Partial<Record<MeasureName, Measure>>

export interface NamedGauge {
  name: MeasureName
  complement?: MeasureName
  gauge: Gauge
  /** The sources define no direction for it, so classic takes its two solves in whichever order they come. */
  eitherWay?: boolean
}

const BUDGET: Budget = { climbing: 6e9, checking: 2e8 }

export function measureGauges(gauges: Gauges, time: number): NamedGauge[] {
  const { up, capacity } = gauges.solver.chain
  const output: NamedGauge[] = capacity
    ? [
        { name: 'expectedOutput', gauge: gauges.at(time, capacity) },
        { name: 'steadyOutput', gauge: gauges.inTheLongRun(capacity) },
      ]
    : []
  return [
    { name: 'availability', complement: 'unavailability', gauge: gauges.at(time, up) },
    { name: 'reliability', complement: 'unreliability', gauge: gauges.at(time, up, 'untilFailure') },
    { name: 'mttf', gauge: gauges.meanTimeToFailure() },
    { name: 'steadyAvailability', complement: 'steadyUnavailability', gauge: gauges.inTheLongRun(up) },
    { name: 'failureFrequency', gauge: gauges.failureFrequency(), eitherWay: true },
    { name: 'meanDownTime', gauge: gauges.meanDownTime(), eitherWay: true },
    ...output,
  ]
}

type Ranges = Record<keyof Reported, Range>[]

function classicRanges(run: Run, { name, gauge, eitherWay }: NamedGauge): Ranges | undefined {
  const at = (point: Float64Array): Reported => run.gauges.report(gauge.read(point), point)
  const pairs = classicPoints(run.chain, run.plan.boxes).map(([low, high]): Pair => [at(low), at(high)])
  const swapped = pairs.map(([low, high]): Pair => [high, low])
  if (isFuzzyNumber(run.plan, pairs) || (eitherWay && isFuzzyNumber(run.plan, swapped))) {
    return pairs.map((pair) => ({ value: intervalOf(pair, 'value'), complement: intervalOf(pair, 'complement') }))
  }
  const { label } = MEASURES[name]
  warnOfModel(run, 'not-a-fuzzy-number', noClassicAnswer(name === 'mttf' ? label : label.toLowerCase()))
  return undefined
}

export function chainMeasures(run: Run, named: readonly NamedGauge[]): Measures {
  const { plan, gauges, nominal, context } = run
  const nesting = nestingOf(run, plan.boxes)
  const exactRanges = (gauge: Gauge): Ranges =>
    exactEnds(run, gauge, plan.boxes, nesting, shareOf(BUDGET, 1 / named.length)).map((ends) => rangesOf(run, ends))
  const measures: Measures = {}
  named.forEach((entry, done) => {
    const { name, complement, gauge } = entry
    context.onProgress?.({ stage: MEASURES[name].label, fraction: done / named.length })
    const atNominal = gauges.report(gauge.read(nominal), nominal)
    const ranges = run.method === 'classic' ? classicRanges(run, entry) : exactRanges(gauge)
    const measureOf = (side: keyof Reported): Measure =>
      ranges
        ? measureFrom(
            plan,
            atNominal[side],
            ranges.map((range) => range[side]),
          )
        : plainMeasure(atNominal[side])
    measures[name] = measureOf('value')
    if (complement) measures[complement] = measureOf('complement')
  })
  return measures
}
