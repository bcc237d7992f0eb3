import { error, isError, warning, type Problem } from '../../project/problems'
import type { ComponentKind, TimeUnit } from '../../project/types'
import type { DecimalMark } from '../../values/text/number'
import type { Judgement } from '../../values/types'
import { checkCount } from '../counts'
import type { CellContext } from './cellValues'
import { cellAddress, textOf, type Cell, type Delimiter } from './cells'
import { marksShown } from './decimalMark'
import { kindFor } from './kinds'
import { layOut, type Layout } from './layout'
import type { TableMapping } from './mapping'
import { unitsInRemarks } from './remarks'
import { keyOf, RowReader, type ComponentRow } from './rowReader'

export interface RowSettings {
  timeUnit: TimeUnit
  judgement?: Judgement
  /** Of a text file. */
  delimiter?: Delimiter
  /** Found from the cells when left out. */
  decimalMark?: DecimalMark
}

export interface ReadRows {
  components: ComponentRow[]
  /** The kind for a row that has no data yet, from the table's columns. */
  blankKind: ComponentKind
  /** The one chosen or found; undefined if the cells show none, or both. */
  decimalMark?: DecimalMark
  problems: Problem[]
}

/** Of errors, and of warnings. */
const MOST_LISTED = 1000
const MOST_REMARKS = 100

function contextFor(rows: Cell[][], layout: Layout, settings: RowSettings): CellContext {
  const { delimiter, decimalMark: chosen, ...rest } = settings
  const columns = layout.numeric.flatMap(({ parts }) =>
    [...parts].filter(([part]) => part !== 'unit').map(([, { column }]) => column),
  )
  const shown = chosen ? [chosen] : marksShown(rows.flatMap((row) => columns.map((column) => row[column] ?? '')))
  // Where commas part the cells, a point is a decimal point unless the cells show otherwise.
  const pointIsDoubtful = shown.length === 2 || (shown.length === 0 && delimiter !== ',')
  return { ...rest, decimalMark: shown.length === 1 ? shown[0] : undefined, pointIsDoubtful }
}

function abridged(problems: Problem[]): Problem[] {
  return [problems.filter(isError), problems.filter((problem) => !isError(problem))].flatMap((list) => {
    const [first, more] = [list[MOST_LISTED], list.length - MOST_LISTED]
    if (more <= 0) return list
    const message = `There are ${more} more ${isError(first) ? 'faults' : 'warnings'}.`
    return [...list.slice(0, MOST_LISTED), { ...first, message }]
  })
}

/** Tells the rows that are components from the headings, notes and totals among them. */
function remarkTest(body: Cell[][], layout: Layout, idColumn: number, headedWidth: number): (row: Cell[]) => boolean {
  const dataColumns = layout.numeric.flatMap(({ parts }) => [...parts.values()].map(({ column }) => column))
  const hasData = (row: Cell[]): boolean => dataColumns.some((column) => /[^-–—]/.test(textOf(row[column])))
  const idsHaveSpaces = body.some((row) => hasData(row) && textOf(row[idColumn]).includes(' '))
  const prose = idsHaveSpaces ? /^[#*]|:|(\s\S+){4}/ : /^[#*]|[\s:]/
  return (row) => {
    const [id, filled] = [textOf(row[idColumn]), row.filter((cell) => cell !== '')]
    if (id === '') return !hasData(row)
    if (filled.length === 1 && headedWidth > 1 && (prose.test(id) || !/[\p{L}\d]/u.test(id))) return true
    // A row that names its kind is a component whatever its id.
    if (textOf(row[layout.text.get('kind') ?? -1]) !== '') return false
    return String(filled[0]).startsWith('# ') || /^((sub|grand )?totals?|sum(me)?|gesamt):?$/i.test(id)
  }
}

/** A sign that an unquoted cell held the delimiter: a cell past the last header, or the 001 of 0,001. */
function wrongSplit(row: Cell[], layout: Layout, headedWidth: number, delimiter: Delimiter): number {
  const isData = (at: number): boolean =>
    layout.numeric.some(({ parts }) => [...parts.values()].some(({ column }) => column === at))
  const isFraction = (at: number): boolean =>
    delimiter === ',' && row[at - 1] === '0' && /^0\d+$/.test(textOf(row[at])) && isData(at - 1)
  return row.findIndex((cell, at) => (at >= headedWidth && cell !== '') || isFraction(at))
}

/** Reads the rows under the header. Every fault is listed under its cell, and a row that has one gives no component. */
export function readComponentRows(rows: Cell[][], mapping: TableMapping, settings: RowSettings): ReadRows {
  const { headerRow, firstRow, columns } = mapping
  const problems: Problem[] = []
  const layout = layOut(columns, settings.timeUnit, problems)
  const body = rows.slice(firstRow)
  const idColumn = layout.text.get('id')
  // Before any value is read, so that the refusal is quick.
  checkCount(new Set(body.map((row) => row[idColumn ?? -1]).filter(Boolean)).size, 'components')
  const context = contextFor(body, layout, settings)
  const blankKind = kindFor(layout.numeric.map(({ field }) => keyOf(field))) ?? 'probability'
  const found = { blankKind, decimalMark: context.decimalMark }
  if (idColumn === undefined || problems.some(isError)) return { ...found, components: [], problems }

  const headedWidth = columns.findLastIndex(({ header, field }) => header !== '' || field) + 1
  const isRemark = remarkTest(body, layout, idColumn, headedWidth)
  const isHeaderAgain = (row: Cell[]): boolean =>
    headedWidth > 1 && row.every((cell, column) => cell === (rows[headerRow]?.[column] ?? ''))
  const remarkRows = Array.from({ length: Math.max(headerRow, 0) }, (_, at) => at).slice(-MOST_REMARKS / 2)
  const components: ComponentRow[] = []
  const firstOfId = new Map<string, number>()
  const warn = (code: string, message: string): number => problems.push(warning(code, message))
  const fail = (code: string, message: string): number => problems.push(error(code, message))

  for (let at = firstRow; at < rows.length; at++) {
    const row = rows[at]
    const first = row.find((cell) => cell !== '')
    if (first === undefined || isHeaderAgain(row)) continue
    const [id, idCell] = [textOf(row[idColumn]), `Cell ${cellAddress(at, idColumn)}`]
    const earlier = firstOfId.get(id)
    const split = settings.delimiter ? wrongSplit(row, layout, headedWidth, settings.delimiter) : -1
    if (isRemark(row)) {
      if (remarkRows.length < MOST_REMARKS) remarkRows.push(at)
      warn('row-left-out', `Row ${at + 1} (“${textOf(first).slice(0, 60)}”) is not a component, and is not imported.`)
    } else if (id === '') fail('no-id', `${idCell} is empty, but its row has values; give the component an id.`)
    else if (earlier !== undefined && row.join('\0') === rows[earlier].join('\0'))
      warn('row-left-out', `Row ${at + 1} repeats ${id} of row ${earlier + 1}, and is taken once.`)
    else if (earlier !== undefined) {
      const rival = cellAddress(earlier, idColumn)
      fail('duplicate-id', `${idCell}: the id ${id} is also in cell ${rival}; rename or remove one.`)
    } else if (split >= 0) {
      const sign = split >= headedWidth ? 'has no header' : 'looks like the decimals of the cell before it'
      const remedy = 'put quotes round a cell that holds the delimiter, or head the column'
      const cell = `Cell ${cellAddress(at, split)} (${id}): “${row[split]}”`
      fail('surplus-cell', `${cell} ${sign}, so the row may have been split wrongly; ${remedy}.`)
    } else {
      const surplus = row.findIndex((cell, column) => column >= headedWidth && cell !== '')
      if (surplus >= 0) warn('column-left-out', `Cell ${cellAddress(at, surplus)} has no header, and is not imported.`)
      firstOfId.set(id, at)
      const reader = new RowReader(row, layout, context)
      const component = reader.read(id)
      for (const { column, field, message } of reader.faults)
        fail('bad-cell', `Cell ${cellAddress(at, column)} (${id}, ${field}): ${message}`)
      if (reader.faults.length === 0) components.push(component)
    }
  }
  const doubts = unitsInRemarks(rows, remarkRows, layout, settings.timeUnit)
  return { ...found, components: doubts.length > 0 ? [] : components, problems: abridged([...doubts, ...problems]) }
}
