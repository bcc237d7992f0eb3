import { Queue } from '../queue'
import { type Family, FIRST_EVENT } from './family'
import { EMPTY_SET, NO_SETS } from '../records'

/** A list that shares its tail with others. */
type List = { head: number; tail: List } | undefined

/** A set in the making: its events so far, the nodes still to choose from, and its cost if all is chosen best. */
interface Draft {
  events: List
  open: List
  cost: number
}

function leastCosts({ eventCount, factor, low, high }: Family, costs: Float64Array): Float64Array {
  const least = new Float64Array(factor.length)
  least[NO_SETS] = Infinity
  least.set(costs.subarray(0, eventCount), FIRST_EVENT)
  for (let node = FIRST_EVENT + eventCount; node < factor.length; node++) {
    least[node] = Math.min(least[low[node]], least[factor[node]] + least[high[node]])
  }
  return least
}

function sortedEvents(list: List): number[] {
  const events: number[] = []
  for (let rest = list; rest; rest = rest.tail) events.push(rest.head)
  return Array.from(Int32Array.from(events).sort())
}

/**
 * The n sets with the least sum of finite costs, least first. Every node knows its cheapest set, so a draft is finished
 * by taking the better branch throughout, and each branch passed over waits in a queue at its exact cost.
 */
export function cheapest(family: Family, n: number, costs: Float64Array): number[][] {
  const { eventCount, factor, low, high, top } = family
  const least = leastCosts(family, costs)
  const drafts = new Queue<Draft>()
  if (top !== NO_SETS) drafts.push({ events: undefined, open: { head: top, tail: undefined }, cost: 0 }, 0)

  const sets: number[][] = []
  // Each draft gives a set at its cost, so none after the first n is ever needed.
  let cutoff = Infinity
  for (let draft = drafts.pop(); draft && sets.length < n; draft = drafts.pop()) {
    let { events, open } = draft
    while (open) {
      const node: number = open.head
      open = open.tail
      if (node === EMPTY_SET) continue
      if (node < FIRST_EVENT + eventCount) {
        events = { head: node - FIRST_EVENT, tail: events }
        continue
      }
      const having: List = { head: factor[node], tail: { head: high[node], tail: open } }
      const lacking: List = { head: low[node], tail: open }
      const saving = least[low[node]] - (least[factor[node]] + least[high[node]])
      const cost = draft.cost + Math.abs(saving)
      if (cost < cutoff) drafts.push({ events, open: saving >= 0 ? lacking : having, cost }, cost)
      if (drafts.size > 2 * n) cutoff = drafts.keepFirst(n)
      open = saving >= 0 ? having : lacking
    }
    sets.push(sortedEvents(events))
  }
  return sets
}

/** Dearer than any product of positive doubles, yet finite, so that sets of weight 0 still come in a sensible order. */
const COST_OF_ZERO = 1e10

/** Works on logarithms, so products that underflow keep their order. */
export function likeliest(family: Family, n: number, weights: Float64Array): number[][] {
  const costs = weights.map((weight) => (weight > 0 ? -Math.log(weight) : COST_OF_ZERO))
  return cheapest(family, n, costs)
    .map((events) => ({ events, product: events.reduce((product, event) => product * weights[event], 1) }))
    .sort((a, b) => b.product - a.product)
    .map(({ events }) => events)
}
