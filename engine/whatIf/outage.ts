import type { AnalysisResult } from '../analysis/result'
import { isNumber } from '../project/unknownData'
import { formatNumber } from '../values/text/format'
import { estimateOf, mapEstimate, type Estimate } from './estimate'

const HOURS_A_YEAR = 8760

export interface YearlyOutage {
  downtimeHours: Estimate
  cost?: Estimate
  /** What was taken as the share of time down; it continues "8760 h times …". */
  basis: string
}

function shareOfTimeDown({
  measures = {},
  meaning,
  time = 0,
  timeUnit,
}: AnalysisResult): [Estimate, string] | undefined {
  const { steadyUnavailability, steadyAvailability, averageFailureProbability, failureProbability } = measures
  const mission = `${formatNumber(time, 6)} ${timeUnit}`
  // A chain that ends in a down state has no outages, only an end.
  if (steadyAvailability?.nominal === 0) return undefined
  if (steadyUnavailability) return [estimateOf(steadyUnavailability), 'the steady unavailability']
  if (averageFailureProbability)
    return [estimateOf(averageFailureProbability), `the mean unavailability over ${mission}`]
  if (!failureProbability || meaning === 'unreliability') return undefined
  const basis =
    meaning === 'unavailability'
      ? `the unavailability at ${mission}`
      : 'the failure probability, read as a share of time'
  return [estimateOf(failureProbability), basis]
}

/** Expected downtime and cost a year. Undefined where nothing is repaired, so that an outage has no length. */
export function yearlyOutage(result: AnalysisResult, costPerHour: number | undefined): YearlyOutage | undefined {
  const found = shareOfTimeDown(result)
  if (!found) return undefined
  const downtimeHours = mapEstimate(found[0], (share) => share * HOURS_A_YEAR)
  const isPriced = isNumber(costPerHour) && costPerHour >= 0
  return {
    downtimeHours,
    ...(isPriced && { cost: mapEstimate(downtimeHours, (hours) => hours * costPerHour) }),
    basis: found[1],
  }
}

/** Money to three significant digits, with thousands set apart. */
export function formatMoney(amount: number): string {
  return amount.toLocaleString('en-US', { maximumSignificantDigits: 3 })
}

function withBand({ nominal, band }: Estimate, write: (x: number) => string, unit = ''): string {
  const range = band && write(band.low) !== write(band.high) ? ` (${write(band.low)} to ${write(band.high)})` : ''
  return `${write(nominal)}${unit && ` ${unit}`}${range}`
}

/** "21 h (9 to 60), costing 42,000 EUR (18,000 to 120,000)" */
export function outageInWords({ downtimeHours, cost }: YearlyOutage, currency?: string): string {
  const downtime = withBand(downtimeHours, (hours) => formatNumber(hours, 3), 'h')
  return cost ? `${downtime}, costing ${withBand(cost, formatMoney, currency)}` : downtime
}
