import type { Interval } from './types'

export type CurveName = 'fuzzy' | 'inner' | 'outer' | 'inner-min' | 'inner-max' | 'outer-min' | 'outer-max'

/** How one end of an exact range was found. */
export interface Bound {
  status: 'proved' | 'searched'
  /** In a few words: "monotone", "every vertex", "branch and bound", "gradient search". */
  by: string
  /** The values that reach it, in the order of the result's `parameters`. */
  at?: number[]
}

/** The range of a measure over one box of parameters. */
export interface Range extends Interval {
  lowBound?: Bound
  highBound?: Bound
}

export interface Cut extends Range {
  alpha: number
}

export interface Curve {
  name: CurveName
  height: number
  centroid: number
  cuts: Cut[]
}

export interface Measure {
  nominal: number
  /** Empty when every input is a plain number. */
  curves: Curve[]
  /** The Karnik–Mendel interval of a two-layer result, and a point otherwise. */
  centroid: Interval
}
