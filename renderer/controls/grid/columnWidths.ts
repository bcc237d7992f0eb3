import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import { useRemembered } from '@/store/view'
import type { GridColumn } from './types'

const USUAL_WIDTH = 130
const WIDEST_FIT = 260
const ROWS_MEASURED = 60
const PADDING = 18
const SPARKLINE = 32

interface ColumnWidths {
  widths: ComputedRef<number[]>
  /** Without a width, fits the column to its cells, however wide. */
  resize: (column: number, width?: number) => void
}

/** Columns widen to their first cells, up to a limit, and never narrow under the user's hands. A dragged width stays. */
export function useColumnWidths<Row>(table: {
  readonly label: string
  readonly rows: readonly Row[]
  readonly columns: readonly GridColumn<Row>[]
}): ColumnWidths {
  const chosen = useRemembered<ReadonlyMap<string, number>>(`widths of ${table.label}`, new Map())
  const fitted = shallowRef<ReadonlyMap<string, number>>(new Map())
  const ruler = new OffscreenCanvas(1, 1).getContext('2d')
  if (ruler) ruler.font = getComputedStyle(document.body).font

  function neededBy(column: GridColumn<Row>, rows = table.rows.slice(0, ROWS_MEASURED)): number {
    const cells = rows.map((row) => (ruler?.measureText((column.display ?? column.text)(row)).width ?? 0) + PADDING)
    return Math.ceil(Math.max(column.width ?? USUAL_WIDTH, Math.max(0, ...cells) + (column.layers ? SPARKLINE : 0)))
  }

  watch(
    () => table.rows,
    (rows, before) => {
      const changed = rows.slice(0, ROWS_MEASURED).filter((row, index) => row !== before?.[index])
      const wider = table.columns.flatMap((column) => {
        const present = fitted.value.get(column.key)
        const needed = neededBy(column, present === undefined ? undefined : changed)
        const width = Math.max(present ?? 0, column.width ?? 0, Math.min(needed, column.widest ?? WIDEST_FIT))
        return width === present ? [] : [[column.key, width] as const]
      })
      if (wider.length > 0) fitted.value = new Map([...fitted.value, ...wider])
    },
    { immediate: true },
  )

  return {
    widths: computed(() =>
      table.columns.map(({ key, width }) => chosen.value.get(key) ?? fitted.value.get(key) ?? width ?? USUAL_WIDTH),
    ),
    resize(index, width) {
      const column = table.columns[index]
      chosen.value = new Map([...chosen.value, [column.key, width ?? neededBy(column)]])
    },
  }
}
