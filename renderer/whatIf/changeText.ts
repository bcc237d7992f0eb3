import { formatValue, parseValue, type DataField, type ScenarioChange, type ValueTextContext } from '@engine'
import { valueFromText } from '@/controls/values/valueText'

const FACTOR = /^[×x*]\s*(.+)$/i

/** What a change does to one field: nothing, a value, or a factor such as `× 0.5`. */
export function changeText({ set, factors }: ScenarioChange, field: DataField, context: ValueTextContext): string {
  const factor = factors?.[field]
  return [formatValue(set?.[field], context), factor === undefined ? '' : `× ${factor}`].filter(Boolean).join(' ')
}

/** Reads such text into the change. Empty text gives the field back to the base. */
export function setChangeText(change: ScenarioChange, field: DataField, text: string, context: ValueTextContext): void {
  const written = FACTOR.exec(text.trim())?.[1]
  const factor = written && parseValue(written, { quantity: 'number', timeUnit: context.timeUnit }).value
  const value = valueFromText(text, context)
  delete change.set?.[field]
  delete change.factors?.[field]
  if (typeof factor === 'number') (change.factors ??= {})[field] = factor
  else if (value !== undefined) Object.assign((change.set ??= {}), { [field]: value })
  for (const key of ['set', 'factors'] as const) if (Object.keys(change[key] ?? {}).length === 0) delete change[key]
}
