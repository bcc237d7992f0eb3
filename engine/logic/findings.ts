import type { Measure } from '../values/measure'

export interface MinimalSet {
  events: string[]
  /** Cut sets only: at nominal values, and as a share of the top probability. */
  probability?: number
  share?: number
}

/** Counts are decimal strings, since they pass 2^53. */
export interface MinimalSets {
  count: string
  byOrder: Record<string, string>
  top: MinimalSet[]
}

export interface Importance {
  id: string
  /** The group, for an event that fails several of its members at once. */
  commonCause?: string
  probability: number
  birnbaum: number
  criticality: number
  diagnostic: number
  raw: number
  rrw: number
  fii?: number
  /** The fraction by which the result's band narrows if this input (of a common cause: its factors) is known exactly. */
  widthShare?: number
  /** The top event's probability if this event could not happen. */
  topWithout?: Measure
}

export type LambdaTauIndex =
  'failureRate' | 'repairTime' | 'mttf' | 'mtbf' | 'expectedFailures' | 'reliability' | 'availability'

/** IEC 61508 low-demand levels; 0 stands for none. */
export interface SafetyIntegrity {
  nominal: number
  /** The level that the whole band supports. */
  supported: number
  /** The level at the band's favourable end: above `supported` when the band straddles a boundary. */
  best: number
}

/** The nominal failure probability of a gate or event (by id) or a block (by path). */
export interface NodeProbability {
  kind: 'gate' | 'component' | 'block'
  id: string
  probability: number
  /** 1 − probability, with its own digits. */
  success: number
  /** Its inputs were taken as independent although they share events, because the exact value would take too long. */
  approximate?: true
}

/** The parts of a result that only trees and block diagrams have. */
export interface LogicFindings {
  /** What an engineer would call the failure probability, given which of the components are repaired. */
  meaning?: 'unavailability' | 'unreliability' | 'probability'
  cutSets?: MinimalSets & { singlePoints: string[] }
  pathSets?: MinimalSets
  /** The most critical first. */
  importance?: Importance[]
  lambdaTau?: Record<LambdaTauIndex, Measure>
  sil?: SafetyIntegrity
  nodes?: NodeProbability[]
}
