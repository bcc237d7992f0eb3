import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, type ComputedRef, type Ref } from 'vue'

/** As `--row-height`. */
const ROW_HEIGHT = 26
const SPARE_ROWS = 6
const HEIGHT_BEFORE_MEASURING = 400

interface RowWindow {
  /** The lines to draw, and the heights that stand in for the others. */
  drawn: ComputedRef<{ lines: number[]; above: number; below: number }>
  pageSize: ComputedRef<number>
  scrollToLine: (line: number) => void
}

/** Which lines of a long table are in view under its sticky heading. */
export function useRowWindow(scroller: Readonly<Ref<HTMLElement | null>>, count: () => number): RowWindow {
  const lineCount = computed(count)
  const virtualizer = useVirtualizer(
    computed(() => ({
      count: lineCount.value,
      getScrollElement: () => scroller.value,
      estimateSize: () => ROW_HEIGHT,
      overscan: SPARE_ROWS,
      paddingStart: ROW_HEIGHT,
      scrollPaddingStart: ROW_HEIGHT,
      initialRect: { width: 0, height: HEIGHT_BEFORE_MEASURING },
    })),
  )
  const drawn = computed(() => {
    const lines = virtualizer.value.getVirtualIndexes().filter((line) => line < count())
    const first = lines.at(0) ?? 0
    return { lines, above: first * ROW_HEIGHT, below: (count() - first - lines.length) * ROW_HEIGHT }
  })
  const pageSize = computed(() => Math.max(1, Math.floor((virtualizer.value.scrollRect?.height ?? 0) / ROW_HEIGHT) - 1))

  // Not `scrollToIndex`, which counts the room of a level scroll bar as in view, and draws the line a frame later.
  function scrollToLine(line: number): void {
    const element = scroller.value
    if (!element) return
    const least = (line + 2) * ROW_HEIGHT - element.clientHeight
    element.scrollTop = Math.min(line * ROW_HEIGHT, Math.max(element.scrollTop, least))
    element.dispatchEvent(new Event('scroll'))
  }

  return { drawn, pageSize, scrollToLine }
}
