import type { Findings } from '../../analysis/result'
import { LimitError } from '../../project/problems'
import { safetyIntegrity } from '../safetyIntegrity'
import { NAMED_WORK, type Run } from '../run'
import { integralMeasure, type TimeIntegral } from './integralMeasure'
import { graded, settlingTimes, smoothSpans } from './missionPanels'
import { integrate, type Panel } from './quadrature'

function missionAverage(run: Run): TimeIntegral {
  const { time } = run
  if (time === 0) return { of: 'failure', panels: [], take: (integrand) => integrand([0])[0] }
  const laws = run.logic.sources.map(({ law }) => law)
  const spans = smoothSpans(laws, time)
  const panelsAt = (point: Float64Array): Panel[] => graded(spans, settlingTimes(laws, point))
  return {
    of: 'failure',
    panels: panelsAt(run.plan.nominal),
    take: (integrand, point) => Math.min(1, integrate(integrand, panelsAt(point)) / time),
  }
}

/** PFDavg, the top's probability averaged over [0, time], and its SIL; only where a proof-tested component takes part. */
export function averageOf(run: Run): Findings {
  if (!run.logic.sources.some(({ law }) => law.schedule)) return {}
  try {
    const { measure, ranges } = integralMeasure(run, missionAverage(run), NAMED_WORK)
    return { measures: { averageFailureProbability: measure }, sil: safetyIntegrity(measure.nominal, ranges) }
  } catch (thrown) {
    if (!(thrown instanceof LimitError)) throw thrown
    run.warn('part-left-out', `Average probability: left out. ${thrown.message}`)
    return {}
  }
}
