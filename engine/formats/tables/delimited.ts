import { refuse } from '../../project/problems'
import { checkSheetSize, needsGuard, type Cell, type Delimiter } from './cells'

type Papa = typeof import('papaparse')

/** In the order of preference among equals: a comma is the likeliest to stand in a cell by chance. */
const DELIMITERS: Delimiter[] = ['\t', ';', '|', ',']
const SAMPLE_CHARACTERS = 50_000

async function loadPapa(): Promise<Papa> {
  return (await import('papaparse')).default
}

function cleaned(raw: string): string {
  if (/^'\d/.test(raw) || (raw.startsWith("'") && needsGuard(raw.slice(1)))) return raw.slice(1)
  const text = raw.trim()
  // ="007" is how other programs keep Excel from dropping the zeros.
  return text.startsWith('="') ? text.replace(/^="([^"]*)"$/, '$1') : text
}

/** People type a space between the delimiter and a quote, which would otherwise make the quote part of the text. */
function closeUpQuotes(text: string, delimiter: Delimiter): string {
  if (!text.includes(' "')) return text
  return text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2')
}

/** The delimiter that gives a header, then the one that splits the most rows, then the most rows alike. */
function detectDelimiter(text: string, papa: Papa, isHeader?: (row: Cell[]) => boolean): Delimiter {
  const scored = DELIMITERS.map((delimiter) => {
    const sample = closeUpQuotes(text.slice(0, SAMPLE_CHARACTERS), delimiter)
    const split = papa.parse<string[]>(sample, { delimiter, newline: '\n' }).data.filter(({ length }) => length > 1)
    const rowsOfWidth = new Map<number, number>()
    for (const { length } of split) rowsOfWidth.set(length, (rowsOfWidth.get(length) ?? 0) + 1)
    const hasHeader = isHeader !== undefined && split.slice(0, 50).some((row) => isHeader(row.map(cleaned)))
    return { delimiter, hasHeader: Number(hasHeader), split: split.length, alike: Math.max(0, ...rowsOfWidth.values()) }
  })
  const [best] = scored.sort((a, b) => b.hasHeader - a.hasHeader || b.split - a.split || b.alike - a.alike)
  return best.split > 0 ? best.delimiter : ','
}

/** Counted before parsing, since one endless row would fill the memory before it could be refused. */
function checkTextSize(text: string, delimiter: Delimiter): void {
  let cellCount = 0
  for (const mark of [delimiter, '\n'])
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) checkSheetSize(0, ++cellCount)
}

export async function readDelimited(
  content: string,
  options: { delimiter?: Delimiter; isHeader?: (row: Cell[]) => boolean },
): Promise<{ rows: string[][]; delimiter: Delimiter }> {
  const papa = await loadPapa()
  // Excel hides a `sep=` line, so dropping it also gives the rows Excel's numbers. Old editors end a file with Ctrl+Z.
  const hint = /^"?sep=([,;\t|])[^\r\n]*(\r\n?|\n)/i.exec(content)
  const end = content.endsWith('\x1a') ? -1 : undefined
  const text = content.slice(hint?.[0].length, end).replace(/\r\r?\n|\r/g, '\n')
  const delimiter =
    options.delimiter ?? (hint?.[1] as Delimiter | undefined) ?? detectDelimiter(text, papa, options.isHeader)
  checkTextSize(text, delimiter)
  const rows: string[][] = []
  papa.parse<string[]>(closeUpQuotes(text, delimiter), {
    delimiter,
    newline: '\n',
    fastMode: false,
    step: ({ data, errors }) => {
      if (errors.length > 0) {
        const message = `Row ${rows.length + 1}: a quoted cell is not closed, or text follows its closing quote; close it, and double any quote inside it.`
        refuse('bad-quotes', message)
      }
      checkSheetSize(rows.push(data.map(cleaned)), 0, data.length)
    },
  })
  return { rows, delimiter }
}

/** With a byte-order mark, without which Excel assumes a code page. Semicolons go with decimal commas. */
export async function writeDelimited(rows: Cell[][], delimiter: Delimiter): Promise<Uint8Array> {
  const papa = await loadPapa()
  const numberText = (x: number): string => {
    // Only a comma-separated file settles its decimal mark by its delimiter.
    const text = delimiter !== ',' && /^-?[1-9]\d{0,2}\.\d{3}$/.test(String(x)) ? `${x}0` : String(x)
    return delimiter === ';' ? text.replace('.', ',') : text
  }
  const texts = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? numberText(cell) : needsGuard(cell) ? `'${cell}` : cell)),
  )
  // Text with any delimiter in it is quoted, or a spreadsheet set to another one could split a formula out of it.
  const quotes = (text: string): boolean =>
    /^'|[;\t|]/.test(text) || (text.includes(',') && !/^-?[\d,e+-]+$/.test(text))
  return new TextEncoder().encode(`\ufeff${papa.unparse(texts, { delimiter, newline: '\r\n', quotes })}\r\n`)
}
