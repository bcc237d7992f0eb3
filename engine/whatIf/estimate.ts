import { isSearched, wholeBand } from '../values/bands'
import type { Measure } from '../values/measure'
import type { Interval } from '../values/types'

/** A measure in brief: its nominal value and, where the inputs have width, its whole band. */
export interface Estimate {
  nominal: number
  band?: Interval
  searched?: boolean
}

export function estimateOf(measure: Measure): Estimate {
  const band = wholeBand(measure)
  return { nominal: measure.nominal, ...(band && { band }), ...(isSearched(measure) && { searched: true }) }
}

/** Applies a monotone function. */
export function mapEstimate({ nominal, band, ...rest }: Estimate, change: (x: number) => number): Estimate {
  const ends = band && [change(band.low), change(band.high)]
  return {
    ...rest,
    nominal: change(nominal),
    ...(ends && { band: { low: Math.min(...ends), high: Math.max(...ends) } }),
  }
}
