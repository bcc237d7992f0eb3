import type { ItemRef } from '../project/problems'
import type { Measure } from '../values/measure'

export interface Sensitivity {
  label: string
  item: ItemRef
  /** The change in availability for a relative change of the parameter: θ·∂A/∂θ, at nominal values. */
  effect: number
  /** The fraction by which the availability band narrows if this parameter is known exactly. */
  widthShare?: number
}

/** The parts of a result that only Markov models have. */
export interface MarkovFindings {
  states?: { id: string; probability: Measure }[]
  sensitivity?: Sensitivity[]
}
