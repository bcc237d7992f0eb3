import type { LogicFindings } from '../logic/findings'
import type { MarkovFindings } from '../markov/findings'
import type { ItemRef } from '../project/problems'
import type { Method, TimeUnit } from '../project/types'
import type { Measure } from '../values/measure'
import type { Interval } from '../values/types'

export type MeasureName =
  | 'failureProbability'
  | 'successProbability'
  | 'averageFailureProbability'
  | 'availability'
  | 'unavailability'
  | 'reliability'
  | 'unreliability'
  | 'mttf'
  | 'steadyAvailability'
  | 'steadyUnavailability'
  | 'failureFrequency'
  | 'meanDownTime'
  | 'expectedOutput'
  | 'steadyOutput'

export interface Warning {
  code: string
  message: string
  item?: ItemRef
}

/** An input with width. A bound's `at` lists values in the order of a result's `parameters`. */
export interface UncertainParameter {
  label: string
  item: ItemRef
  nominal: number
}

export interface TimeSeries {
  measure: MeasureName
  /** Not decreasing. A time stands twice where the curve jumps, as at a proof test. */
  times: number[]
  nominal: number[]
  /** For each α asked for, the hull of the curves that reach it. */
  bands: { alpha: number; ranges: Interval[]; searched: boolean }[]
}

/** What a solver returns. */
export interface Findings extends LogicFindings, MarkovFindings {
  measures?: Partial<Record<MeasureName, Measure>>
  overTime?: TimeSeries[]
}

export interface AnalysisResult extends Findings {
  model: string
  method: Method
  time?: number
  timeUnit: TimeUnit
  scenario?: string
  /** Some input is a two-shape vague number, so the curves read as membership and non-membership. */
  twoShapes?: boolean
  parameters?: UncertainParameter[]
  warnings: Warning[]
}
