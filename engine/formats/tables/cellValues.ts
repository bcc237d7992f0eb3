import { tidy } from '../../project/units'
import { isRecord } from '../../project/unknownData'
import { resolveValue } from '../../values/resolve'
import { parseValue, type ValueTextContext } from '../../values/text/parse'
import type { Unit } from '../../values/text/unit'
import type { Quantity, Shape, Value } from '../../values/types'
import type { Cell } from './cells'
import { parseColumnUnit } from './columnUnit'
import { ambiguousNumber } from './decimalMark'
import { numericField, takesPossibilities, type ColumnPart, type NumericField } from './fields'

export interface CellContext extends Omit<ValueTextContext, 'quantity' | 'unit' | 'wordsAsPossibility'> {
  /** Whether 1.234 is refused, since nothing shows whether the point is a decimal mark. */
  pointIsDoubtful: boolean
}

/** The columns that together give one field. */
export interface FieldColumns {
  field: NumericField
  parts: Map<ColumnPart, { column: number; unit?: Unit }>
}

/** A cell that cannot be taken. The message continues after the cell's address and its component. */
export class CellFault extends Error {
  constructor(
    readonly column: number,
    message: string,
  ) {
    super(message)
  }
}

/** Forms that carry no unit in their text, so that the column's must be applied to their outcome. */
function lacksUnit(value: Value, text: string): boolean {
  return text.startsWith('{') || (isRecord(value) && ('term' in value || 'possibility' in value))
}

function parseCell(cell: Cell, column: number, context: CellContext & ValueTextContext): Value | undefined {
  const { unit } = context
  const isConverted = unit !== undefined && unit.times !== unit.per
  if (typeof cell === 'number') return isConverted ? tidy((cell * unit.times) / unit.per) : cell
  const doubtful = context.pointIsDoubtful ? ambiguousNumber(cell) : undefined
  if (doubtful) {
    const [whole, decimal] = [doubtful.replace(/[.,]/, ''), `${doubtful}0`]
    throw new CellFault(
      column,
      `“${doubtful}” could be ${whole} or ${decimal}; write it one of those ways, or choose the decimal mark.`,
    )
  }
  const clock = context.quantity === 'duration' ? /^(\d+):([0-5]\d):([0-5]\d)$/.exec(cell) : null
  const seconds = clock?.slice(1).reduce((sum, part) => sum * 60 + Number(part), 0)
  const { value, error } = parseValue(seconds === undefined ? cell : `${seconds} s`, context)
  if (error !== undefined)
    throw new CellFault(column, error.includes(cell) ? error : `in “${cell.slice(0, 80)}”, ${error}`)
  const needsFactor = value !== undefined && isConverted && context.quantity !== 'probability' && lacksUnit(value, cell)
  return needsFactor ? { scaled: value, factor: tidy(unit.times / unit.per) } : value
}

function reciprocalShape(shape: Shape): Shape | undefined {
  const inverse = (x: number): number => tidy(1 / x)
  if (typeof shape === 'number') return inverse(shape)
  if (Array.isArray(shape)) return shape.map(inverse).reverse() as Shape
  if ('errorFactor' in shape) return { ...shape, value: inverse(shape.value) }
  return reciprocalShape([shape.value * (1 - shape.spread), shape.value, shape.value * (1 + shape.spread)])
}

/** A failure rate from a mean time between failures, corner by corner. Undefined for a form that has no corners. */
function reciprocal(value: Value): Value | undefined {
  if (typeof value === 'string') return undefined
  if (!isRecord(value) || 'value' in value) return reciprocalShape(value as Shape)
  const shapes = Object.entries(value).filter(([key]) => /^(vague|membership|nonMembership|upper|lower)$/.test(key))
  if (shapes.length === 0) return undefined
  return Object.assign(
    {},
    value,
    Object.fromEntries(shapes.map(([key, shape]) => [key, reciprocalShape(shape as Shape)])),
  )
}

class FieldCells {
  private readonly quantity: Quantity

  constructor(
    private readonly columns: FieldColumns,
    private readonly row: Cell[],
    private readonly context: CellContext,
  ) {
    this.quantity = numericField(columns.field).quantity
  }

  /** The column of a part whose cell is filled. */
  filled(part: ColumnPart): number | undefined {
    const column = this.columns.parts.get(part)?.column
    return column !== undefined && (this.row[column] ?? '') !== '' ? column : undefined
  }

  private unitOf(part: ColumnPart): Unit | undefined {
    const { parts, field } = this.columns
    const column = this.filled('unit')
    if (column === undefined) {
      return parts.get(part)?.unit ?? parts.get('value')?.unit ?? parts.get('low')?.unit ?? parts.get('high')?.unit
    }
    const unit = parseColumnUnit(String(this.row[column]), this.quantity, this.context.timeUnit)
    if (unit) return unit
    throw new CellFault(
      column,
      `“${this.row[column]}” is not a unit of the ${numericField(field).label}; write it like /h, FIT, min or %.`,
    )
  }

  read(part: ColumnPart): Value | undefined {
    const column = this.filled(part)
    if (column === undefined) return undefined
    const { field, parts } = this.columns
    const cell = this.row[column]
    const parse = (text: Cell, quantity: Quantity, unit?: Unit, wordsAsPossibility = false): Value | undefined =>
      parseCell(text, column, { quantity, unit, wordsAsPossibility, ...this.context })
    if (part === 'errorFactor') return parse(cell, 'positive')
    if (part !== 'spread') return parse(cell, this.quantity, this.unitOf(part), takesPossibilities(field))
    const unsigned = typeof cell === 'string' ? cell.replace(/^(±|\+\/?-)/, '') : cell
    return parse(unsigned, 'probability', parts.get(part)?.unit)
  }

  number(part: ColumnPart): number | undefined {
    const [value, column = 0] = [this.read(part), this.filled(part)]
    if (value === undefined || typeof value === 'number') return value
    throw new CellFault(column, `“${this.row[column]}” must be a plain number here; take its range off.`)
  }

  /** The value that the parts give together. */
  whole(): Value | undefined {
    const widths = (['low', 'high', 'errorFactor', 'spread'] as const).filter((part) => this.filled(part) !== undefined)
    const { plain } = numericField(this.columns.field)
    if (widths.length === 0) return plain ? this.number('value') : this.read('value')
    const [likely, column = 0] = [this.number('value'), this.filled(widths[0])]
    const [first, second] = widths.map((part) => this.number(part) ?? NaN)
    const form = widths.join()
    if (plain) throw new CellFault(column, 'this field takes one plain number; leave its range out.')
    if (form === 'low,high') return likely === undefined ? [first, second] : [first, likely, second]
    if (likely !== undefined && form === 'errorFactor') return { value: likely, errorFactor: first }
    if (likely !== undefined && form === 'spread') return { value: likely, spread: first }
    const remedy = 'give both a low and a high end, or a likely value with one error factor or spread'
    throw new CellFault(column, `“${this.row[column]}” does not make a range with the cells beside it; ${remedy}.`)
  }
}

function rangeFault(value: Value, field: NumericField, context: CellContext): string | undefined {
  const { quantity, plain } = numericField(field)
  if (plain && field !== 'testInterval' && value === 0) return undefined
  const { faults } = resolveValue(value, quantity, context.judgement)
  // A value may name words and rules of a project that is not at hand; that project's own check will see to those.
  const isSelfContained = !/"(term|ruleBase|expert)":/.test(faults.length > 0 ? JSON.stringify(value) : '')
  return isSelfContained ? faults.find(({ severity }) => severity === 'error')?.message : undefined
}

/** The field's value in a row, in the project's units; a mean time between failures comes as a failure rate. */
export function readField(columns: FieldColumns, row: Cell[], context: CellContext): Value | undefined {
  const cells = new FieldCells(columns, row, context)
  const value = cells.whole()
  if (value === undefined) return undefined
  const column = cells.filled('value') ?? cells.filled('low') ?? 0
  const fault = rangeFault(value, columns.field, context)
  if (fault) throw new CellFault(column, `“${String(row[column]).slice(0, 80)}” gives a value that ${fault}`)
  if (columns.field !== 'mtbf') return value
  const rate = reciprocal(value)
  if (rate !== undefined && !rangeFault(rate, 'failureRate', context)) return rate
  throw new CellFault(column, `“${row[column]}” cannot be turned into a failure rate; give the rate itself.`)
}
