import type { Schedule } from './law'

/** Times this close, relatively, are one instant: 0.3 is the third test at intervals of 0.1. */
const SAME_INSTANT = 1e-13

/** A time that a law reads as "the test at this instant has just been made". */
export function justAfter(instant: number): number {
  return instant * (1 + 3 * SAME_INSTANT)
}

/** How many tests have begun before `time`, and how long ago the last one did. At a test instant it has not begun yet. */
export function phaseAt({ first, interval, duration }: Schedule, time: number): { tests: number; since: number } {
  const slack = SAME_INSTANT * time
  if (time <= first + slack) return { tests: 0, since: time }
  const tests = Math.ceil((time - first - slack) / interval)
  const since = time - first - (tests - 1) * interval
  if (Math.abs(since - duration) <= slack) return { tests, since: duration }
  return { tests, since: since <= 5 * slack ? 0 : Math.min(since, interval) }
}

export function countInstants({ first, interval, duration }: Schedule, until: number): number {
  return Math.max(0, Math.ceil((until - first) / interval)) * (duration > 0 ? 2 : 1)
}

/** The times strictly between 0 and `until` at which a test begins or ends, rising. `stride` thins the tests. */
export function testInstants(schedules: readonly Schedule[], until: number, stride = 1): number[] {
  const instants: number[] = []
  for (const { first, interval, duration } of schedules) {
    for (let test = 0; first + test * interval < until; test += stride) {
      instants.push(first + test * interval)
      if (duration > 0) instants.push(first + test * interval + duration)
    }
  }
  return instants
    .sort((x, y) => x - y)
    .filter((time, index) => justAfter(instants[index - 1] ?? 0) < time && justAfter(time) < until)
}

export function distinctSchedules(laws: readonly { schedule?: Schedule }[]): Schedule[] {
  const schedules = laws.flatMap(({ schedule }) => schedule ?? [])
  return [...new Map(schedules.map((one) => [`${one.first} ${one.interval} ${one.duration}`, one])).values()]
}
