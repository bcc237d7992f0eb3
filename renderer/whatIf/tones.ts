import type { Verdict } from '@engine'

export const TONES: Record<Verdict['outcome'], string> = { met: 'success', missed: 'error', undecided: 'warning' }
