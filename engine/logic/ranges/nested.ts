import { measureFrom, type CutPlan } from '../../values/cutPlan'
import type { Measure, Range } from '../../values/measure'

/** A point of a higher cut lies in every lower one, so a searched end takes it over where it is the better. */
export function nestedMeasure(plan: CutPlan, nominal: number, found: readonly Range[]): Measure {
  const ranges = found.map((range) => ({ ...range }))
  for (const { levels } of plan.curves) {
    for (let level = levels.length - 2; level >= 0; level--) {
      const [outer, inner] = [ranges[levels[level].box], ranges[levels[level + 1].box]]
      if (outer.lowBound?.status === 'searched' && inner.low < outer.low) {
        Object.assign(outer, { low: inner.low, lowBound: { ...outer.lowBound, at: inner.lowBound?.at } })
      }
      if (outer.highBound?.status === 'searched' && inner.high > outer.high) {
        Object.assign(outer, { high: inner.high, highBound: { ...outer.highBound, at: inner.highBound?.at } })
      }
    }
  }
  return measureFrom(plan, nominal, ranges)
}
