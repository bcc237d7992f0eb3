import { LIMITS } from '../project/limits'
import { LimitError, quote } from '../project/problems'
import { isNumber, isRecord } from '../project/unknownData'
import { readDirect } from './direct'
import { readFieldRecord } from './fieldRecord'
import { noteUnknownKeys } from './keys'
import { mapCorners, supportOf } from './layers'
import { readPanel } from './panel'
import { fail, inRange, readInside, type Derivation, type Reading, type ValueFault } from './reading'
import { readRuleOutput } from './ruleBase'
import { readValueText } from './text/forms'
import { Unreadable } from './text/number'
import type { Judgement, Layers, Quantity, Value } from './types'
import { readPossibility, readTerm } from './words'

export interface Resolved {
  /** Missing when a fault is an error. */
  layers?: Layers
  derivation?: Derivation
  faults: ValueFault[]
  /** It was given as membership and non-membership, somewhere along the way. */
  twoShapes: boolean
}

function readScaled(value: Record<string, unknown>, reading: Reading): Derivation | undefined {
  const { factor } = value
  if (!isNumber(factor) || factor < 0)
    return fail(reading, `has the factor ${quote(factor)}; enter a number of 0 or more.`)
  const derivation = readInside(value.scaled, reading, '')
  if (!derivation) return undefined
  const layers = mapCorners(derivation.layers, (corner) => corner * factor)
  const { low, high } = supportOf(layers)
  if (!inRange([low, high], [low, high], reading, `times ${factor} spans`)) return undefined
  return { form: 'scaled', description: `Multiplied by ${factor}`, layers, sources: [{ label: 'Before', derivation }] }
}

/** Text stays in a project where it could not be read as it was typed. Reading it again gives the reason. */
function refuseText(text: string, reading: Reading): undefined {
  try {
    // No reason depends on the time unit.
    readValueText(text, { quantity: reading.quantity, judgement: reading.judgement, timeUnit: 'h' })
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown
    const quotesItWhole = thrown.message.startsWith(`“${text}”`)
    return fail(reading, quotesItWhole ? thrown.message : `${quote(text)} cannot be read: ${thrown.message}`)
  }
  return fail(reading, `is the text ${quote(text)}; type it again, or in a file write it as a number or a list.`)
}

const DERIVED_FORMS = [
  ['term', readTerm],
  ['experts', readPanel],
  ['possibility', readPossibility],
  ['ruleBase', readRuleOutput],
  ['failures', readFieldRecord],
  ['scaled', readScaled],
] as const

/** Turns any VALUE into its two layers, or says what is wrong with it. Nothing about `value` is taken on trust. */
export function resolveValue(value: Value | undefined, quantity: Quantity, judgement: Judgement = {}): Resolved {
  let twoShapes = false
  const read = (inner: unknown, reading: Reading): Derivation | undefined => {
    if (reading.depth > LIMITS.nesting) {
      throw new LimitError(`A value is nested more than ${LIMITS.nesting} deep, which is the limit; flatten it.`)
    }
    if (inner === undefined || inner === null || inner === '')
      return fail(reading, 'is missing; enter a value.', 'missing-value')
    if (typeof inner === 'string') return refuseText(inner, reading)
    if (isRecord(inner)) {
      noteUnknownKeys(inner, reading)
      const form = DERIVED_FORMS.find(([key]) => key in inner)
      if (form) return form[1](inner, reading)
      twoShapes ||= 'membership' in inner
    }
    const layers = readDirect(inner, reading)
    return layers && { form: 'given', description: 'As entered', layers, sources: [] }
  }
  const faults: ValueFault[] = []
  const derivation = read(value, {
    quantity,
    judgement,
    faults,
    where: '',
    depth: 0,
    wordsExpected: false,
    open: [],
    known: new Map(),
    read,
  })
  return { layers: derivation?.layers, derivation, faults, twoShapes }
}
