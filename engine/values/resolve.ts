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
