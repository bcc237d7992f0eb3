import type { LambdaTauIndex } from '../logic/findings'
import type { Quantity } from '../values/types'
import type { AnalysisResult, MeasureName } from './result'

export interface MeasureInfo {
  label: string
  quantity: Quantity
}

export const MEASURES: Record<MeasureName, MeasureInfo> = {
  failureProbability: { label: 'Failure probability', quantity: 'probability' },
  successProbability: { label: 'Success probability', quantity: 'probability' },
  averageFailureProbability: { label: 'Average failure probability (PFDavg)', quantity: 'probability' },
  availability: { label: 'Availability', quantity: 'probability' },
  unavailability: { label: 'Unavailability', quantity: 'probability' },
  reliability: { label: 'Reliability', quantity: 'probability' },
  unreliability: { label: 'Unreliability', quantity: 'probability' },
  mttf: { label: 'MTTF', quantity: 'duration' },
  steadyAvailability: { label: 'Steady availability', quantity: 'probability' },
  steadyUnavailability: { label: 'Steady unavailability', quantity: 'probability' },
  failureFrequency: { label: 'Failure frequency', quantity: 'rate' },
  meanDownTime: { label: 'Mean down time', quantity: 'duration' },
  expectedOutput: { label: 'Expected output', quantity: 'number' },
  steadyOutput: { label: 'Steady output', quantity: 'number' },
}

export const LAMBDA_TAU_INDICES: Record<LambdaTauIndex, MeasureInfo> = {
  failureRate: { label: 'Failure rate', quantity: 'rate' },
  repairTime: { label: 'Repair time', quantity: 'duration' },
  mttf: MEASURES.mttf,
  mtbf: { label: 'MTBF', quantity: 'duration' },
  expectedFailures: { label: 'Expected failures', quantity: 'number' },
  reliability: MEASURES.reliability,
  availability: MEASURES.availability,
}

/** A measure's name as engineers use it: unavailability where things are repaired, unreliability where not. */
export function measureLabel(name: MeasureName, { meaning }: Pick<AnalysisResult, 'meaning'> = {}): string {
  if (meaning === undefined || meaning === 'probability') return MEASURES[name].label
  if (name === 'failureProbability') return MEASURES[meaning].label
  if (name === 'successProbability')
    return MEASURES[meaning === 'unavailability' ? 'availability' : 'reliability'].label
  return MEASURES[name].label
}
