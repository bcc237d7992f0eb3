import type { Method } from '../project/types'

/** Computed when no parts are named, where they apply. */
export const DEFAULT_PARTS = ['measures', 'cutSets', 'pathSets', 'importance', 'lambdaTau', 'states'] as const
/** Computed only when named. */
export const EXTRA_PARTS = ['overTime', 'sensitivity', 'nodes'] as const

export type Part = (typeof DEFAULT_PARTS)[number] | (typeof EXTRA_PARTS)[number]

export interface OverTimeRequest {
  /** The levels whose bands are wanted; 0 when left out. */
  alphas?: number[]
  /** About how many times to sample up to the mission time. */
  points?: number
  spacing?: 'linear' | 'logarithmic'
}

export interface AnalysisRequest {
  /** The first model when left out. */
  model?: string
  time?: number
  method?: Method
  alphas?: number[]
  parts?: Part[]
  /** How many cut sets and path sets to list. */
  cutSets?: number
  scenario?: string
  nodeBudget?: number
  overTime?: OverTimeRequest
}

/** A request with its defaults filled in and its values checked. */
export interface Settings {
  time: number | undefined
  method: Method
  alphas: number[]
  parts: ReadonlySet<Part>
  /** The parts were asked for by name, so one that does not apply deserves a warning. */
  partsNamed: boolean
  cutSets: number
  nodeBudget: number | undefined
  overTime: Required<OverTimeRequest>
}

export interface Progress {
  stage: string
  /** 0..1, where it is known. */
  fraction?: number
}

/** What a host may lend to a run. */
export interface RunContext {
  onProgress?: (progress: Progress) => void
  /** Kept by the host between runs and filled by the engine, so that a changed value never rebuilds a diagram. */
  cache?: Map<string, unknown>
}
