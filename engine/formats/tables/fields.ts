import { FIELDS, type DataField } from '../../project/componentFields'
import type { TestDetails } from '../../project/types'
import type { Quantity } from '../../values/types'

export type TextField = 'id' | 'name' | 'kind' | 'failed' | 'model' | 'availableInTest' | 'source' | 'notes'
export type TestField = Exclude<keyof TestDetails, 'availableInTest'>
/** The fields that hold numbers. The mean time between failures is stored as the failure rate, its reciprocal. */
export type NumericField = DataField | TestField | 'mtbf'
export type TableField = TextField | NumericField

/** What a column says of a numeric field. */
export type ColumnPart = 'value' | 'low' | 'high' | 'errorFactor' | 'spread' | 'unit'

export interface NumericFieldInfo {
  label: string
  quantity: Quantity
  plain?: true
}

const TEXT_LABELS: Record<TextField, string> = {
  id: 'id',
  name: 'name',
  kind: 'kind',
  failed: 'switch failed',
  model: 'model',
  availableInTest: 'available under test',
  source: 'source',
  notes: 'notes',
}

const TEST_FIELDS: Record<TestField, NumericFieldInfo> = {
  failureRateInTest: { label: 'failure rate under test', quantity: 'rate', plain: true },
  failsAtTest: { label: 'probability of failing at a test', quantity: 'probability', plain: true },
  duration: { label: 'test duration', quantity: 'duration', plain: true },
  detection: { label: 'detection probability', quantity: 'probability', plain: true },
  badRestart: { label: 'probability of a bad restart', quantity: 'probability', plain: true },
}

export const COLUMN_PARTS: Record<ColumnPart, string> = {
  value: 'value',
  low: 'low',
  high: 'high',
  errorFactor: 'error factor',
  spread: 'spread',
  unit: 'unit',
}

export function isNumericField(field: TableField): field is NumericField {
  return !Object.hasOwn(TEXT_LABELS, field)
}

export function isTestField(field: TableField): field is TestField {
  return Object.hasOwn(TEST_FIELDS, field)
}

export function numericField(field: NumericField): NumericFieldInfo {
  if (field === 'mtbf') return { label: 'MTBF', quantity: 'duration' }
  return isTestField(field) ? TEST_FIELDS[field] : FIELDS[field]
}

/** As in the app's own table, a word for how likely a failure is, is a judgement that Onisawa's formula converts. */
export function takesPossibilities(field: NumericField): boolean {
  return field === 'probability' || field === 'failsAtStart'
}

export function tableFieldLabel(field: TableField): string {
  return isNumericField(field) ? numericField(field).label : TEXT_LABELS[field]
}

/** In the order of an exported table's columns. */
export function tableFields(): TableField[] {
  const data = (Object.keys(FIELDS) as DataField[]).flatMap((field): TableField[] =>
    field === 'failureRate' ? [field, 'mtbf'] : [field],
  )
  const tests = Object.keys(TEST_FIELDS) as TestField[]
  return ['id', 'name', 'kind', ...data, ...tests, 'availableInTest', 'failed', 'model', 'source', 'notes']
}
