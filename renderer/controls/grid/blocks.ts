import Papa from 'papaparse'
import type { Block, Cell, GridColumn } from './types'

export type CellText = Cell & { text: string }

export function span(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => from + offset)
}

export function blockBetween(one: Cell, other: Cell): Block {
  return {
    top: Math.min(one.line, other.line),
    bottom: Math.max(one.line, other.line),
    left: Math.min(one.column, other.column),
    right: Math.max(one.column, other.column),
  }
}

export function fillBlock({ top, bottom, left, right }: Block, textAt: (cell: Cell) => string): CellText[] {
  return span(top, bottom).flatMap((line) =>
    span(left, right).map((column) => ({ line, column, text: textAt({ line, column }) })),
  )
}

/** Text that a spreadsheet would run as a formula. A signed number is not such text. */
const FORMULA = /^'*(?:[=@＝＠＋－]|[+-](?![\d.,]+(?:e[+-]?\d+)?$))/i

/** Tab-separated, as spreadsheets exchange cells. */
export function toClipboardText(cells: string[][]): string {
  const guarded = cells.map((line) => line.map((text) => (FORMULA.test(text) ? `'${text}` : text)))
  return Papa.unparse(guarded, { delimiter: '\t', newline: '\n' })
}

export function fromClipboardText(text: string): string[][] {
  const body = text.replace(/\r\n?/g, '\n').replace(/\n$/, '')
  const { data, errors } = Papa.parse<string[]>(body, { delimiter: '\t', newline: '\n' })
  // A spreadsheet leaves a cell such as `"A" pump` unquoted, which is not valid as quoted text.
  const lines = errors.length > 0 || body === '' ? body.split('\n').map((line) => line.split('\t')) : data
  return lines.map((line) => line.map((cell) => (cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell)))
}

/** Where pasted cells land: from the selection's corner, and repeated where they divide the selection evenly. */
export function placePasted(
  pasted: string[][],
  selected: Block,
  columns: readonly Pick<GridColumn<never>, 'passedOverBy'>[],
): { cells: CellText[]; block: Block; columnsLeftOver: number } {
  const repeated = (size: number, room: number): number => (room % size === 0 ? room : size)
  const pastedWidth = pasted.reduce((widest, line) => Math.max(widest, line.length), 1)
  const height = repeated(pasted.length, selected.bottom - selected.top + 1)
  const wholeRows = selected.left === 0 && selected.right === columns.length - 1
  const width = wholeRows ? pastedWidth : repeated(pastedWidth, selected.right - selected.left + 1)
  const textAt = (down: number, across: number): string | undefined =>
    pasted[down % pasted.length].at(across % pastedWidth)

  const targets: number[] = []
  for (let column = selected.left; column < columns.length && targets.length < width; column++) {
    const texts = pasted.map((_, down) => textAt(down, targets.length) ?? '')
    if (targets.length === 0 || !columns[column].passedOverBy?.(texts)) targets.push(column)
  }
  const cells = span(0, height - 1).flatMap((down) =>
    targets.flatMap((column, across) => {
      const text = textAt(down, across)
      return text === undefined ? [] : [{ line: selected.top + down, column, text }]
    }),
  )
  const block = { ...selected, bottom: selected.top + height - 1, right: targets[targets.length - 1] }
  return { cells, block, columnsLeftOver: width - targets.length }
}
