import { useEventListener } from '@vueuse/core'
import { nextTick, type Ref } from 'vue'
import { notify } from '@/store/notices'
import { fillBlock, fromClipboardText, placePasted, span, toClipboardText, type CellText } from './blocks'
import type { Cursor } from './cursor'
import type { Block, Cell, CellEdit, GridColumn } from './types'

export interface EditableTable<Row> {
  readonly rows: readonly Row[]
  readonly columns: readonly GridColumn<Row>[]
  readonly canAdd?: boolean
  readonly takesPaste?: (text: string) => boolean
}

export interface BlockEdits {
  textAt: (cell: Cell) => string
  write: (cells: CellText[]) => void
  copiedText: () => string
  paste: (text: string) => Promise<void>
  fill: (text: string) => void
  clear: () => void
  /** Repeats these lines through the rest of the selection. */
  repeat: (source: Pick<Block, 'top' | 'bottom'>) => void
  fillDown: () => void
}

function leftOut(count: number, what: 'row' | 'column'): string {
  return count === 1
    ? `The last pasted ${what} did not fit and was left out.`
    : `The last ${count} pasted ${what}s did not fit and were left out.`
}

/** What changes the selected block of a grid, each as one batch of edits; and the clipboard while it has the focus. */
export function useBlockEdits<Row>(
  table: EditableTable<Row>,
  { order, cursor, element }: { order: Ref<number[]>; cursor: Cursor; element: Readonly<Ref<HTMLElement | null>> },
  send: (edits: CellEdit[]) => void,
): BlockEdits {
  function textAt({ line, column }: Cell): string {
    return line < order.value.length ? table.columns[column].text(table.rows[order.value[line]]) : ''
  }

  function write(cells: CellText[]): void {
    const addedRows = new Map<number, number>()
    const edits = cells.flatMap((cell): CellEdit[] => {
      const { line, text } = cell
      const { key: column, readonly } = table.columns[cell.column]
      if (text === textAt(cell)) return []
      if (line < order.value.length) {
        const row = order.value[line]
        return readonly?.(table.rows[row]) ? [] : [{ row, column, text }]
      }
      if (!table.canAdd || text.trim() === '') return []
      const row = addedRows.get(line) ?? table.rows.length + addedRows.size
      addedRows.set(line, row)
      return [{ row, column, text }]
    })
    if (edits.length > 0) send(edits)
  }

  function copiedText(): string {
    const { top, bottom, left, right } = cursor.block.value
    return toClipboardText(span(top, bottom).map((line) => span(left, right).map((column) => textAt({ line, column }))))
  }

  async function paste(text: string): Promise<void> {
    if (text === '' || table.takesPaste?.(text)) return
    const { cells, block, columnsLeftOver } = placePasted(fromClipboardText(text), cursor.block.value, table.columns)
    const rowsLeftOver = table.canAdd ? 0 : block.bottom + 1 - order.value.length
    if (columnsLeftOver > 0) notify(leftOut(columnsLeftOver, 'column'), 'warning')
    if (rowsLeftOver > 0) notify(leftOut(rowsLeftOver, 'row'), 'warning')
    write(cells)
    await nextTick()
    cursor.select({ line: block.top, column: block.left }, { line: block.bottom, column: block.right })
  }

  const fill = (text: string): void => write(fillBlock(cursor.block.value, () => text))
  const clear = (): void => fill('')

  function repeat({ top, bottom }: Pick<Block, 'top' | 'bottom'>): void {
    const sourceOf = (line: number): number => top + ((line - top) % (bottom - top + 1))
    const below = { ...cursor.block.value, top: bottom + 1 }
    write(fillBlock(below, ({ line, column }) => textAt({ line: sourceOf(line), column })))
  }

  /** A single line takes the one above it. */
  function fillDown(): void {
    const { top, bottom } = cursor.block.value
    const source = top === bottom ? top - 1 : top
    if (source >= 0) repeat({ top: source, bottom: source })
  }

  useEventListener(document, ['copy', 'cut', 'paste'], (event: ClipboardEvent) => {
    if (document.activeElement !== element.value || !event.clipboardData) return
    event.preventDefault()
    if (event.type === 'paste') return void paste(event.clipboardData.getData('text/plain'))
    event.clipboardData.setData('text/plain', copiedText())
    if (event.type === 'cut') clear()
  })

  return { textAt, write, copiedText, paste, fill, clear, repeat, fillDown }
}
