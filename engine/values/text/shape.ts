import type { TimeUnit } from '../../project/types'
import { tidy } from '../../project/units'
import type { Quantity, Shape } from '../types'
import { NUMBER, readNumber, Unreadable, type DecimalMark } from './number'
import { parseUnit, type Unit } from './unit'

export interface ShapeContext {
  quantity: Quantity
  timeUnit: TimeUnit
  /** Settles "1,234" and "1.234". Without it, the first is refused as ambiguous and the second has a decimal point. */
  decimalMark?: DecimalMark
  /** The unit of numbers written without one, as a column's header gives it. */
  unit?: Unit
}

interface Amount {
  number: number
  unit?: Unit
}

const EXAMPLES: Record<Quantity, string> = {
  probability: '0.01, 1 %, 0.01 ±15%, 1e-3 EF 3, 0.01..0.03 or (0.1, 0.2, 0.4)',
  rate: '2e-4, 3 /yr, 2e-4 ±15%, 1e-3 EF 3, (1e-4, 2e-4, 5e-4) or 2 failures in 40000 h',
  duration: '12, 45 min, 8 h ±25%, 4..12 or (4, 8, 24)',
  positive: '2, 2 ±15%, 1.5..2.5 or (1, 2, 3)',
  number: '2, 2 ±15%, 1.5..2.5 or (1, 2, 3)',
}
const QUANTITY_NAMES: Record<Quantity, string> = {
  probability: 'probability',
  rate: 'rate',
  duration: 'duration',
  positive: 'plain number',
  number: 'plain number',
}

function unreadable(text: string, { quantity }: ShapeContext): Unreadable {
  return new Unreadable(
    `“${text}” cannot be read as a ${QUANTITY_NAMES[quantity]}; write it like ${EXAMPLES[quantity]}.`,
  )
}

function readUnit(text: string, context: ShapeContext): Unit | undefined {
  if (text.trim() === '') return undefined
  const unit = parseUnit(text, context.timeUnit)
  const needed = QUANTITY_NAMES[context.quantity]
  if (!unit)
    throw new Unreadable(
      `“${text.trim()}” is not a unit of a ${needed}; write the value like ${EXAMPLES[context.quantity]}.`,
    )
  if (unit.quantity === context.quantity) return unit
  throw new Unreadable(
    `“${text.trim()}” is a unit of a ${QUANTITY_NAMES[unit.quantity]}, and this is a ${needed}; write it like ${EXAMPLES[context.quantity]}.`,
  )
}

function splitNumber(text: string, context: ShapeContext): [number, string] {
  const digits = NUMBER.exec(text.trim())?.[0]
  if (digits === undefined) throw unreadable(text.trim(), context)
  return [readNumber(digits, context.decimalMark), text.trim().slice(digits.length)]
}

function readAmount(text: string, context: ShapeContext): Amount {
  const [number, rest] = splitNumber(text, context)
  return { number, unit: readUnit(rest, context) }
}

function inProjectUnits({ number, unit }: Amount, otherwise: Unit | undefined): number {
  const { times, per } = unit ?? otherwise ?? { times: 1, per: 1 }
  const converted = times === per ? number : tidy((number * times) / per)
  if (!Number.isFinite(converted) || (converted === 0 && number !== 0))
    throw new Unreadable(`${number} is too large or too small in this unit; check its exponent.`)
  return converted
}

export function readPlainNumber(text: string, context: ShapeContext): number {
  return inProjectUnits(readAmount(text, context), context.unit)
}

/** A unit after the last corner, or after the bracket, holds for the corners that have none. */
function readCorners(parts: string[], after: string, whole: string, context: ShapeContext): Shape {
  if (parts.length > 4)
    throw new Unreadable(
      `“${whole}” lists ${parts.length} numbers; give at most four, and with decimal commas put a semicolon between them.`,
    )
  const amounts = parts.map((part) => readAmount(part, context))
  const shared = readUnit(after, context) ?? amounts[amounts.length - 1].unit ?? context.unit
  const [a, b, c, d] = amounts.map((amount) => inProjectUnits(amount, shared))
  return parts.length === 2 ? [a, b] : parts.length === 3 ? [a, b, c] : [a, b, c, d]
}

function readList(inside: string, after: string, whole: string, context: ShapeContext): Shape {
  // Commas without a space part the numbers only where they cannot be decimal commas.
  const separator = inside.includes(';')
    ? ';'
    : /, /.test(inside)
      ? /, /
      : /^[^.e]*$/i.test(inside) && / /.test(inside)
        ? ' '
        : /[, ]/
  const parts = inside.split(separator)
  if (parts.length < 2)
    throw new Unreadable(`“${whole}” has one number in brackets; leave the brackets off, or list two to four numbers.`)
  if (!/[; .e]/i.test(inside) && parts.some((part) => /^0\d*$/.test(part))) {
    throw new Unreadable(
      `In “${whole}” a comma could be a decimal mark; put a space or a semicolon between the numbers.`,
    )
  }
  return readCorners(parts, after, whole, context)
}

function readAround(centre: string, mark: string, width: string, context: ShapeContext): Shape {
  const amount = readAmount(centre, context)
  const [size, rest] = splitNumber(width, context)
  const percent = /^\s*%(.*)$/.exec(rest)
  const isFactor = /ef/i.test(mark)
  const unit = readUnit(percent && !isFactor ? percent[1] : rest, context)
  const value = inProjectUnits(amount, unit ?? context.unit)
  if (isFactor) return { value, errorFactor: size }
  if (percent) return { value, spread: tidy(size / 100) }
  const distance = inProjectUnits({ number: size, unit }, amount.unit ?? context.unit)
  return [tidy(value - distance), value, tidy(value + distance)]
}

/** `2e-4`, `2e-4 ±15%`, `1e-3 EF 3`, `0.01..0.03` or `(0.1, 0.2, 0.4)`, with units. Takes `plainText`. */
export function readShapeText(written: string, context: ShapeContext): Shape {
  const text = written.trim()
  const list = /^[([](.*?)[)\]](.*)$/.exec(text)
  if (list) return readList(list[1].trim(), list[2], text, context)
  const around = /^(.+?)(±|\+\/?-|\bef(?![a-z]) ?=?)(.+)$/i.exec(text)
  if (around) return readAround(around[1], around[2], around[3], context)
  const ends = text.split(/\.{2,3}| to | - |[–—]/i)
  if (ends.length === 2) return readCorners(ends, '', text, context)
  if (ends.length > 2) throw unreadable(text, context)
  return readPlainNumber(text, context)
}
