import type { RunContext } from '../analysis/request'
import type { Forest } from './diagram/forest'

/** A link of a network. It conducts unless the formula node `fails` is true. Junction 0 is `in`, junction 1 is `out`. */
export interface FormulaLink {
  from: number
  to: number
  fails: number
  oneWay: boolean
}

/** True means failed. Inputs are indices of earlier nodes, so one pass in order needs no recursion. */
export type FormulaNode =
  | { type: 'event'; event: number }
  | { type: 'constant'; failed: boolean }
  | { type: 'and' | 'or' | 'xor' | 'not'; inputs: number[] }
  | { type: 'atLeast'; k: number; inputs: number[] }
  | { type: 'network'; links: FormulaLink[] }

/** A Boolean failure function of the events 0 .. eventCount − 1. */
export interface Formula {
  eventCount: number
  nodes: FormulaNode[]
  top: number
}

/** Failure and success are carried apart, so that 1e-24 keeps its digits on either side. */
export interface Chance {
  failure: number
  success: number
}

/** A chance for each event. */
export interface EventChances {
  failure: Float64Array
  success: Float64Array
}

/** For each event: P₁ and P₀, the top's probability with the event certain or impossible, and P₁ − P₀. */
export interface Cofactors {
  failed: Float64Array
  working: Float64Array
  birnbaum: Float64Array
}

/** Minimal cut or path sets, held as a zero-suppressed diagram and never as a list. */
export interface SetFamily {
  /** Indexed by order. */
  countByOrder(): bigint[]
  /** The n sets with the greatest product of weights, greatest first. */
  likeliest(n: number, weights: Float64Array): number[][]
  shortest(n: number): number[][]
  /** Σ over the sets of Π weights. `gradient` receives the derivative by each weight. */
  sumOfProducts(weights: Float64Array, gradient?: Float64Array): number
  /** Σ over the sets of Σᵢ ratesᵢ Π_{j≠i} weightsⱼ, with its derivatives by each weight and each rate. */
  sumOfRates(
    weights: Float64Array,
    rates: Float64Array,
    gradient?: { weights: Float64Array; rates: Float64Array },
  ): number
}

/** A formula, built once and evaluated for every cut, time and what-if. */
export interface Diagram {
  readonly nodeCount: number
  readonly forest: Forest
  probability(events: EventChances): Chance
  /** Many evaluations in one walk. */
  probabilities(batch: readonly EventChances[]): Chance[]
  cofactors(events: EventChances): Cofactors
  /** With negation, the negated events are dropped from each set. */
  cutSets(): SetFamily
  /** For coherent formulas only. */
  pathSets(): SetFamily
}

export interface BuildOptions extends RunContext {
  nodeBudget?: number
}
