import type { Box } from '../../values/cutPlan'
import type { Bound, Range } from '../../values/measure'
import type { Logic } from '../compile/logic'
import type { Chance, Diagram, EventChances } from '../kernel'

/** Finding every event's P₁ and P₀, in evaluations. */
export const COFACTORS_COST = 10

/** One evaluation of the diagram with its events' chances, in visits to nodes. */
export function evaluationCost({ nodeCount }: Diagram, { events }: Logic): number {
  return nodeCount + 10 * events.length + 100
}

export interface Query {
  box: Box
  time: number
}

/** One end of the top's range. Under the exact method it says how it was found. */
export interface End extends Chance {
  bound?: Bound
}

/** `low` is the end of least failure. */
export interface ChanceRange {
  low: End
  high: End
}

/** For each event, the range of the top's failure probability once that event's chance is replaced. */
export interface Replaced extends Box {
  /** Taken at the points where the unchanged top has its extremes, which need not be the extremes any longer. */
  approximate: boolean
}

/** One of the two methods. */
export interface Solver {
  /** What one evaluation costs, in visits to nodes. */
  readonly cost: number
  /** The top's chance at the nominal point. */
  nominal(point: Float64Array, times: readonly number[]): Chance[]
  ranges(queries: readonly Query[]): ChanceRange[]
  /** Nothing when it would take more than `work` steps, a step being about one visit to a node. */
  replacingEach(queries: readonly Query[], replacements: EventChances, work: number): Replaced[] | undefined
}

/** A range of failure probabilities, or of their complements, whose ends change places. */
export function rangeOf({ low, high }: ChanceRange, side: keyof Chance): Range {
  const [least, most] = side === 'failure' ? [low, high] : [high, low]
  const range = { low: Math.min(least[side], most[side]), high: most[side] }
  return least.bound && most.bound ? { ...range, lowBound: least.bound, highBound: most.bound } : range
}
