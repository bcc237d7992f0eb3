import { computed, shallowRef, type ComputedRef } from 'vue'
import { blockBetween } from './blocks'
import type { Block, Cell } from './types'

export interface Cursor {
  active: ComputedRef<Cell>
  block: ComputedRef<Block>
  /** Selects from the active cell to the far corner. */
  select: (active: Cell, corner?: Cell) => void
  /** Widens the selection to whole rows, whole columns or both. */
  widen: (...to: ('rows' | 'columns')[]) => void
  /** Moves as a spreadsheet does for that key. Gives the cell to scroll to, or undefined for any other key. */
  moveBy: (event: Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey'>) => Cell | undefined
}

const ARROWS: Record<string, [down: number, across: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

/** `lines` counts the empty line for a new row, and `rows` does not. */
export function useCursor(size: () => { lines: number; rows: number; columns: number; page: number }): Cursor {
  const ends = shallowRef<[Cell, Cell]>([
    { line: 0, column: 0 },
    { line: 0, column: 0 },
  ])
  /** Where a run of Tabs began: Enter goes back to that column. */
  let runStart: number | undefined

  const inside = ({ line, column }: Cell): Cell => ({
    line: Math.max(0, Math.min(line, size().lines - 1)),
    column: Math.max(0, Math.min(column, size().columns - 1)),
  })
  const active = computed(() => inside(ends.value[0]))
  const corner = computed(() => inside(ends.value[1]))
  const block = computed(() => blockBetween(active.value, corner.value))

  function select(from: Cell, to = from): void {
    ends.value = [from, to]
    runStart = undefined
  }

  const widen: Cursor['widen'] = (...to) => {
    const { top, bottom, left, right } = block.value
    const [first, last] = to.includes('columns') ? [0, size().rows - 1] : [top, bottom]
    const [from, until] = to.includes('rows') ? [0, size().columns - 1] : [left, right]
    select({ line: first, column: from }, { line: last, column: until })
  }

  function tab(backwards: boolean): void {
    const { columns, lines } = size()
    const start = runStart ?? active.value.column
    const place = active.value.line * columns + active.value.column + (backwards ? -1 : 1)
    if (place >= 0 && place < lines * columns) select({ line: Math.floor(place / columns), column: place % columns })
    runStart = start
  }

  function target(key: string, from: Cell, far: boolean): Cell | undefined {
    const { rows, columns, page } = size()
    const arrow = ARROWS[key]
    if (arrow) {
      const [down, across] = arrow.map((step) => step * (far ? rows + columns : 1))
      return {
        line: far ? Math.min(from.line + down, Math.max(from.line, rows - 1)) : from.line + down,
        column: from.column + across,
      }
    }
    if (key === 'Home') return { line: far ? 0 : from.line, column: 0 }
    if (key === 'End') return { line: far ? rows - 1 : from.line, column: columns - 1 }
    if (far || !key.startsWith('Page')) return undefined
    return { ...from, line: from.line + (key === 'PageUp' ? -page : page) }
  }

  const moveBy: Cursor['moveBy'] = ({ key, shiftKey, ctrlKey, metaKey }) => {
    const far = ctrlKey || metaKey
    if (key === 'Tab' && !far) tab(shiftKey)
    else if (key === 'Enter' && !far) {
      select(inside({ line: active.value.line + (shiftKey ? -1 : 1), column: runStart ?? active.value.column }))
    } else {
      const to = target(key, shiftKey ? corner.value : active.value, far)
      if (!to) return undefined
      select(shiftKey ? active.value : inside(to), inside(to))
    }
    return corner.value
  }

  return { active, block, select, widen, moveBy }
}
