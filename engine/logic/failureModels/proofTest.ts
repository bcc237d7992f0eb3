import { extremeOver, type Side } from '../../bounds/extreme'
import type { ComponentParameters } from '../../project/study'
import type { FailureData } from '../../project/types'
import type { Box } from '../../values/cutPlan'
import type { Chance } from '../kernel'
import { exactly } from '../ranges/intervals'
import { chanceFromHazard, exposure, rememberEnds, type Law, type LawEnd, type RangeOf, type Schedule } from './law'
import { repairRateOf, trendsOf } from './rates'
import { phaseAt } from './schedule'
import { keepsTrends, withDetails, withRepair, type Rates } from './testCycle'

const SEARCH_EFFORT = 150

/** A repair that ends late leaves less time to fail again, so it acts both ways. `trends` covers the first parameters. */
function searchEnd(
  at: Law['at'],
  parameters: number[],
  trends: (1 | -1)[],
  box: Box,
  time: number,
  side: Side,
): LawEnd {
  const scratch = box.low.slice()
  const place = (values: Float64Array): Float64Array => {
    parameters.forEach((index, axis) => (scratch[index] = values[axis]))
    return scratch
  }
  const own = (end: Side): Float64Array => Float64Array.from(parameters, (index) => box[end][index])
  const odds = (values: Float64Array): number => {
    const { failure, success } = at(place(values), time)
    return failure / success
  }
  const { point, status } = extremeOver({ value: odds }, { low: own('low'), high: own('high') }, side, {
    effort: SEARCH_EFFORT,
    trends: new Map(trends.entries()),
  })
  return { ...at(place(point), time), values: [...point], searched: status === 'searched' }
}

/**
 * A hidden failure that a proof test finds: Q(t) = 1 − e^(−λ·(t mod T)) when the test and the repair are instant.
 * With coverage c, only the rate cλ is tested and (1 − c)λ stays hidden for the whole mission.
 */
export function proofTestLaw(
  data: FailureData,
  interval: number,
  failureRate: number,
  fields: ComponentParameters,
  rangeOf: RangeOf,
): Law {
  const { testCoverage, repairTime, repairRate } = fields
  const details = data.testDetails
  const instant = !details && repairTime === undefined && repairRate === undefined
  const schedule: Schedule = {
    first: data.firstTest ?? interval,
    interval,
    duration: details?.duration ?? 0,
    renews: instant && testCoverage === undefined,
  }
  const covered = instant
    ? ({ lambda }: Rates, time: number): Chance => chanceFromHazard(lambda * phaseAt(schedule, time).since)
    : details
      ? withDetails(schedule, details)
      : withRepair(schedule)
  const at = (point: Float64Array, time: number): Chance => {
    const coverage = testCoverage === undefined ? 1 : point[testCoverage]
    const found = covered({ lambda: coverage * point[failureRate], mu: repairRateOf(fields, point) }, time)
    if (coverage === 1) return found
    const missed = chanceFromHazard(exposure((1 - coverage) * point[failureRate], time))
    return { failure: found.failure + found.success * missed.failure, success: found.success * missed.success }
  }
  const pace = (point: Float64Array): number => {
    const mu = repairRateOf(fields, point)
    return point[failureRate] + (mu === Infinity ? 0 : mu)
  }
  const trending: [number | undefined, 1 | -1][] = [
    [failureRate, 1],
    [testCoverage, -1],
  ]
  const repair = repairTime ?? repairRate
  const repairs = repair === undefined ? exactly(0) : rangeOf(repair)
  const worst = { lambda: rangeOf(failureRate).high, mu: repairRate === undefined ? 1 / repairs.high : repairs.low }
  const known = instant || (!details && keepsTrends(schedule, worst))
  if (known && repairs.low === repairs.high) {
    // The repair stands among the parameters so that a point holds it; having no width, its trend does not matter.
    return { ...trendsOf([...trending, [repair, 1]]), behaviour: 'repaired', schedule, at, pace }
  }
  const { parameters, trends } = trendsOf(trending)
  if (repair !== undefined) parameters.push(repair)
  const end = rememberEnds(parameters, (box, time) => ({
    low: searchEnd(at, parameters, known ? trends : [], box, time, 'low'),
    high: searchEnd(at, parameters, known ? trends : [], box, time, 'high'),
  }))
  return { parameters, behaviour: 'repaired', schedule, at, pace, end }
}
