import {
  formatValue,
  parseValue,
  type DataField,
  type ScenarioChange,
  type ValueChange,
  type ValueTextContext,
} from '@engine'
import { briefText, valueFromText } from '@/controls/values/valueText'

type Change = Pick<ValueChange, 'value' | 'factor'>

const FACTOR = /^[×x*]\s*(.+)$/i

/** What a change does to one value: nothing, another value, or a factor such as `× 0.5`. In full to edit, and in brief to show. */
export function changeText({ value, factor }: Change, context: ValueTextContext): { text: string; brief: string } {
  const withFactor = (text: string): string =>
    [text, factor === undefined ? '' : `× ${factor}`].filter(Boolean).join(' ')
  return { text: withFactor(formatValue(value, context)), brief: withFactor(briefText(value, context)) }
}

/** Empty text is no change. */
export function readChangeText(text: string, context: ValueTextContext): Change {
  const written = FACTOR.exec(text.trim())?.[1]
  const factor = written && parseValue(written, { quantity: 'number', timeUnit: context.timeUnit }).value
  if (typeof factor === 'number') return { factor }
  const value = valueFromText(text, context)
  return value === undefined ? {} : { value }
}

export function setFieldChange(change: ScenarioChange, field: DataField, { value, factor }: Change): void {
  delete change.set?.[field]
  delete change.factors?.[field]
  if (factor !== undefined) (change.factors ??= {})[field] = factor
  if (value !== undefined) Object.assign((change.set ??= {}), { [field]: value })
  for (const key of ['set', 'factors'] as const) if (Object.keys(change[key] ?? {}).length === 0) delete change[key]
}
