import type { Chance, EventChances } from '../../kernel'
import { type Edge, edgeTo, not, TRUE } from '../edge'
import type { Forest } from '../forest'

/** Fills `chances` with the probability that each edge is true. A negated edge has a sum of its own: nothing is subtracted. */
export function evaluate(forest: Forest, events: EventChances, chances: Float64Array): void {
  const { eventCount, test, low, high } = forest
  chances[TRUE] = 1
  for (let event = 0; event < eventCount; event++) {
    chances[edgeTo(event + 1)] = events.failure[event]
    chances[not(edgeTo(event + 1))] = events.success[event]
  }
  for (let node = eventCount + 1; node < test.length; node++) {
    const q = chances[2 * test[node]]
    const p = chances[2 * test[node] + 1]
    const ifFailed = high[node]
    const ifWorking = low[node]
    chances[2 * node] = q * chances[ifFailed] + p * chances[ifWorking]
    chances[2 * node + 1] = q * chances[ifFailed ^ 1] + p * chances[ifWorking ^ 1]
  }
}

/** Rounding can lift a sum of probabilities just past 1. */
export function chanceOf(edge: Edge, chances: Float64Array): Chance {
  const failure = chances[edge]
  const success = chances[not(edge)]
  return { failure: success === 0 ? 1 : Math.min(failure, 1), success: failure === 0 ? 1 : Math.min(success, 1) }
}
