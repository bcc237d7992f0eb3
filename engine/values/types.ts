/** A number, an interval, a triangle, a trapezoid, or a triangle around a value. */
export type Shape =
  | number
  | [number, number]
  | [number, number, number]
  | [number, number, number, number]
  | { value: number; spread: number }
  | { value: number; errorFactor: number }

/** A grade in (0, 1], or an interval of two. */
export type Height = number | [number, number]

export interface VagueValue {
  vague: Shape
  truth: Height
  notFalse: Height
}

export interface TwoShapeValue {
  membership: Shape
  nonMembership: Shape
  truth?: Height
  notFalse?: Height
}

export interface Type2Value {
  upper: Shape
  lower: Shape
  lowerHeight?: Height
}

/** A word of the named scale; without `scale`, of the scale `default`, which a project may redefine. */
export interface TermValue {
  term: string
  scale?: string
}

export interface Opinion {
  /** The id of one of the project's experts, whose weight applies unless the opinion has its own. */
  expert?: string
  name?: string
  weight?: number
  value: Value
}

export type Combination = 'mean' | 'similarity' | 'envelope'

export interface PanelValue {
  experts: Opinion[]
  combine?: Combination
  relaxation?: number
}

export interface PossibilityValue {
  possibility: Value
}

export interface RuleBaseValue {
  ruleBase: string
  /** By input id: a number, or the name of one of that input's sets. */
  readings: Record<string, number | string>
}

/** "n failures in T": a rate with chi-square bounds at its base. */
export interface FieldRecordValue {
  failures: number
  exposure: number
  confidence?: number
}

/** A derived value in another unit, or changed by a scenario. */
export interface ScaledValue {
  scaled: Value
  factor: number
}

/** Text that could not be read as a value. It is kept so that nothing typed is lost, and is always a problem. */
export type UnreadValue = string

export type Value =
  | Shape
  | VagueValue
  | TwoShapeValue
  | Type2Value
  | TermValue
  | PanelValue
  | PossibilityValue
  | RuleBaseValue
  | FieldRecordValue
  | ScaledValue
  | UnreadValue

/** What a value measures, which fixes its allowed range and its units. */
export type Quantity = 'probability' | 'rate' | 'duration' | 'positive' | 'number'

export interface Expert {
  id: string
  name?: string
  weight?: number
}

export interface Scale {
  id: string
  name?: string
  terms: Record<string, Value>
}

export interface RuleInput {
  id: string
  name?: string
  unit?: string
  sets: Record<string, Value>
}

export interface Rule {
  when: Record<string, string>
  then?: Value
  plus?: Record<string, number>
}

export interface RuleBase {
  id: string
  name?: string
  notes?: string
  /** What the outputs measure. It guides typing and display; the field that uses an output sets its range. */
  output?: Quantity
  inputs: RuleInput[]
  rules: Rule[]
}

/** The parts of a project that derived values draw on. */
export interface Judgement {
  experts?: Expert[]
  scales?: Scale[]
  ruleBases?: RuleBase[]
}

export type Corners = [number, number, number, number]

/** A trapezoid (a, b, c, d) with a height interval [min, max]. */
export interface Layer {
  corners: Corners
  height: [number, number]
}

/** What every value resolves to. A plain or ordinary fuzzy number has two equal layers of height 1. */
export interface Layers {
  inner: Layer
  outer: Layer
}

export interface Interval {
  low: number
  high: number
}
