import {
  formatNumber,
  measureLabel,
  MEASURES,
  unitLabel,
  type AnalysisResult,
  type Interval,
  type MeasureName,
  type Method,
} from '@engine'
import { METHODS } from '@/store'

export function methodName(method: Method | undefined): string {
  return METHODS.find(({ value }) => value === method)?.label ?? ''
}

export function measureWithUnit(name: MeasureName, result: AnalysisResult): string {
  const unit = unitLabel(MEASURES[name].quantity, result.timeUnit)
  return measureLabel(name, result) + (unit && ` (${unit})`)
}

export function rangeText({ low, high }: Interval, digits: number): string {
  return [...new Set([low, high].map((end) => formatNumber(end, digits)))].join(' to ')
}
