import type { Box } from '../../values/cutPlan'
import type { Logic, Source } from '../compile/logic'
import type { Chance, EventChances } from '../kernel'

export function newChances(count: number): EventChances {
  return { failure: new Float64Array(count), success: new Float64Array(count) }
}

export function copyChances({ failure, success }: EventChances): EventChances {
  return { failure: failure.slice(), success: success.slice() }
}

export function chanceOf(chances: EventChances, index: number): Chance {
  return { failure: chances.failure[index], success: chances.success[index] }
}

export function setChance(chances: EventChances, index: number, { failure, success }: Chance): void {
  chances.failure[index] = failure
  chances.success[index] = success
}

/** The chance of an event that takes a share of a common-cause member's probability. */
function shareOf({ failure, success }: Chance, share: number): Chance {
  return { failure: share * failure, success: success + (1 - share) * failure }
}

/** Writes the chances of a source's events, given its own. A group's shares are taken at one end of `factors`. */
export function spread(
  logic: Logic,
  { split, events }: Source,
  chance: Chance,
  factors: Box,
  end: keyof Box,
  into: EventChances,
): void {
  for (const event of events) {
    setChance(into, event, split ? shareOf(chance, split.share(logic.events[event].level, factors)[end]) : chance)
  }
}

/** Every event's chance at one point of the parameters. `box` is given when the point comes from a search over it. */
export function chancesAt(logic: Logic, point: Float64Array, time: number, box?: Box): EventChances {
  const chances = newChances(logic.events.length)
  const factors = { low: point, high: point }
  for (const source of logic.sources) spread(logic, source, source.law.at(point, time, box), factors, 'low', chances)
  return chances
}
