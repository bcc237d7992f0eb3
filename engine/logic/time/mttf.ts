import type { Findings } from '../../analysis/result'
import { LimitError } from '../../project/problems'
import type { Run } from '../run'
import { integralMeasure, integrandAt } from './integralMeasure'
import { integrate, panelsBetween, type Integrand, type Panel } from './quadrature'

const GROWTH = 4
const [EARLIEST, LATEST] = [1e-290, 1e290]
/** The tail is dropped once time × reliability is this small beside its greatest value. */
const NEGLIGIBLE = 1e-30

/** Panels that grow by a constant factor, from where the reliability has hardly moved to where nothing is left. */
function lifePanels(reliability: Integrand, onsets: readonly number[]): Panel[] {
  const at = (time: number): number => reliability([time])[0]
  const start = at(0)
  let first = 1
  while (first > EARLIEST && at(first) < 0.99 * start) first /= GROWTH
  while (first < LATEST && start > 0 && at(GROWTH * first) >= 0.99 * start) first *= GROWTH
  const ends = [0, first]
  for (let [time, greatest] = [first, 0]; time < LATEST; ends.push((time *= GROWTH))) {
    const area = time * at(time)
    greatest = Math.max(greatest, area)
    if (area <= NEGLIGIBLE * greatest) break
  }
  return panelsBetween([...ends, ...onsets].sort((x, y) => x - y))
}

/**
 * MTTF = ∫ R(t) dt, for a coherent model in which nothing is repaired; infinite if the system may never fail.
 * A common-cause split holds only for small probabilities, and so gives no lifetime.
 */
export function mttfOf(run: Run): Findings['measures'] {
  const { sources } = run.logic
  const ages = sources.some(({ law }) => law.behaviour === 'unrepaired')
  if (!ages || !run.coherent || sources.some(({ law, split }) => law.behaviour === 'repaired' || split))
    return undefined
  const onsets = [...new Set(sources.flatMap(({ law }) => law.onset ?? []))]
  const lasts = (reliability: Integrand): boolean => reliability([Infinity])[0] > 0
  const take = (reliability: Integrand): number =>
    lasts(reliability) ? Infinity : integrate(reliability, lifePanels(reliability, onsets))
  const nominal = integrandAt(run, 'success', run.plan.nominal)
  const panels = lasts(nominal) ? [] : lifePanels(nominal, onsets)
  try {
    return { mttf: integralMeasure(run, { of: 'success', panels, take }, run.work).measure }
  } catch (thrown) {
    if (!(thrown instanceof LimitError)) throw thrown
    run.warn('part-left-out', `MTTF: left out. ${thrown.message}`)
    return undefined
  }
}
