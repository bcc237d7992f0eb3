import type { Judgement, Value } from '../values/types'
import type { DataField } from './componentFields'

export type TimeUnit = 's' | 'min' | 'h' | 'd' | 'yr'
export type Method = 'exact' | 'classic'

export interface Named {
  id: string
  name?: string
  notes?: string
}

export type ComponentKind =
  'probability' | 'reliability' | 'rate' | 'repairable' | 'tested' | 'weibull' | 'switch' | 'model'

/** The rest of Open-PSA's eleven-argument periodic test. */
export interface TestDetails {
  /** λ*: the failure rate while under test. */
  failureRateInTest?: number
  /** γ: the probability that the test itself fails the component. */
  failsAtTest?: number
  /** π */
  duration?: number
  /** x */
  availableInTest?: boolean
  /** σ: the probability that one test finds a failure. */
  detection?: number
  /** ω: the probability that it is failed when put back after a test or a repair. */
  badRestart?: number
}

/** Every field is optional, because an unfinished project is a legal one. `COMPONENT_FIELDS` says which kind uses which. */
export interface FailureData {
  kind: ComponentKind
  probability?: Value
  reliability?: Value
  failureRate?: Value
  repairTime?: Value
  repairRate?: Value
  /** The probability of being failed at time 0 (γ of Open-PSA's GLM). */
  failsAtStart?: Value
  testInterval?: number
  firstTest?: number
  /** The share of the failure rate that a proof test can reveal; the rest stays hidden for the whole mission. */
  testCoverage?: Value
  testDetails?: TestDetails
  scale?: Value
  shape?: Value
  /** The time before which a Weibull component cannot fail. */
  location?: number
  failed?: boolean
  model?: string
}

export interface Component extends Named, FailureData {
  /** Where the data comes from. */
  source?: string
}

export type CommonCauseModel = 'beta' | 'mgl' | 'alpha' | 'phi'

export interface CommonCause extends Named {
  members: string[]
  /** `beta` when left out. */
  model?: CommonCauseModel
  beta?: Value
  /** For n members. MGL: levels 2..n (β, γ, δ …). Alpha and phi: levels 1..n. Levels left off the end are 0. */
  factors?: Value[]
}

export interface Target {
  /** A key of a result's `measures`. */
  measure: string
  atLeast?: number
  atMost?: number
}

interface ModelBase extends Named {
  time?: number
  target?: Target
  /** The cost of one hour's outage, in the project's `currency`. */
  outageCostPerHour?: number
}

export type GateType = 'and' | 'or' | 'atLeast' | 'not' | 'nand' | 'nor' | 'xor'

export interface Gate extends Named {
  type: GateType
  inputs: string[]
  k?: number
}

export interface FaultTree extends ModelBase {
  kind: 'faultTree'
  top?: string
  gates: Gate[]
}

export interface Link {
  from: string
  to: string
  block: Block
  oneWay?: boolean
}

export type Block =
  | string
  | { series: Block[]; name?: string }
  | { parallel: Block[]; name?: string }
  | { atLeast: number; of: Block[]; name?: string }
  | { network: Link[]; name?: string }

export interface BlockDiagram extends ModelBase {
  kind: 'blockDiagram'
  structure?: Block
}

export interface State extends Named {
  up: boolean
  initial?: Value
  /** The output in this state, in any one unit. */
  capacity?: number
  position?: { x: number; y: number }
}

export type TransitionRate = Value | { failureOf: string; times?: number } | { repairOf: string; times?: number }

export interface Transition {
  from: string
  to: string
  rate?: TransitionRate
}

export interface Subsystem {
  component: string
  installed: number
  needed: number
  standby: 'hot' | 'cold'
  crews: number
}

/** What a chain was generated from. The states and transitions, not this, are the model. */
export interface ChainRecipe {
  subsystems: Subsystem[]
  stopsWhenDown: boolean
}

export interface MarkovModel extends ModelBase {
  kind: 'markov'
  states: State[]
  transitions: Transition[]
  generator?: ChainRecipe
}

export type LogicModel = FaultTree | BlockDiagram
export type Model = LogicModel | MarkovModel

export interface ScenarioChange {
  component: string
  /** Fields that replace the component's own. */
  set?: Partial<FailureData>
  /** Multiplies the component's own values, so that "halve the repair time" follows later edits of them. */
  factors?: Partial<Record<DataField, number>>
  outOfService?: boolean
}

/** A change to a common cause's β, or to the rate of the transition `from` → `to` of a Markov `model`. */
export interface ValueChange {
  commonCause?: string
  model?: string
  from?: string
  to?: string
  value?: Value
  factor?: number
}

export interface Scenario extends Named {
  changes: ScenarioChange[]
  values?: ValueChange[]
}

export interface SavedResult extends Named {
  /** ISO 8601. */
  savedAt: string
  frelVersion: string
  /** The project as it stood, without its saved results. */
  inputs: Project
  /** The result as JSON holds it: write it with `storeResult` and read it with `reviveResult`. */
  result: unknown
}

export interface ReportSettings {
  plant?: string
  study?: string
  author?: string
  revision?: string
  date?: string
  checkedBy?: string
  approvedBy?: string
  assumptions?: string
  paper?: 'A4' | 'Letter'
  /** Ids of the models to report; all when left out. */
  models?: string[]
  sections?: string[]
}

export interface ProjectSettings {
  /** Significant digits shown. */
  digits?: number
  nodeBudget?: number
  currency?: string
}

export interface Project extends Judgement {
  format: 'frel'
  version: 1
  title?: string
  notes?: string
  timeUnit: TimeUnit
  settings?: ProjectSettings
  report?: ReportSettings
  commonCauses?: CommonCause[]
  components: Component[]
  models: Model[]
  scenarios?: Scenario[]
  savedResults?: SavedResult[]
}
