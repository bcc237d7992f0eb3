import type { Target } from '../project/types'
import type { Estimate } from './estimate'
import { outcomeOn, type Verdict } from './verdict'

/** Neighbouring points of a sweep that share a verdict. `from` and `to` are points that were computed. */
export interface Stretch {
  outcome: Verdict['outcome']
  from: number
  to: number
}

export function outcomeAt({ nominal, band }: Estimate, target: Target): Verdict['outcome'] {
  return outcomeOn(band ?? { low: nominal, high: nominal }, target)
}

export function stretchesOf(values: readonly number[], estimates: readonly Estimate[], target: Target): Stretch[] {
  const stretches: Stretch[] = []
  for (const [index, value] of values.entries()) {
    const [outcome, last] = [outcomeAt(estimates[index], target), stretches.at(-1)]
    if (last?.outcome === outcome) last.to = value
    else stretches.push({ outcome, from: value, to: value })
  }
  return stretches
}
