import type { ItemRef } from '../project/problems'
import type { Measure } from '../values/measure'
import type { Interval } from '../values/types'
import type { TransientMethod } from './solve/series'

export interface Sensitivity {
  label: string
  item: ItemRef
  /** The change in availability for a relative change of the parameter: θ·∂A/∂θ, at nominal values. */
  effect: number
  /** The fraction by which the availability band narrows if this parameter is known exactly. */
  widthShare?: number
}

/** Proved bounds, rounding aside, on the errors of the nominal solves whose own methods give only an estimate. */
export interface ErrorBounds {
  /** On the absolute errors of the probabilities at the time, summed over all states. */
  atTime?: number
  /** The same for the long run. */
  longRun?: number
  /** On the relative error of the mean time to failure. */
  mttf?: number
}

/** How the probabilities at a time were found, and the method's error: a bound, or else an estimate. */
export interface SolverNote {
  method: TransientMethod
  error: number
  isBound: boolean
  bounds?: ErrorBounds
}

/** The widest availability band by both methods. It stands in a result only where they differ much. */
export interface MethodGap {
  exact: Interval
  /** Left out where classic has no answer. */
  classic?: Interval
  /** How they differ and why, in a few sentences. */
  explanation: string
}

/** The parts of a result that only Markov models have. */
export interface MarkovFindings {
  states?: { id: string; probability: Measure }[]
  /** Greatest effect first. */
  sensitivity?: Sensitivity[]
  solver?: SolverNote
  methodGap?: MethodGap
}
