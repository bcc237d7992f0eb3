import {
  DEFAULT_DIGITS,
  describeValue,
  error,
  formatValue,
  LimitError,
  parseValue,
  resolveValue,
  type Project,
  type Quantity,
  type Resolved,
  type Value,
  type ValueTextContext,
} from '@engine'

/** All that the meaning of a value's text depends on. */
export type ValueSetting = Pick<Project, 'timeUnit' | 'experts' | 'scales' | 'ruleBases'>

export function textContext(project: ValueSetting, quantity: Quantity, wordsAsPossibility = false): ValueTextContext {
  return { quantity, timeUnit: project.timeUnit, judgement: project, wordsAsPossibility }
}

/** A value for a narrow field. Digits that came of a change of unit are cut short; those that a person would type stay. */
export function briefText(value: Value | undefined, context: ValueTextContext): string {
  const rounded = describeValue(value, context)
  return rounded === formatValue(value, context) ? rounded : describeValue(value, context, DEFAULT_DIGITS)
}

/** The value that was typed. Text that cannot be read is kept as it is, and shows up as a problem. */
export function valueFromText(text: string, context: ValueTextContext): Value | undefined {
  const parsed = parseValue(text, context)
  return parsed.error === undefined ? parsed.value : text.trim()
}

/** A value's layers and its first fault, as a sentence about `label`. An empty value has neither. */
export function inspectValue(
  value: Value | undefined,
  context: ValueTextContext,
  label: string,
): Pick<Resolved, 'layers'> & { problem?: Resolved['faults'][number] } {
  if (value === undefined) return {}
  const unreadable = typeof value === 'string' ? parseValue(value, context).error : undefined
  if (unreadable) return { problem: error('bad-value', unreadable) }
  try {
    const { layers, faults } = resolveValue(value, context.quantity, context.judgement)
    const fault = faults.find(({ severity }) => severity === 'error') ?? faults.at(0)
    return { layers, problem: fault && { ...fault, message: `${label} ${fault.message}` } }
  } catch (thrown) {
    if (thrown instanceof LimitError) return { problem: error('limit', thrown.message) }
    throw thrown
  }
}
