import type { Box } from '../../values/cutPlan'
import type { Interval } from '../../values/types'
import type { Source } from '../compile/logic'
import type { Importance } from '../findings'
import type { Query } from '../ranges/solver'
import type { Run } from '../run'

/** A band this narrow, relative to its value, is rounding. */
const LEAST_WIDTH = 1e-13
/** What ranging once more over a box takes, in evaluations. */
const RANGING_COST = 50

function widthOf(ranges: readonly Interval[]): number {
  return Math.max(...ranges.map(({ high }) => high)) - Math.min(...ranges.map(({ low }) => low))
}

function pinned({ box, time }: Query, parameters: readonly number[], nominal: Float64Array): Query {
  const narrower: Box = { low: box.low.slice(), high: box.high.slice() }
  for (const index of parameters) narrower.low[index] = narrower.high[index] = nominal[index]
  return { box: narrower, time }
}

/**
 * Adds `widthShare`: the fraction by which the whole band, at α = 0, narrows when one input is fixed at its nominal
 * value. The members of a common-cause group have one input between them, and its shared events the factors.
 */
export function addWidthShares(run: Run, rows: Importance[]): void {
  const { plan, solver, logic } = run
  const bases = [...new Set(plan.curves.map(({ levels }) => run.queryFor(plan.boxes[levels[0].box])))]
  if (bases.length === 0) return
  const bandOf = (queries: Query[]): Interval[] =>
    solver.ranges(queries).map(({ low, high }) => ({ low: low.failure, high: high.failure }))
  const band = bandOf(bases)
  const width = widthOf(band)
  const hasWidth = width > LEAST_WIDTH * band[0].high
  if (!hasWidth && band[0].high > 1 - LEAST_WIDTH) {
    return run.warn('part-left-out', 'The shares of the width are left out, because failure is all but certain.')
  }
  const shareFor = (narrower: readonly Interval[]): number => Math.min(1, Math.max(0, 1 - widthOf(narrower) / width))
  const replaced = hasWidth ? solver.replacingEach(bases, run.chances, run.work) : []
  const uncertain = new Set(run.study.uncertain)
  const varies = (parameters: readonly number[]): boolean =>
    hasWidth && parameters.some((index) => uncertain.has(index))
  const hasChains = logic.sources.some(({ law }) => law.costly)
  // Replacing one event's chance stands for fixing its parameters only while they feed nothing else.
  const isTied = ({ split }: Source): boolean => split !== undefined || (hasChains && run.exact.shared.size > 0)
  const affordable = logic.sources.filter(isTied).length * 4 * bases.length * RANGING_COST * solver.cost <= run.work
  const byPinning = (parameters: readonly number[]): number | undefined => {
    if (!varies(parameters)) return 0
    return affordable ? shareFor(bandOf(bases.map((query) => pinned(query, parameters, plan.nominal)))) : undefined
  }
  const byReplacing = ({ law, events: [event] }: Source): number | undefined => {
    if (!varies(law.parameters)) return 0
    return replaced && shareFor(replaced.map(({ low, high }) => ({ low: low[event], high: high[event] })))
  }
  for (const source of logic.sources) {
    const own = isTied(source) ? byPinning(source.law.parameters) : byReplacing(source)
    const ofFactors = source.split && byPinning(source.split.factors)
    for (const event of source.events) {
      const share = logic.events[event].level > 1 ? ofFactors : own
      if (share !== undefined) rows[event].widthShare = share
    }
  }
  if (rows.some(({ widthShare }) => widthShare === undefined)) {
    run.warn('part-left-out', 'Some shares of the width are left out, because the model is too large.')
  } else if (replaced?.some(({ approximate }) => approximate)) {
    run.warn(
      'importance-approximate',
      'The shares of the width are approximate: their bounds are not proved for each input.',
    )
  }
}
