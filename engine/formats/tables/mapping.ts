import { textOf, type Cell } from './cells'
import { parseColumnUnit } from './columnUnit'
import { numericField, type ColumnPart, type NumericField, type TableField } from './fields'
import { HeaderReader, isNumeric, type HeaderMeaning } from './headers'
import { kindNamed } from './kinds'

export interface ColumnMapping {
  header: string
  /** Missing when the column is left out. */
  field?: TableField
  part: ColumnPart
  /** As written; empty for the project's unit. */
  unit: string
  /** Why the column's meaning is open. Until the user settles it, the table cannot be imported. */
  doubt?: string
}

export interface TableMapping {
  /** The index of the header's first row; −1 if there is none. */
  headerRow: number
  /** The index of the first row under the header. */
  firstRow: number
  columns: ColumnMapping[]
}

type Meanings = (HeaderMeaning | undefined)[]

const ROWS_SEARCHED = 50
const COLUMNS_SEARCHED = 256
const NAMING = new Set(['id', 'item', 'name', 'description'])

/** Two fields or more, or a lone id, make a header. A title such as "Failure rates" does not. */
function scoreOf(meanings: Meanings): number {
  const fields = new Set(meanings.map((meaning) => meaning?.field).filter((field) => field !== undefined))
  const hasId = [...fields].some((field) => NAMING.has(field))
  return fields.size > 1 ? fields.size + Number(hasId) : hasId ? 1 : 0
}

function meaningsOf(headers: Cell[], reader: HeaderReader): Meanings {
  return headers
    .slice(0, COLUMNS_SEARCHED)
    .map((header) => (header === '' ? undefined : reader.meaningOf(textOf(header))))
}

export function headerRecogniser(): (row: Cell[]) => boolean {
  const reader = new HeaderReader()
  return (row) => scoreOf(meaningsOf(row, reader)) > 1
}

/** A row of units or of low, likely and high under a header, or a row of merged group names above it, is part of it. */
function joinedHeaders(upper: Cell[], lower: Cell[], reader: HeaderReader): string[] {
  let group = ''
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [above, below] = [textOf(upper[column]), textOf(lower[column])]
    const own = below === '' ? undefined : reader.meaningOf(below)
    if (above !== '' || !own?.part) group = above
    if (/^[([]?[-–]?[)\]]?$/.test(below)) return above
    if (own?.field && !isUnitText(below)) return below
    if (!isNumeric(reader.meaningOf(group)?.field)) return group || below
    return own?.part || /^[([]/.test(below) ? `${group} ${below}` : `${group} (${below})`
  })
}

function isUnitText(text: string): boolean {
  const bare = text.replace(/^[([]|[)\]]$/g, '')
  return (
    !/^[\d.,e+-]*\d\s*[a-z%]*$/i.test(bare) &&
    (['rate', 'duration', 'probability'] as const).some((quantity) => parseColumnUnit(bare, quantity, 'h'))
  )
}

function headersAt(
  rows: Cell[][],
  row: number,
  reader: HeaderReader,
): Omit<TableMapping, 'columns'> & { headers: string[] } {
  const [above, own, below] = [rows[row - 1] ?? [], rows[row], rows[row + 1] ?? []]
  const meanings = meaningsOf(own, reader)
  const hasBarePart = meanings.some((meaning) => meaning?.part && !meaning.field)
  const hasGroups =
    hasBarePart && meaningsOf(above, reader).some((meaning, column) => column > 0 && isNumeric(meaning?.field))
  const headers = hasGroups ? joinedHeaders(above, own, reader) : own.map(textOf)
  const headerRow = hasGroups ? row - 1 : row
  const qualifies = (cell: Cell): boolean =>
    isUnitText(textOf(cell)) || reader.meaningOf(textOf(cell))?.part !== undefined
  const filled = below.slice(0, COLUMNS_SEARCHED).filter((cell) => !/^[([]?[-–]?[)\]]?$/.test(textOf(cell)))
  const namesNothing = meanings.every(
    (meaning, column) => !NAMING.has(meaning?.field ?? '') || !/[\p{L}\d]/u.test(textOf(below[column])),
  )
  if (filled.length === 0 || !namesNothing || !filled.every(qualifies)) return { headers, headerRow, firstRow: row + 1 }
  return { headers: joinedHeaders(headers, below, reader), headerRow, firstRow: row + 2 }
}

/** Settles "Component", "Description", "Type" and "Model" by what else the table has. */
function looseFields(meanings: Meanings, cellsOf: (column: number) => string[]): (TableField | undefined)[] {
  const fields = meanings.map((meaning) => meaning?.field)
  const share = (column: number): number => cellsOf(column).filter(kindNamed).length / cellsOf(column).length
  const give = (field: TableField, candidates: HeaderMeaning['field'][], fits = (_column: number) => true): void => {
    for (const candidate of candidates) {
      const column = fields.findIndex((each, at) => each === candidate && fits(at))
      if (column >= 0 && !fields.includes(field)) fields[column] = field
    }
  }
  give('id', ['item', 'name', 'description'])
  give('name', ['description', 'item'])
  give('notes', ['description'])
  give('kind', ['type', 'model'], (column) => share(column) > 0.5)
  // "Model" is the maker's model number, unless some row is of that kind.
  const hasStandIns =
    fields.includes('kind') && cellsOf(fields.indexOf('kind')).some((cell) => kindNamed(cell) === 'model')
  return fields.map((field, column) => {
    if (field === 'item' || field === 'description' || field === 'type' || (field === 'model' && !hasStandIns))
      return undefined
    const isSecondText = field !== 'id' && !isNumeric(field) && fields.indexOf(field) < column
    return isSecondText ? undefined : field
  })
}

/** Gives a bare "low", "EF" or "unit" to the numeric column on its left, unless another could as well be meant. */
function attachBareParts(columns: ColumnMapping[], meanings: Meanings, cellsOf: (column: number) => string[]): void {
  const numeric = (some: ColumnMapping[]): NumericField[] => [
    ...new Set(some.map(({ field }) => field).filter(isNumeric)),
  ]
  const fits = (field: NumericField, unit: string): boolean =>
    parseColumnUnit(unit, numericField(field).quantity, 'h') !== undefined
  columns.forEach((column, at) => {
    if (!meanings[at]?.part || meanings[at].field) return
    const left = numeric(columns.slice(0, at))
    const nearest = [...left.toReversed(), ...numeric(columns.slice(at))]
    if (column.part === 'unit') {
      // A plant has units too: only cells that are units of measure make this a column of those.
      column.field = nearest.find((field) =>
        cellsOf(at).some(
          (cell) => /[\p{L}%]/u.test(cell) && cell.length > 0 && !/^[A-Z]$/.test(cell) && fits(field, cell),
        ),
      )
      return
    }
    const has = (field: NumericField): boolean =>
      columns.some((other) => other.field === field && other.part === column.part)
    const open = (left.length > 0 ? left : nearest.slice(0, 1)).filter((field) => !has(field))
    const candidates =
      column.unit === '' || column.part === 'spread' ? open : open.filter((field) => fits(field, column.unit))
    const isRate = column.unit !== '' && fits('failureRate', column.unit) && !has('failureRate')
    const isNeighbour = candidates.length === 1 && (candidates[0] === nearest[0] || column.unit !== '')
    if (isNeighbour || isRate) column.field = isNeighbour ? candidates[0] : 'failureRate'
    else column.doubt = `does not say what it is a value of; name that too, as in “Failure rate ${column.header}”`
  })
}

/** "MTTR min" is in minutes, unless it stands beside a high end that has no low one. */
function settleMinutes(columns: ColumnMapping[]): void {
  for (const column of columns) {
    const parts = columns.filter(({ field }) => field === column.field).map(({ part }) => part)
    const highUnit = columns.find(({ field, part }) => field === column.field && part === 'high')?.unit
    if (column.unit !== 'min' || column.part !== 'value' || highUnit === undefined || parts.includes('low')) continue
    if (/min\W*$/i.test(column.header)) Object.assign(column, { part: 'low', unit: '' })
  }
}

/** "Beta" is a common-cause factor as often as not, but beside a Weibull scale it is the shape. */
function settleBeta(columns: ColumnMapping[]): void {
  const has = (wanted: TableField): boolean => columns.some(({ field }) => field === wanted)
  const beta = columns.find(({ header, field }) => !field && /^(β|beta)$/i.test(header))
  if (beta && has('scale') && !has('shape')) beta.field = 'shape'
}

/** The index of the row that looks most like a header; undefined if none does. */
export function findHeaderRow(rows: Cell[][]): number | undefined {
  const reader = new HeaderReader()
  const start = Math.max(
    rows.findIndex((row) => row.some((cell) => cell !== '')),
    0,
  )
  const scores = rows.slice(start, start + ROWS_SEARCHED).map((row) => scoreOf(meaningsOf(row, reader)))
  const best = Math.max(0, ...scores)
  return best > 0 ? start + scores.indexOf(best) : undefined
}

/** What the columns under the header at `headerRow` appear to hold. */
export function guessMapping(rows: Cell[][], headerRow: number): TableMapping {
  if (headerRow >= rows.length) return { headerRow: -1, firstRow: rows.length, columns: [] }
  const reader = new HeaderReader()
  const { headers, ...place } =
    headerRow < 0 ? { headers: [], headerRow, firstRow: 0 } : headersAt(rows, headerRow, reader)
  const { firstRow } = place
  const width = rows.reduce(
    (most, row, at) => (at < firstRow ? most : Math.max(most, row.findLastIndex((cell) => cell !== '') + 1)),
    headers.findLastIndex(Boolean) + 1,
  )
  const meanings = meaningsOf(headers, reader)
  const cellsOf = (column: number): string[] =>
    rows
      .slice(firstRow)
      .map((row) => textOf(row[column]))
      .filter(Boolean)
  const fields = looseFields(meanings, cellsOf)
  const columns = Array.from({ length: width }, (_, at): ColumnMapping => ({
    header: headers[at] ?? '',
    field: fields[at],
    part: meanings[at]?.part ?? 'value',
    unit: meanings[at]?.unit ?? '',
  }))
  settleMinutes(columns)
  settleBeta(columns)
  attachBareParts(columns, meanings, cellsOf)
  return { ...place, columns }
}
