import { useElementSize, useScroll } from '@vueuse/core'
import { computed, type ComputedRef, type Ref } from 'vue'

/** As `--row-height`. */
export const ROW_HEIGHT = 26
const SPARE_ROWS = 6

interface RowWindow {
  /** The lines to draw, and the heights that stand in for the others. */
  drawn: ComputedRef<{ lines: number[]; above: number; below: number }>
  pageSize: ComputedRef<number>
  scrollToLine: (line: number) => void
}

/** Which lines of a long table are in view under its sticky heading. */
export function useRowWindow(scroller: Readonly<Ref<HTMLElement | null>>, count: () => number): RowWindow {
  const { y } = useScroll(scroller)
  const { height } = useElementSize(scroller, { width: 0, height: 400 })
  const pageSize = computed(() => Math.max(1, Math.floor(height.value / ROW_HEIGHT) - 1))
  const drawn = computed(() => {
    const first = Math.max(0, Math.min(Math.floor(y.value / ROW_HEIGHT), count() - pageSize.value) - SPARE_ROWS)
    const length = Math.min(count() - first, pageSize.value + 2 * SPARE_ROWS)
    const lines = Array.from({ length }, (_, offset) => first + offset)
    return { lines, above: first * ROW_HEIGHT, below: (count() - first - length) * ROW_HEIGHT }
  })

  function scrollToLine(line: number): void {
    const element = scroller.value
    if (!element) return
    const least = (line + 2) * ROW_HEIGHT - element.clientHeight
    y.value = Math.min(line * ROW_HEIGHT, Math.max(element.scrollTop, least))
  }

  return { drawn, pageSize, scrollToLine }
}
