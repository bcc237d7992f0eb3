import { MEASURES } from '../analysis/labels'
import type { MeasureName } from '../analysis/result'
import { formatNumber } from '../values/text/format'
import type { ComparedCase } from './compare'
import { estimateOf, type Estimate } from './estimate'
import { measureTitle } from './leading'
import { formatMoney } from './outage'

export interface ComparisonCell {
  estimate: Estimate
  nominal: string
  band?: string
  /** Of the nominal value, from the base's: "−0.0012 (−48 %)". */
  change?: string
  trend?: 'better' | 'worse'
}

export interface ComparisonRow {
  key: MeasureName | 'downtime' | 'cost'
  label: string
  /** One for each case; missing where a case lacks the measure. */
  cells: (ComparisonCell | undefined)[]
}

const MORE_IS_BETTER = /^(success|availability|reliability|mttf|steadyAvailability|expectedOutput|steadyOutput)/
/** Below this relative size a difference is rounding. */
const SAME = 1e-12

export function moreIsBetter(measure: string): boolean {
  return MORE_IS_BETTER.test(measure)
}

function changeInWords(before: number, after: number, write: (x: number) => string): string {
  const [sign, ratio] = [after > before ? '+' : '−', after / before]
  const amount = sign + write(Math.abs(after - before))
  if (!Number.isFinite(ratio) || !Number.isFinite(before)) return amount
  if (ratio >= 10) return `${amount} (× ${formatNumber(ratio, 2)})`
  const percent = Math.abs(ratio - 1) * 100
  if (percent < 0.01) return amount
  return `${amount} (${sign}${formatNumber(Number(formatNumber(percent / 100, 3)) * 100, 10)} %)`
}

function rowOf(
  key: ComparisonRow['key'],
  label: string,
  estimates: (Estimate | undefined)[],
  write: (x: number) => string,
): ComparisonRow {
  const before = estimates[0]?.nominal
  const cells = estimates.map((estimate, index): ComparisonCell | undefined => {
    if (!estimate) return undefined
    const { nominal, band, searched } = estimate
    const cell = {
      estimate,
      nominal: write(nominal),
      ...(band &&
        write(band.low) !== write(band.high) && {
          band: `${write(band.low)} to ${write(band.high)}${searched ? ' (searched)' : ''}`,
        }),
    }
    if (index === 0 || before === undefined) return cell
    if (nominal === before || Math.abs(nominal - before) < SAME * Math.min(before, nominal))
      return { ...cell, change: 'no change' }
    const trend = nominal > before === moreIsBetter(key) ? 'better' : 'worse'
    return { ...cell, change: changeInWords(before, nominal, write), trend }
  })
  return { key, label, cells }
}

/** The cases side by side: a row for each measure that any of them has, then downtime and cost. */
export function comparisonRows(
  cases: readonly ComparedCase[],
  { digits, currency }: { digits?: number; currency?: string } = {},
): ComparisonRow[] {
  const first = cases.find(({ result }) => result)?.result
  if (!first) return []
  const write = (x: number): string => formatNumber(x, digits)
  const measures = (Object.keys(MEASURES) as MeasureName[]).map((name) => {
    const estimates = cases
      .map(({ result }) => result?.measures?.[name])
      .map((measure) => measure && estimateOf(measure))
    return rowOf(name, measureTitle(name, first), estimates, write)
  })
  const downtimes = cases.map(({ outage }) => outage?.downtimeHours)
  const costs = cases.map(({ outage }) => outage?.cost)
  return [
    ...measures,
    rowOf('downtime', 'Downtime a year (h)', downtimes, write),
    rowOf('cost', `Outage cost a year${currency ? ` (${currency})` : ''}`, costs, formatMoney),
  ].filter(({ cells }) => cells.some((cell) => cell))
}
