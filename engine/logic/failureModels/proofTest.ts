import { extremeOver, type Side } from '../../bounds/extreme'
import type { ComponentParameters } from '../../project/study'
import type { FailureData, TestDetails } from '../../project/types'
import type { Box } from '../../values/cutPlan'
import type { Chance } from '../kernel'
import { chanceFromHazard, exposure, rememberEnds, type Law, type LawEnd, type Schedule } from './law'
import { repairRateOf, trendsOf } from './rates'
import { phaseAt } from './schedule'

/** The probabilities of working, of being failed unseen, and of being under repair. */
type State = [working: number, hidden: number, inRepair: number]
/** What becomes of each of the three states over some span. */
type Passage = [State, State, State]

interface Rates {
  lambda: number
  mu: number
}

const SEARCH_EFFORT = 150

function pass([working, hidden, inRepair]: State, [w, h, r]: Passage): State {
  return [
    working * w[0] + hidden * h[0] + inRepair * r[0],
    working * w[1] + hidden * h[1] + inRepair * r[1],
    working * w[2] + hidden * h[2] + inRepair * r[2],
  ]
}

function chain(first: Passage, second: Passage): Passage {
  return [pass(first[0], second), pass(first[1], second), pass(first[2], second)]
}

/** By squaring, so that a century of hourly tests costs twenty steps. */
function repeat(start: State, passage: Passage, times: number): State {
  let [state, power] = [start, passage]
  for (let left = times; left > 0; left = Math.floor(left / 2)) {
    if (left % 2 === 1) state = pass(state, power)
    if (left > 1) power = chain(power, power)
  }
  return state
}

/** Under repair at the start of a span s: working at its end with (1 − ω)·μ(e^(−λs) − e^(−μs))/(μ − λ). */
function fromRepair({ lambda, mu }: Rates, badRestart: number, span: number): State {
  const repair = chanceFromHazard(mu === Infinity ? Infinity : mu * span)
  if (mu === Infinity) {
    const { failure, success } = chanceFromHazard(lambda * span)
    return [(1 - badRestart) * success, badRestart + (1 - badRestart) * failure, 0]
  }
  const gap = Math.abs(mu - lambda)
  const spread = gap === 0 ? span : -Math.expm1(-gap * span) / gap
  const working = (1 - badRestart) * mu * spread * Math.exp(-Math.min(lambda, mu) * span)
  return [working, Math.max(0, repair.failure - working), repair.success]
}

function inService(rates: Rates, details: TestDetails, span: number): Passage {
  const { failure, success } = chanceFromHazard(rates.lambda * span)
  return [[success, failure, 0], [0, 1, 0], fromRepair(rates, details.badRestart ?? 0, span)]
}

/** Open-PSA's test: what is failed, or fails by or during the test, goes to repair if the test detects it. */
function underTest(rates: Rates, details: TestDetails, span: number): Passage {
  const { failureRateInTest = rates.lambda, failsAtTest = 0, detection = 1, badRestart = 0 } = details
  const { failure, success } = chanceFromHazard(failureRateInTest * span)
  const failed = failsAtTest + (1 - failsAtTest) * failure
  return [
    [(1 - failsAtTest) * success, (1 - detection) * failed, detection * failed],
    [0, 1 - detection, detection],
    fromRepair(rates, badRestart, span),
  ]
}

/** The state in which a component meets a test. The last answer is kept: one interval is sampled at many times. */
function stateBeforeTest(schedule: Schedule, details: TestDetails): (rates: Rates, test: number) => State {
  let last: { rates: Rates; test: number; state: State } | undefined
  return (rates, test) => {
    if (last?.test === test && last.rates.lambda === rates.lambda && last.rates.mu === rates.mu) return last.state
    const { failure, success } = chanceFromHazard(rates.lambda * schedule.first)
    const cycle = chain(
      underTest(rates, details, schedule.duration),
      inService(rates, details, schedule.interval - schedule.duration),
    )
    last = { rates, test, state: repeat([success, failure, 0], cycle, test - 1) }
    return last.state
  }
}

function withRepair(schedule: Schedule, details: TestDetails): (rates: Rates, time: number) => Chance {
  const before = stateBeforeTest(schedule, details)
  const { duration } = schedule
  return (rates, time) => {
    const { tests, since } = phaseAt(schedule, time)
    if (tests === 0) return chanceFromHazard(rates.lambda * time)
    const start = before(rates, tests)
    const test = underTest(rates, details, Math.min(since, duration))
    const testing = duration > 0 && since <= duration
    if (testing && details.availableInTest === false) test[0] = [0, 1, 0]
    const tested = pass(start, test)
    const [working, hidden, inRepair] = testing ? tested : pass(tested, inService(rates, details, since - duration))
    return { failure: Math.min(1, hidden + inRepair), success: working }
  }
}

/** A repair that ends late leaves less time to fail again, so no parameter is known to act one way: search. */
function searchEnd(at: Law['at'], parameters: number[], box: Box, time: number, side: Side): LawEnd {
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
    : withRepair(schedule, details ?? {})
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
  const { parameters, trends } = trendsOf([
    [failureRate, 1],
    [testCoverage, -1],
  ])
  if (instant) return { parameters, trends, behaviour: 'repaired', schedule, at, pace }
  const repair = repairTime ?? repairRate
  if (repair !== undefined) parameters.push(repair)
  const end = rememberEnds(parameters, (box, time) => ({
    low: searchEnd(at, parameters, box, time, 'low'),
    high: searchEnd(at, parameters, box, time, 'high'),
  }))
  return { parameters, behaviour: 'repaired', schedule, at, pace, end }
}
