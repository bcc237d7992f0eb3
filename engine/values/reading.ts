import { quote } from '../project/problems'
import type { Judgement, Layers, Quantity } from './types'

/** A fault's message continues a label such as "Component P1: failure rate". */
export interface ValueFault {
  severity: 'error' | 'warning'
  code: string
  message: string
}

/** One step on the way from what was entered to the value used. */
export interface Derivation {
  form: 'given' | 'term' | 'panel' | 'possibility' | 'ruleBase' | 'fieldRecord' | 'scaled'
  description: string
  layers: Layers
  /** What this step drew on. Weights, where there are any, sum to 1. */
  sources: { label: string; weight?: number; derivation: Derivation }[]
}

/** The state of reading one value, handed down through its nested forms. */
export interface Reading {
  quantity: Quantity
  judgement: Judgement
  faults: ValueFault[]
  /** Says where in a nested value a fault lies, as in "(opinion 2) ". */
  where: string
  depth: number
  /** Under a `possibility`, or a set of a rule base, a word is meant to be taken on its own scale. */
  wordsExpected: boolean
  /** The terms and rule bases being read, which must not lead back to themselves. */
  open: readonly string[]
  /** Terms and rule outputs already read, so that references which fan out cost no more than their text. */
  known: Map<string, Derivation | undefined>
  read: (value: unknown, reading: Reading) => Derivation | undefined
}

export function fail(reading: Reading, message: string, code = 'bad-value'): undefined {
  reading.faults.push({ severity: 'error', code, message: reading.where + message })
  return undefined
}

export function caution(reading: Reading, code: string, message: string): void {
  reading.faults.push({ severity: 'warning', code, message: reading.where + message })
}

/** Reads a value nested in another. */
export function readInside(
  value: unknown,
  reading: Reading,
  where: string,
  change?: Partial<Reading>,
): Derivation | undefined {
  const place = where && reading.where.length < 200 ? `${reading.where}(${where}) ` : reading.where
  return reading.read(value, { ...reading, ...change, where: place, depth: reading.depth + 1 })
}

/** Reads something that the project defines once and values refer to by name. */
export function readDefined(
  name: string,
  variant: string,
  reading: Reading,
  read: (inside: Reading) => Derivation | undefined,
): Derivation | undefined {
  if (reading.open.includes(name)) return fail(reading, `leads back to ${name}; break the loop.`, 'loop')
  const key = `${name}|${variant}|${reading.quantity}`
  if (!reading.known.has(key)) reading.known.set(key, read({ ...reading, open: [...reading.open, name] }))
  return reading.known.get(key)
}

const RANGES: Record<Quantity, { holds: (x: number) => boolean; remedy: string }> = {
  probability: { holds: (x) => x >= 0 && x <= 1, remedy: 'enter a value from 0 to 1' },
  rate: { holds: (x) => x >= 0, remedy: 'enter a rate of 0 or more' },
  duration: { holds: (x) => x > 0, remedy: 'enter a positive duration' },
  positive: { holds: (x) => x > 0, remedy: 'enter a positive number' },
  number: { holds: () => true, remedy: 'enter a smaller number' },
}

/** Whether every number is one that the quantity can take; a fault quoting `shown` otherwise. */
export function inRange(numbers: readonly number[], shown: unknown, reading: Reading, verb = 'is'): boolean {
  const { holds, remedy } = RANGES[reading.quantity]
  if (numbers.every((x) => Number.isFinite(x) && holds(x))) return true
  fail(reading, `${verb} ${quote(shown)}; ${remedy}.`, 'out-of-range')
  return false
}
