import type { FieldRecordValue, Height, Judgement, TermValue, Value } from '../types'
import { scalesOf, wordOf } from '../words'
import { plainText, Unreadable } from './number'
import { readPlainNumber, readShapeText, type ShapeContext } from './shape'

export interface ValueTextContext extends ShapeContext {
  judgement?: Judgement
  /** A bare word is a judgement to convert by Onisawa's formula, as it should be in a failure probability. */
  wordsAsPossibility?: boolean
}

const MOST_CHARACTERS = 500
const KEYWORDS = /\b(non-?membership|membership|upper|lower(?! height)|(?:lower )?height|truth|not[- ]?false)\b/i

function findWord(text: string, judgement: Judgement): TermValue | undefined {
  const scales = scalesOf(judgement)
  for (const scale of scales) {
    const prefix = `${scale.id}:`
    const term = wordOf(scale, text.startsWith(prefix) ? text.slice(prefix.length) : text)
    if (term !== undefined) return scale === scales[0] ? { term } : { term, scale: scale.id }
  }
  return undefined
}

function readHeight(text: string, context: ShapeContext): Height {
  const height = readShapeText(text, { ...context, quantity: 'probability', unit: undefined })
  if (typeof height === 'number' || (Array.isArray(height) && height.length === 2)) return height
  throw new Unreadable(`“${text.trim()}” is not a height; write it like 0.8 or 0.7..0.9.`)
}

function readLayered(text: string, context: ShapeContext): Value {
  const [lead, ...rest] = text.replace(/^vague\b/i, '').split(KEYWORDS)
  const parts = new Map(lead.trim() ? [['vague', lead]] : [])
  for (let at = 0; at < rest.length; at += 2)
    parts.set(rest[at].toLowerCase().replace(/^lower (?=h)|[- ]/g, ''), rest[at + 1])
  const repeats = parts.size < rest.length / 2 + (lead.trim() ? 1 : 0)
  const has = (required: string[], optional: string[] = []): boolean =>
    !repeats &&
    required.every((key) => parts.has(key)) &&
    [...parts.keys()].every((key) => [...required, ...optional].includes(key))
  const part = (key: string): string => (parts.get(key) ?? '').replace(/^\s*[:=]|[,;]\s*$/g, '')
  const shape = (key: string): ReturnType<typeof readShapeText> => readShapeText(part(key), context)
  const height = (key: string): Height => readHeight(part(key), context)
  const heightIfGiven = (key: string, field: string): object => (parts.has(key) ? { [field]: height(key) } : {})

  if (has(['vague', 'truth', 'notfalse']))
    return { vague: shape('vague'), truth: height('truth'), notFalse: height('notfalse') }
  if (has(['membership', 'nonmembership'], ['truth', 'notfalse'])) {
    return {
      membership: shape('membership'),
      nonMembership: shape('nonmembership'),
      ...heightIfGiven('truth', 'truth'),
      ...heightIfGiven('notfalse', 'notFalse'),
    }
  }
  if (has(['upper', 'lower'], ['height']))
    return { upper: shape('upper'), lower: shape('lower'), ...heightIfGiven('height', 'lowerHeight') }
  throw new Unreadable(
    `“${text}” is not a whole layered value; write “(1, 2, 4) truth 0.7 not-false 0.8”, “membership (…) non-membership (…)” or “upper (…) lower (…) height 0.8”.`,
  )
}

function readFieldRecord([, count, span, confidence]: RegExpExecArray, context: ShapeContext): FieldRecordValue {
  const plain = { ...context, unit: undefined }
  const record = {
    failures: /^no(ne)?$/i.test(count) ? 0 : Number(count),
    exposure: readPlainNumber(span, { ...plain, quantity: 'duration' }),
  }
  return confidence
    ? { ...record, confidence: readPlainNumber(confidence, { ...plain, quantity: 'probability' }) }
    : record
}

function readText(text: string, context: ValueTextContext): Value {
  const marked = /^(.+) \((possibility|literal)\)$/i.exec(text)
  if (marked) {
    const value = readText(marked[1], {
      ...context,
      quantity: /^p/i.test(marked[2]) ? 'probability' : context.quantity,
      unit: undefined,
      wordsAsPossibility: false,
    })
    return /^p/i.test(marked[2]) ? { possibility: value } : value
  }
  const word = findWord(text, context.judgement ?? {})
  if (word) return context.wordsAsPossibility ? { possibility: word } : word
  const record = /^(\d+|no|none)(?: failures?)? in (.+?)(?: at (.+?)(?: confidence)?)?$/i.exec(text)
  if (record && context.quantity === 'rate') return readFieldRecord(record, context)
  if (KEYWORDS.test(text)) return readLayered(text, context)
  if (/^\p{L}[\p{L} ]*$/u.test(text) && context.quantity === 'probability') {
    const words = Object.keys(scalesOf(context.judgement ?? {})[0].terms).join(', ')
    throw new Unreadable(
      `“${text}” is neither a number nor a word of the scale; write it like 0.01 or 0.01..0.03, or use one of: ${words}.`,
    )
  }
  return readShapeText(text, context)
}

/** Reads a word, a field record, a layered value or a shape. Empty text is no value; other text throws `Unreadable`. */
export function readValueText(written: string, context: ValueTextContext): Value | undefined {
  if (written.length > MOST_CHARACTERS)
    throw new Unreadable(`“${written.slice(0, 30)}…” is too long to be a value; enter a number or a range.`)
  const text = plainText(written)
  return text === '' ? undefined : readText(text, context)
}
