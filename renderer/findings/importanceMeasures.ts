import type { Importance } from '@engine'

export type Ranking = 'criticality' | 'birnbaum' | 'diagnostic' | 'raw' | 'rrw' | 'fii' | 'widthShare'

export interface RankingInfo {
  key: Ranking
  title: string
  hint: string
  /** It says nothing while every input is a plain number. */
  needsWidth?: true
}

export const RANKINGS: readonly RankingInfo[] = [
  {
    key: 'criticality',
    title: 'Criticality',
    hint: 'The share of the top that goes if this never fails (Fussell–Vesely)',
  },
  { key: 'birnbaum', title: 'Birnbaum', hint: 'The top with this failed, less the top with it working' },
  { key: 'diagnostic', title: 'Diagnostic', hint: 'The probability that this has failed, given the top event' },
  { key: 'raw', title: 'RAW', hint: 'Risk achievement worth: the factor by which the top rises while this is failed' },
  { key: 'rrw', title: 'RRW', hint: 'Risk reduction worth: the factor by which the top falls if this never fails' },
  {
    key: 'fii',
    title: 'FII',
    hint: 'Fuzzy importance index: 1 for the event whose absence changes the fuzzy top most',
    needsWidth: true,
  },
  {
    key: 'widthShare',
    title: 'Share of the width',
    hint: 'How much the band narrows if this input is known exactly',
    needsWidth: true,
  },
]

export function rankedBy(rows: readonly Importance[], key: Ranking): Importance[] {
  return [...rows].sort((one, other) => (other[key] ?? -Infinity) - (one[key] ?? -Infinity) || 0)
}

/**
 * Each event's shade from 0 to 1. The two ratios start at 1 and span decades, and FII crowds towards 1. The square root
 * keeps the runners-up visible.
 */
export function shadesOf(rows: readonly Importance[], key: Ranking): number[] {
  const sizes = rows.map((row) => Math.abs(key === 'raw' || key === 'rrw' ? Math.log(row[key]) : (row[key] ?? 0)))
  const finite = sizes.filter(Number.isFinite)
  const most = finite.reduce((greatest, size) => Math.max(greatest, size), 0)
  const least = key === 'fii' ? finite.reduce((smallest, size) => Math.min(smallest, size), most) : 0
  return sizes.map((size) => (size === Infinity ? 1 : most > least ? Math.sqrt((size - least) / (most - least)) : 0))
}
