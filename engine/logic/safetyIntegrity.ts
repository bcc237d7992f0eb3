import type { Interval } from '../values/types'
import type { SafetyIntegrity } from './findings'

/** IEC 61508, low-demand mode: a function has a level when its PFDavg is below that level's limit. */
export const SIL_LIMITS: readonly { level: number; below: number }[] = [
  { level: 4, below: 1e-4 },
  { level: 3, below: 1e-3 },
  { level: 2, below: 1e-2 },
  { level: 1, below: 1e-1 },
]

function levelOf(average: number): number {
  return SIL_LIMITS.find(({ below }) => average < below)?.level ?? 0
}

export function safetyIntegrity(nominal: number, ranges: readonly Interval[]): SafetyIntegrity {
  return {
    nominal: levelOf(nominal),
    supported: levelOf(ranges.reduce((most, { high }) => Math.max(most, high), nominal)),
    best: levelOf(ranges.reduce((least, { low }) => Math.min(least, low), nominal)),
  }
}
