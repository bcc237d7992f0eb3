import { isSearched, wholeBand, type AnalysisResult, type Measure } from '@engine'
import { showNumber } from '@/store'

/** A count of any size, in groups of three digits. */
export function showCount(count: string): string {
  return count.length > 4 ? count.replace(/\B(?=(\d{3})+$)/g, '\u202f') : count
}

export function withUnit(text: string, unit: string): string {
  return unit ? `${text} ${unit}` : text
}

export function bandText(measure: Measure): string | undefined {
  const band = wholeBand(measure)
  return band && `${showNumber(band.low)} to ${showNumber(band.high)}`
}

/** Whether an exact measure's bounds are all proved; nothing for a plain number or a classic result. */
export function boundsStatus(measure: Measure): 'proved' | 'searched' | undefined {
  if (!measure.curves.some(({ cuts }) => cuts[0].lowBound)) return undefined
  return isSearched(measure) ? 'searched' : 'proved'
}

export function messagesOf(result: AnalysisResult | undefined, ...codes: string[]): string[] {
  return (result?.warnings ?? []).filter(({ code }) => codes.includes(code)).map(({ message }) => message)
}
