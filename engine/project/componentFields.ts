import type { Quantity } from '../values/types'
import type { ComponentKind } from './types'

/** The fields that hold a VALUE. */
export type ValueField =
  | 'probability'
  | 'reliability'
  | 'failureRate'
  | 'repairTime'
  | 'repairRate'
  | 'failsAtStart'
  | 'testCoverage'
  | 'scale'
  | 'shape'
/** The fields that hold a plain duration. */
export type NumberField = 'testInterval' | 'firstTest' | 'location'
export type DataField = ValueField | NumberField

export const FIELDS: Record<DataField, { label: string; quantity: Quantity; plain?: true }> = {
  probability: { label: 'probability', quantity: 'probability' },
  reliability: { label: 'reliability', quantity: 'probability' },
  failureRate: { label: 'failure rate', quantity: 'rate' },
  repairTime: { label: 'repair time', quantity: 'duration' },
  repairRate: { label: 'repair rate', quantity: 'rate' },
  failsAtStart: { label: 'probability of failing at start', quantity: 'probability' },
  testInterval: { label: 'test interval', quantity: 'duration', plain: true },
  firstTest: { label: 'first test', quantity: 'duration', plain: true },
  testCoverage: { label: 'test coverage', quantity: 'probability' },
  scale: { label: 'Weibull scale', quantity: 'duration' },
  shape: { label: 'Weibull shape', quantity: 'positive' },
  location: { label: 'failure-free time', quantity: 'duration', plain: true },
}

export interface KindFields {
  label: string
  required: DataField[]
  /** A `repairable` component needs one of `repairTime` and `repairRate`; no component may have both. */
  optional: DataField[]
}

export const COMPONENT_FIELDS: Record<ComponentKind, KindFields> = {
  probability: { label: 'Probability', required: ['probability'], optional: [] },
  reliability: { label: 'Reliability', required: ['reliability'], optional: [] },
  rate: { label: 'Not repaired', required: ['failureRate'], optional: ['failsAtStart'] },
  repairable: {
    label: 'Repairable',
    required: ['failureRate'],
    optional: ['repairTime', 'repairRate', 'failsAtStart'],
  },
  tested: {
    label: 'Proof-tested',
    required: ['failureRate', 'testInterval'],
    optional: ['firstTest', 'repairTime', 'repairRate', 'testCoverage'],
  },
  weibull: { label: 'Weibull', required: ['scale', 'shape'], optional: ['location'] },
  switch: { label: 'Switch', required: [], optional: [] },
  model: { label: 'Model', required: [], optional: [] },
}

/** Simpler kinds first: an import takes the first that has room for a row's data. */
export const COMPONENT_KINDS = Object.keys(COMPONENT_FIELDS) as ComponentKind[]

/** The fields that a kind uses; none for a kind that Frel does not know. */
export function fieldsOf(kind: ComponentKind): DataField[] {
  if (!Object.hasOwn(COMPONENT_FIELDS, kind)) return []
  return [...COMPONENT_FIELDS[kind].required, ...COMPONENT_FIELDS[kind].optional]
}

export function isValueField(field: DataField): field is ValueField {
  return !FIELDS[field].plain
}
