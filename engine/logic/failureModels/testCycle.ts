import type { TestDetails } from '../../project/types'
import type { Chance } from '../kernel'
import { chanceFromHazard, type Schedule } from './law'
import { phaseAt } from './schedule'

/** The probabilities of working, of being failed unseen, and of being under repair. */
type State = [working: number, hidden: number, inRepair: number]
/** What becomes of each of the three states over some span. */
type Passage = [State, State, State]

export interface Rates {
  lambda: number
  mu: number
}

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

/** A perfect test that takes no time: what it finds failed goes to repair. */
export function withRepair(schedule: Schedule): (rates: Rates, time: number) => Chance {
  const before = stateBeforeTest(schedule, {})
  return (rates, time) => {
    const { tests, since } = phaseAt(schedule, time)
    const sound = chanceFromHazard(rates.lambda * since)
    if (tests === 0) return sound
    const [start, repaired] = [before(rates, tests), fromRepair(rates, 0, since)]
    const found = start[1] + start[2]
    return {
      failure: Math.min(1, start[0] * sound.failure + found * (repaired[1] + repaired[2])),
      success: start[0] * sound.success + found * repaired[0],
    }
  }
}

/**
 * An item found failed comes back new a little later, which helps it late in the interval. That gain is at most
 * λs·e^(−λs) at a time s after the test, so a higher λ or a lower coverage still does harm at every time as long as
 * the chance w of meeting a test working has λ·|dw/dλ| ≤ w. By induction over the tests it has, when λT ≤ 1/2 ≤ μT/2.
 */
export function keepsTrends({ first, interval }: Schedule, { lambda, mu }: Rates): boolean {
  return lambda * Math.max(first, interval) <= 0.5 && mu * interval >= 1
}

export function withDetails(schedule: Schedule, details: TestDetails): (rates: Rates, time: number) => Chance {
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
