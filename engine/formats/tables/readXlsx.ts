// The ready-made readers hide number formats and error cells, and either can turn a value into a wrong one unseen.
import { checkSheetSize, type Cell, type Sheet } from './cells'
import { damaged, openArchive, relationshipsOf, type Attributes, type PartHandlers, type PartReader } from './xlsxParts'
import { numberCell, readStyles, type CellStyle } from './xlsxStyles'

interface Book {
  strings: string[]
  styles: CellStyle[]
  datesFrom1904: boolean
  cellCount: number
}

/** Gathers the runs of one string, without its phonetic hints. */
class RichText {
  private text = ''
  private inHint = false

  open(tag: string): void {
    if (tag === 'rPh') this.inHint = true
  }

  close(tag: string, text: string): void {
    if (tag === 'rPh') this.inHint = false
    if (tag === 't' && !this.inHint) this.text += text
  }

  take(): string {
    const { text } = this
    this.text = ''
    return text.replace(/_x([0-9a-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  }
}

function readStrings(path: string, readPart: PartReader): string[] {
  const [strings, rich] = [[] as string[], new RichText()]
  readPart(path, {
    open: (tag) => rich.open(tag),
    close: (tag, text) => (tag === 'si' ? checkSheetSize(0, strings.push(rich.take())) : rich.close(tag, text)),
  })
  return strings
}

function columnOf(address: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(address ?? '')?.[0]
  return letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined
}

function cellOf({ t: type = 'n', s }: Attributes, stored: string, book: Book): Cell {
  const { format = '', verbatim = false } = book.styles[Number(s ?? 0)] ?? {}
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE'
  if (type === 'n' && stored.trim() !== '' && Number.isFinite(Number(stored))) {
    return numberCell(Number(stored), format, book.datesFrom1904)
  }
  const text: string | undefined = type === 's' && stored !== '' ? book.strings[Number(stored)] : stored
  if (text === undefined) throw damaged('a cell refers to text that is missing')
  return verbatim ? text : text.trim()
}

function sheetHandlers(rows: Cell[][], book: Book): PartHandlers {
  const inline = new RichText()
  let [row, column] = [-1, -1]
  let cell: { attributes: Attributes; stored?: string; formula?: string } = { attributes: {} }
  const place = (content: Cell): void => {
    if (content === '' || row < 0) return
    checkSheetSize(row + 1, (book.cellCount += Math.max(column + 1 - (rows[row]?.length ?? 0), 1)), column + 1)
    while (rows.length <= row) rows.push([])
    while (rows[row].length < column) rows[row].push('')
    rows[row][column] = content
  }
  return {
    open: (tag, attributes) => {
      inline.open(tag)
      if (tag === 'row')
        [row, column] = [/^[1-9]\d*$/.test(attributes.r ?? '') ? Number(attributes.r) - 1 : row + 1, -1]
      if (tag === 'c') [cell, column] = [{ attributes }, columnOf(attributes.r) ?? column + 1]
    },
    close: (tag, text) => {
      inline.close(tag, text)
      if (tag === 'v') cell.stored = text
      else if (tag === 'is') cell.stored = inline.take()
      else if (tag === 'f') cell.formula = text
      if (tag !== 'c') return
      // A formula that was never calculated is shown as it is, so that it cannot pass for an empty cell.
      const isUncalculated = cell.formula !== undefined && !cell.stored && cell.attributes.t !== 'str'
      place(isUncalculated ? `=${cell.formula}` : cellOf(cell.attributes, cell.stored ?? '', book))
    },
  }
}

/** The worksheets in their order, hidden ones last. */
export async function readXlsx(bytes: Uint8Array): Promise<Sheet[]> {
  const readPart = await openArchive(bytes)
  const bookPath = [...relationshipsOf('', readPart).values()].find(({ type }) => type === 'officeDocument')?.path
  const entries: Attributes[] = []
  let datesFrom1904 = false
  readPart(bookPath ?? 'xl/workbook.xml', {
    open: (tag, attributes) => {
      if (tag === 'sheet') entries.push(attributes)
      if (tag === 'workbookPr') datesFrom1904 = attributes.date1904 === '1' || attributes.date1904 === 'true'
    },
  })
  const links = relationshipsOf(bookPath ?? 'xl/workbook.xml', readPart)
  const pathOf = (wanted: string): string =>
    [...links.values()].find(({ type }) => type === wanted)?.path ?? `xl/${wanted}.xml`
  const [strings, styles] = [readStrings(pathOf('sharedStrings'), readPart), readStyles(pathOf('styles'), readPart)]
  const book: Book = { strings, styles, datesFrom1904, cellCount: 0 }
  const isHidden = ({ state = 'visible' }: Attributes): number => Number(state !== 'visible')
  let rowCount = 0
  const sheets = entries
    .sort((a, b) => isHidden(a) - isHidden(b))
    .flatMap((entry) => {
      const link = links.get(Object.entries(entry).find(([key]) => key.endsWith(':id'))?.[1] ?? '')
      if (link?.type !== 'worksheet') return []
      const rows: Cell[][] = []
      if (!readPart(link.path, sheetHandlers(rows, book))) throw damaged(`the sheet ${entry.name} is missing`)
      checkSheetSize(0, book.cellCount + (rowCount += rows.length))
      return { name: entry.name ?? '', rows }
    })
  if (sheets.length === 0) throw damaged('it holds no worksheet')
  return sheets
}
