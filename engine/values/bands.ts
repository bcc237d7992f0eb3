import type { Curve, Cut, Measure } from './measure'
import type { Interval } from './types'

function hull(cuts: Cut[]): Interval | undefined {
  if (cuts.length === 0) return undefined
  return { low: Math.min(...cuts.map(({ low }) => low)), high: Math.max(...cuts.map(({ high }) => high)) }
}

/** The whole band: the hull of the curves' lowest cuts, which are at α = 0 when that level was asked for. */
export function wholeBand({ curves }: Measure): Interval | undefined {
  return hull(curves.map(({ cuts }) => cuts[0]))
}

/** The most plausible values: the hull of the curves' top cuts. */
export function plausibleBand({ curves }: Measure): Interval | undefined {
  return hull(curves.map(({ cuts }) => cuts[cuts.length - 1]))
}

/** Whether some bound is only the best point found. */
export function isSearched({ curves }: Measure): boolean {
  return curves.some(({ cuts }) =>
    cuts.some(({ lowBound, highBound }) => lowBound?.status === 'searched' || highBound?.status === 'searched'),
  )
}

/** Two-shape vague numbers read as membership and non-membership; the latter's β-cut is the outer cut at α = 1 − β. */
export function curveLabel({ name }: Pick<Curve, 'name'>, twoShapes = false): string {
  if (name === 'fuzzy') return 'Fuzzy number'
  const [layer, end] = name.split('-')
  const names = twoShapes ? ['Membership', 'Non-membership'] : ['Inner', 'Outer']
  return names[layer === 'inner' ? 0 : 1] + (end ? `, ${end === 'min' ? 'least' : 'greatest'} height` : '')
}
