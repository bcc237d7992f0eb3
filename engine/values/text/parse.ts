import { resolveValue } from '../resolve'
import type { Value } from '../types'
import { readValueText, type ValueTextContext } from './forms'
import { Unreadable } from './number'

export type { ValueTextContext }

/** `value` is undefined for empty text. A value that reads but is out of range is left for the project's check. */
export type ParsedValue = { value: Value | undefined; error?: undefined } | { error: string; value?: undefined }

function readJson(text: string): Value {
  try {
    const value: Value = JSON.parse(text)
    // Refuses nesting past the limit here, before the value can enter a project.
    resolveValue(value, 'number')
    return value
  } catch {
    throw new Unreadable('The text starts with “{” but is not a value in JSON; mend it, or type the value afresh.')
  }
}

/** Reads a value as one would write it, and converts its units to the project's. */
export function parseValue(written: string, context: ValueTextContext): ParsedValue {
  try {
    return { value: written.trimStart().startsWith('{') ? readJson(written) : readValueText(written, context) }
  } catch (thrown) {
    if (thrown instanceof Unreadable) return { error: thrown.message }
    throw thrown
  }
}
