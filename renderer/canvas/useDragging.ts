import type { Figure, Point } from '@engine'
import { useEventListener, useRafFn } from '@vueuse/core'
import { shallowRef, type ShallowRef } from 'vue'
import type { Camera } from './useCamera'

/** A figure being moved, or a wire being pulled from it. Points are in the drawing's own measure. */
export interface Drag {
  figure: Figure
  isWire: boolean
  /** The figure under the pointer. */
  target?: Figure
  point: Point
  /** How far the pointer has come. */
  offset: Point
  /** Ctrl, Alt or ⌘ is held. */
  copies: boolean
}

const SLACK = 5
const PAN_ZONE = 16
const PAN_STEP = 9

export interface Dragging {
  drag: ShallowRef<Drag | undefined>
  begin(event: PointerEvent, figure: Figure, isWire: boolean): void
}

/** Follows the pointer from a press on a figure. Near an edge the view pans, and Escape gives up. */
export function useDragging(
  camera: Camera,
  pane: () => Element | null,
  figureAt: (element: Element | null) => Figure | undefined,
  finish: (drag: Drag) => void,
): Dragging {
  const drag = shallowRef<Drag>()
  let press: { figure: Figure; isWire: boolean; first: PointerEvent; latest: PointerEvent; start: Point } | undefined

  function follow(event: PointerEvent): void {
    if (!press) return
    const { figure, isWire, first, start } = press
    press.latest = event
    if (!drag.value && Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY) < SLACK) return
    const [point, under] = [camera.pointAt(event), figureAt(document.elementFromPoint(event.clientX, event.clientY))]
    const offset = { x: point.x - start.x, y: point.y - start.y }
    const copies = event.ctrlKey || event.altKey || event.metaKey
    drag.value = { figure, isWire, target: under?.key === figure.key ? undefined : under, point, offset, copies }
    panning.resume()
  }

  function end(): void {
    press = drag.value = undefined
    panning.pause()
  }

  const panning = useRafFn(
    () => {
      const edges = pane()?.getBoundingClientRect()
      if (!press || !edges) return
      const push = (at: number, low: number, high: number): number =>
        at < low + PAN_ZONE ? PAN_STEP : at > high - PAN_ZONE ? -PAN_STEP : 0
      const [x, y] = [
        push(press.latest.clientX, edges.left, edges.right),
        push(press.latest.clientY, edges.top, edges.bottom),
      ]
      if (x === 0 && y === 0) return
      camera.panBy(x, y)
      follow(press.latest)
    },
    { immediate: false },
  )

  useEventListener(window, 'pointermove', follow)
  useEventListener(window, 'pointercancel', end)
  useEventListener(window, 'keydown', ({ key }) => key === 'Escape' && end())
  useEventListener(window, 'pointerup', (event) => {
    follow(event)
    const done = drag.value
    end()
    if (done) finish(done)
  })

  return {
    drag,
    begin: (event, figure, isWire) =>
      (press = { figure, isWire, first: event, latest: event, start: camera.pointAt(event) }),
  }
}
