import { error, InputError } from '../../project/problems'
import { checkFileSize, decodeText } from '../text'
import { checkSheetSize, type Cell, type Delimiter, type Sheet } from './cells'
import { readDelimited, writeDelimited } from './delimited'
import { readXlsx } from './readXlsx'
import { writeXlsx } from './writeXlsx'

export interface TableFile {
  /** A text file has one. */
  sheets: Sheet[]
  /** How a text file was read. `guessed` means that the code page was assumed: tell the user. */
  text?: { delimiter: Delimiter; encoding: string; guessed: boolean }
}

export interface TableReadOptions {
  /** The code page of a file that is neither marked nor UTF-8. */
  encoding?: string
  delimiter?: Delimiter
  /** Recognises the header, which settles the delimiter better than counting can. */
  isHeader?: (row: Cell[]) => boolean
}

export type TableFormat = 'xlsx' | 'csv' | 'csv-semicolon' | 'tsv'

export const TABLE_FORMATS: Record<TableFormat, { label: string; extension: string }> = {
  xlsx: { label: 'Excel workbook', extension: 'xlsx' },
  csv: { label: 'CSV', extension: 'csv' },
  'csv-semicolon': { label: 'CSV with semicolons and decimal commas', extension: 'csv' },
  tsv: { label: 'Tab-separated text', extension: 'tsv' },
}

export const TABLE_EXTENSIONS = ['xlsx', 'xlsm', 'xls', 'ods', 'csv', 'tsv', 'txt']

function refusal(message: string): InputError {
  return new InputError([error('not-a-table', message)])
}

/** The cells of a CSV, TSV or XLSX file, which is told by its content. Text is trimmed. */
export async function readTableFile(bytes: Uint8Array, options: TableReadOptions = {}): Promise<TableFile> {
  checkFileSize(bytes.length)
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte)
  if (startsWith(0x50, 0x4b, 3, 4)) return { sheets: await readXlsx(bytes) }
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw refusal(
      'This is an old .xls workbook, or one with a password; save it as .xlsx without a password, or as CSV.',
    )
  }
  const { text, encoding, guessed } = decodeText(bytes, options.encoding)
  if (text.includes('\0')) {
    const line = text.slice(0, text.indexOf('\0')).split('\n').length
    throw refusal(`Line ${line} has a zero byte, so this is neither text nor a workbook; save it as CSV or .xlsx.`)
  }
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text.slice(0, 200)))
    throw refusal('This file is a web page or XML; open it in a spreadsheet program, and save it as .xlsx or CSV.')
  const { rows, delimiter } = await readDelimited(text, options)
  return { sheets: [{ name: '', rows }], text: { delimiter, encoding, guessed } }
}

/** A table as a file. Its first row is the header. Numbers keep every digit, and no text can run as a formula. */
export async function writeTableFile(
  table: { name: string; rows: readonly (readonly (Cell | undefined)[])[] },
  format: TableFormat,
): Promise<Uint8Array> {
  checkSheetSize(table.rows.length, 0)
  const written = (cell: Cell = ''): Cell =>
    typeof cell === 'string' || Number.isFinite(cell) ? cell : Number.isNaN(cell) ? '' : String(cell)
  const rows = table.rows.map((row) => Array.from(row, (cell) => written(cell)))
  if (format === 'xlsx') return writeXlsx({ name: table.name, rows })
  return writeDelimited(rows, format === 'tsv' ? '\t' : format === 'csv' ? ',' : ';')
}
