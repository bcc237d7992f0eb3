import { LimitError } from '../../project/problems'

/** An empty cell is `''`. Only a workbook's cells can be numbers: a text file does not say which are. */
export type Cell = string | number

export interface Sheet {
  name: string
  /** From the first row of the sheet, empty ones included, so that a cell's address follows from its indices. */
  rows: Cell[][]
}

export type Delimiter = ',' | ';' | '\t' | '|'

const CELL_LIMIT = 8_000_000
/** Excel's own. */
const [ROW_LIMIT, COLUMN_LIMIT] = [1_048_576, 16_384]

export function checkSheetSize(rowCount: number, cellCount: number, columnCount = 0): void {
  if (rowCount <= ROW_LIMIT && cellCount <= CELL_LIMIT && columnCount <= COLUMN_LIMIT) return
  const [rows, columns, cells] = [ROW_LIMIT, COLUMN_LIMIT, CELL_LIMIT].map((limit) => limit.toLocaleString('en'))
  throw new LimitError(`The table passes the limit of ${rows} rows, ${columns} columns or ${cells} cells; split it.`)
}

/** A, B … Z, AA … */
export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
}

/** As a spreadsheet shows it: C7. */
export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`
}

export function textOf(cell: Cell | undefined): string {
  return cell === undefined ? '' : String(cell)
}

/** Text that a spreadsheet could run, that trimming would change, or that would pass for guarded text. */
export function needsGuard(text: string): boolean {
  return /^'*[=+\-@＝＋－＠\s]|^'+\d/.test(text) || text !== text.trimEnd()
}

const NARROW_SPACE = '\u202f'

/** A workbook's number with the unit that its format shows. */
export function withUnit(stored: number, unit: string): string {
  return unambiguous(String(stored)) + NARROW_SPACE + unit
}

/** The point in such text is ours, so it says nothing of how the sheet's author writes decimals. */
export function isWithUnit(text: string): boolean {
  return text.includes(NARROW_SPACE) && /^[\d.e+-]+$/.test(text.split(NARROW_SPACE)[0])
}

/** 1.125 is about one to some readers and a thousand to others; 1.1250 is about one to all. */
export function unambiguous(numbers: string): string {
  return numbers.replace(/(?<!\d|\d\.)[1-9]\d{0,2}\.\d{3}(?![\de])/g, '$&0')
}
