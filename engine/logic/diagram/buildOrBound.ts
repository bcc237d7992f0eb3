import { LimitError } from '../../project/problems'
import type { Interval } from '../../values/types'
import type { BuildOptions, Diagram, EventChances, Formula } from '../kernel'
import { buildBounds, failureBetween } from './bound/buildBounds'
import { budgetOf, withinMemory } from './budget'
import { buildDiagram } from './buildDiagram'
import { cached } from './diagramCache'
import { graphOf } from './formula/fromFormula'
import { simplify } from './formula/simplify'

/** A network cannot be pruned, so one that is too large is given up early. */
const NETWORK_SHARE = 1 / 16
const DIGITS = 4
/** More than the rounding error of an evaluation. */
const SLACK = 1e-10

/** Proved bounds on the probability of failure, for a formula that is too large to be built. */
export function failureBounds(formula: Formula, events: EventChances, options: BuildOptions = {}): Interval {
  const nodeBudget = budgetOf(options)
  const bounds = cached(options.cache, `bounds ${nodeBudget}`, formula, () => {
    options.onProgress?.({ stage: 'Bounding the probability' })
    const graph = simplify(graphOf(formula, NETWORK_SHARE * nodeBudget))
    return withinMemory(nodeBudget, () => buildBounds(graph, events, nodeBudget))
  })
  return failureBetween(bounds, events)
}

/** Rounds away from the true value, so that a bound stays one. */
function outwards(bound: number, direction: -1 | 1): string {
  const safe = Math.min(1, bound * (1 + direction * SLACK))
  const nearest = safe.toExponential(DIGITS - 1)
  if (direction * (Number(nearest) - safe) >= 0) return nearest
  const lastDigit = 10 ** (Math.floor(Math.log10(safe)) - DIGITS + 1)
  return (Number(nearest) + direction * lastDigit).toExponential(DIGITS - 1)
}

function boundsInWords(formula: Formula, events: EventChances, options: BuildOptions): string {
  try {
    const { low, high } = failureBounds(formula, events, options)
    if (low === 0 && high === 1) return ''
    return (
      ' Proved bounds, not the exact value: at nominal values the probability of failure lies ' +
      `between ${outwards(low, -1)} and ${outwards(high, 1)}.`
    )
  } catch (thrown) {
    if (thrown instanceof LimitError) return ''
    throw thrown
  }
}

/** Like `buildDiagram`, but a refusal also says what can be proved about the probability at nominal values. */
export function buildOrBound(formula: Formula, nominal: () => EventChances, options: BuildOptions): Diagram {
  try {
    return buildDiagram(formula, options)
  } catch (refusal) {
    if (!(refusal instanceof LimitError)) throw refusal
    throw new LimitError(refusal.message + boundsInWords(formula, nominal(), options))
  }
}
