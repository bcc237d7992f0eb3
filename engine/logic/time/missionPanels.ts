import { LimitError } from '../../project/problems'
import type { Law } from '../failureModels/law'
import { countInstants, distinctSchedules, testInstants } from '../failureModels/schedule'
import { panelsBetween, type Panel } from './quadrature'

const MOST_INSTANTS = 200_000
const MOST_MULTIPLES = 1000
/** A transient of rate r gets panels that end at these multiples of 1/r; after the last it has died away. */
const TRANSIENT = [4, 32]
/** Panel ends closer than this factor count as one. */
const DISTINCT = 3

/** The time after which tests that leave everything as new repeat together, if they do soon. */
function commonPeriod(laws: readonly Law[]): number | undefined {
  if (!laws.every((law) => law.behaviour === 'fixed' || law.schedule?.renews)) return undefined
  const intervals = distinctSchedules(laws).map(({ interval }) => interval)
  const longest = intervals.reduce((most, interval) => Math.max(most, interval), 0)
  const divides = (period: number, interval: number): boolean =>
    Math.abs(period / interval - Math.round(period / interval)) <= (4 * Number.EPSILON * period) / interval
  for (let multiple = 1; multiple <= MOST_MULTIPLES; multiple++) {
    if (intervals.every((interval) => divides(multiple * longest, interval))) return multiple * longest
  }
  return undefined
}

/** The spans between the instants at which some probability jumps or bends, over [0, time]. A repeating span stands once. */
export function smoothSpans(laws: readonly Law[], time: number): Panel[] {
  const schedules = distinctSchedules(laws)
  const start = schedules.reduce((latest, { first }) => Math.max(latest, first), 0)
  const period = commonPeriod(laws) ?? Infinity
  const repeats = Math.floor((time - start) / period)
  const until = repeats > 1 ? start + period : time
  const count = schedules.reduce((sum, schedule) => sum + countInstants(schedule, until), 0)
  if (count > MOST_INSTANTS) {
    throw new LimitError(
      `The mission holds ${count} proof tests that do not repeat alike, past the limit of ${MOST_INSTANTS}; shorten it.`,
    )
  }
  const instants = [...testInstants(schedules, until), ...laws.flatMap(({ onset }) => onset ?? [])].sort(
    (x, y) => x - y,
  )
  const spans = (from: number, to: number, weight: number): Panel[] =>
    panelsBetween([from, ...instants.filter((instant) => instant > from && instant < to), to], weight)
  if (!(repeats > 1)) return spans(0, time, 1)
  return [...spans(0, start, 1), ...spans(start, until, repeats), ...spans(start, time - repeats * period, 1)]
}

/** How long after a jump the laws' transients take to fade, at a point of the parameters; rising. */
export function settlingTimes(laws: readonly Law[], point: Float64Array): number[] {
  const paces = laws.map((law) => law.pace?.(point) ?? 0).filter((pace) => pace > 0 && pace < Infinity)
  const times = paces.flatMap((pace) => TRANSIENT.map((multiple) => multiple / pace)).sort((x, y) => x - y)
  const kept: number[] = []
  for (const time of times) if (time > DISTINCT * (kept.at(-1) ?? 0)) kept.push(time)
  return kept
}

/** Splits each span near its start, where a repair of an hour would slip between the samples of a year. */
export function graded(spans: readonly Panel[], settling: readonly number[]): Panel[] {
  return spans.flatMap(({ from, to, weight }) =>
    panelsBetween([from, ...settling.filter((time) => 2 * time < to - from).map((time) => from + time), to], weight),
  )
}
