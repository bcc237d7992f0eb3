import { tidy } from '../../project/units'
import { isRecord } from '../../project/unknownData'
import type { Value } from '../types'
import { parseValue, type ValueTextContext } from './parse'

export const DEFAULT_DIGITS = 4

function written(x: number): string {
  const size = Math.abs(x)
  return size !== 0 && (size < 1e-3 || size >= 1e7) ? x.toExponential().replace('e+', 'e') : String(x)
}

function digitsShown(x: number, digits: number): number {
  const nines = x > 0.9 && x < 1 ? Math.floor(-Math.log10(1 - x)) : 0
  const wholeDigits = Math.abs(x) < 1e7 ? Math.abs(x).toFixed(0).length : 0
  const shown = Math.max(Math.round(digits) || DEFAULT_DIGITS, nines > 0 ? nines + Math.min(digits, 2) : 1, wholeDigits)
  return Math.min(shown, 15)
}

/** A number to some significant digits. Just below 1 it takes more, so that 0.9999979 is never shown as 1. */
export function formatNumber(x: number, digits = DEFAULT_DIGITS): string {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? '–' : x > 0 ? '∞' : '-∞'
  return written(Number(x.toPrecision(digitsShown(x, digits))))
}

/** Rounds down (−1) or up (1) to the digits that `formatNumber` shows, so that a stated limit stays true. */
export function roundOutward(x: number, digits: number, direction: -1 | 1): number {
  if (!Number.isFinite(x)) return x
  const shown = digitsShown(x, digits)
  const nearest = Number(x.toPrecision(shown))
  // The last bits of a sum or a product must not move 0.4 to 0.41.
  if (direction * (x - nearest) <= 1e-14 * Math.abs(x)) return nearest
  const step = 10 ** (Math.floor(Math.log10(Math.abs(x))) - shown + 1)
  return Number((nearest + direction * step).toPrecision(shown))
}

/** A part of a whole, to a tenth of a per cent. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.0005) return '< 0.1 %'
  return `${share <= -0.0005 ? '-' : ''}${Math.abs(share * 100).toFixed(1)} %`
}

type Write = (x: number) => string

function shapeText(shape: unknown, write: Write): string {
  if (typeof shape === 'number') return write(shape)
  if (Array.isArray(shape)) {
    const corners = shape.map((corner) => (typeof corner === 'number' ? write(corner) : JSON.stringify(corner)))
    return corners.length === 2 ? corners.join('..') : `(${corners.join(', ')})`
  }
  if (isRecord(shape) && typeof shape.value === 'number') {
    if (typeof shape.spread === 'number') return `${write(shape.value)} ±${write(tidy(shape.spread * 100))}%`
    if (typeof shape.errorFactor === 'number') return `${write(shape.value)} EF ${write(shape.errorFactor)}`
  }
  return JSON.stringify(shape) ?? ''
}

function valueText(value: unknown, context: ValueTextContext, write: Write): string {
  if (typeof value === 'string') return value
  if (!isRecord(value)) return shapeText(value, write)
  const part = (keyword: string, shape: unknown): string =>
    shape === undefined ? '' : ` ${keyword} ${shapeText(shape, write)}`
  const heights = part('truth', value.truth) + part('not-false', value.notFalse)
  const inside = (inner: unknown): string => valueText(inner, { ...context, wordsAsPossibility: false }, write)
  if ('term' in value)
    return `${value.scale === undefined ? '' : `${value.scale}: `}${value.term}${context.wordsAsPossibility ? ' (literal)' : ''}`
  if (Array.isArray(value.experts)) return `Panel of ${value.experts.length}, ${value.combine ?? 'mean'}`
  if ('possibility' in value) return `${inside(value.possibility)} (possibility)`
  if ('ruleBase' in value) return `Rules: ${value.ruleBase}`
  if ('scaled' in value) return `${shapeText(value.factor, write)} × ${inside(value.scaled)}`
  if ('failures' in value) {
    const confidence = typeof value.confidence === 'number' ? ` at ${write(tidy(value.confidence * 100))}%` : ''
    return `${value.failures} ${value.failures === 1 ? 'failure' : 'failures'} in ${shapeText(value.exposure, write)} ${context.timeUnit}${confidence}`
  }
  if ('vague' in value) return shapeText(value.vague, write) + heights
  if ('membership' in value)
    return (part('membership', value.membership) + part('non-membership', value.nonMembership) + heights).trim()
  if ('upper' in value)
    return (part('upper', value.upper) + part('lower', value.lower) + part('height', value.lowerHeight)).trim()
  return shapeText(value, write)
}

/** Short text for a reader: numbers rounded, a panel or a rule base only named. It does not read back. */
export function describeValue(value: Value | undefined, context: ValueTextContext, digits = 6): string {
  return valueText(value, context, (x) => formatNumber(x, digits))
}

function sameJson(one: unknown, other: unknown): boolean {
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return one === other
  const [these, those] = [one, other].map(
    (json) => new Map(Object.entries(json).filter(([, member]) => member !== undefined)),
  )
  return these.size === those.size && [...these].every(([key, member]) => sameJson(member, those.get(key)))
}

/** Text that `parseValue` reads back to the very same value: as one would write it, or else as JSON. */
export function formatValue(value: Value | undefined, context: ValueTextContext): string {
  const text = valueText(value, context, written)
  if (!isRecord(value)) return text
  return sameJson(parseValue(text, { ...context, unit: undefined, decimalMark: '.' }).value, value)
    ? text
    : JSON.stringify(value)
}
