import { useEventListener, useIntervalFn } from '@vueuse/core'
import type { Ref } from 'vue'
import type { Cursor } from './cursor'
import type { Block, Cell } from './types'

const SCROLL_EVERY_MS = 50
/** Past the edge, each of these scrolls one more line a step. */
const PIXELS_A_LINE = 20
const HEADING_HEIGHT = 26

interface Grid {
  element: Readonly<Ref<HTMLElement | null>>
  cursor: Cursor
  size: () => { rows: number; columns: number }
  scrollToLine: (line: number) => void
  /** Repeats the block through the selection. */
  repeat: (source: Block) => void
}

interface Pointer {
  /** Without a column, on the number of the row. */
  press: (event: PointerEvent, line: number, column?: number) => void
  enter: (line: number, column?: number) => void
  pressFillHandle: () => void
}

/** Selecting by dragging, and filling down by the handle at the selection's corner. */
export function usePointer({ element, cursor, size, scrollToLine, repeat }: Grid): Pointer {
  let drag: { to: Cell; wholeRows?: boolean; filling?: Block } | undefined
  let beyond = 0

  function reach(to: Cell): void {
    if (!drag) return
    drag.to = to
    const { filling, wholeRows } = drag
    const from = cursor.active.value
    if (filling) {
      const line = Math.max(filling.bottom, Math.min(to.line, size().rows - 1))
      cursor.select({ line: filling.top, column: filling.left }, { line, column: filling.right })
    } else if (wholeRows) cursor.select({ ...from, column: 0 }, { ...to, column: size().columns - 1 })
    else cursor.select(from, to)
  }

  function press(event: PointerEvent, line: number, column?: number): void {
    element.value?.focus({ preventScroll: true })
    const cell = { line, column: column ?? 0 }
    const { top, bottom, left, right } = cursor.block.value
    // The menu's button keeps a selection that it is pressed in.
    if (event.button !== 0 && line >= top && line <= bottom && cell.column >= left && cell.column <= right) return
    if (!event.shiftKey) cursor.select(cell)
    drag = { to: cell, wholeRows: column === undefined }
    reach(cell)
    if (event.button !== 0) drag = undefined
  }

  function pressFillHandle(): void {
    element.value?.focus({ preventScroll: true })
    drag = { to: cursor.active.value, filling: cursor.block.value }
  }

  function scrollOn(): void {
    if (!drag) return
    const steps = Math.sign(beyond) * Math.ceil(Math.abs(beyond) / PIXELS_A_LINE)
    const line = Math.max(0, Math.min(drag.to.line + steps, size().rows - 1))
    reach({ ...drag.to, line })
    scrollToLine(line)
  }

  const scrolling = useIntervalFn(scrollOn, SCROLL_EVERY_MS, { immediate: false })

  useEventListener(window, 'pointermove', ({ clientY }) => {
    if (!drag || !element.value) return
    const { top, bottom } = element.value.getBoundingClientRect()
    beyond = Math.max(clientY - bottom, 0) + Math.min(clientY - top - HEADING_HEIGHT, 0)
    if (beyond === 0) scrolling.pause()
    else if (!scrolling.isActive.value) scrolling.resume()
  })
  useEventListener(window, ['pointerup', 'pointercancel'], ({ type }) => {
    if (drag?.filling && type === 'pointerup') repeat(drag.filling)
    drag = undefined
    scrolling.pause()
  })

  return { press, enter: (line, column = 0) => reach({ line, column }), pressFillHandle }
}
