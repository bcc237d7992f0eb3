import type { Importance } from '../findings'
import type { Run } from '../run'
import { addFuzzyImportance } from './fuzzyImportance'
import { addWidthShares } from './widthShare'

/** A positive number over 0 is infinite; what 0/0 stands for depends on the measure. */
function ratio(top: number, bottom: number, zeroOverZero: number): number {
  return top === 0 && bottom === 0 ? zeroOverZero : top / bottom
}

/** Every event's importance, the most critical first. The classical measures are exact under both methods. */
export function importanceOf(run: Run): Importance[] {
  const { events, sources } = run.logic
  const { failed, working, birnbaum } = run.diagram.cofactors(run.chances)
  const top = run.top.failure
  const rows = events.map(({ id, source, level }, event): Importance => {
    const probability = run.chances.failure[event]
    return {
      id,
      ...(level > 1 && { commonCause: sources[source].id }),
      probability,
      birnbaum: birnbaum[event],
      // P − P₀ is q·(P₁ − P₀), which keeps its digits where the two are close.
      criticality: working[event] === 0 && top > 0 ? 1 : Math.min(1, ratio(probability * birnbaum[event], top, 0)),
      diagnostic: Math.min(1, ratio(probability * failed[event], top, 0)),
      raw: ratio(failed[event], top, 1),
      rrw: ratio(top, working[event], 1),
    }
  })
  const ranked = [...rows.keys()].sort(
    (one, other) => rows[other].criticality - rows[one].criticality || rows[other].birnbaum - rows[one].birnbaum || 0,
  )
  addFuzzyImportance(run, rows, ranked, working)
  addWidthShares(run, rows)
  return ranked.map((event) => rows[event])
}
