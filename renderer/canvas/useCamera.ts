import type { Box, Drawing, Point, Size } from '@engine'
import { useVueFlow } from '@vue-flow/core'
import { computed, useId, watch, type ComputedRef } from 'vue'
import { useRemembered } from '@/store'
import {
  areaInView,
  fitted,
  following,
  MINIMAP,
  opening,
  READABLE_ZOOM,
  showing,
  showingOneOf,
  showsAll,
  zoomToFit,
  type Anchor,
  type Viewport,
} from './viewport'

export const MOST_ZOOM = 3
export const LEAST_ZOOM = 0.001

export interface Camera {
  flowId: string
  /** The part of the drawing that is on screen. */
  area: ComputedRef<Box>
  showsAll: ComputedRef<boolean>
  isPlaced: ComputedRef<boolean>
  pointAt(event: MouseEvent): Point
  screenPointOf(point: Point): Point
  fit(): void
  zoomBy(factor: number): void
  panBy(x: number, y: number): void
  /** Pans to the figure in focus. */
  showFocus(): void
  /** Shows the first of the groups that fits. */
  showOneOf(groups: Box[][]): void
}

/** Keeps the drawing fitted while it is small and the user has not moved it, and steady otherwise. */
export function useCamera(
  drawing: () => Drawing,
  focus: () => Box | undefined,
  anchor: Anchor,
  memory: string,
): Camera {
  const flowId = useId()
  const flow = useVueFlow(flowId)
  const kept = useRemembered<{ viewport?: Viewport; isAutomatic: boolean }>(`viewport ${memory}`, { isAutomatic: true })
  const pane = computed<Size>(() => ({ ...flow.dimensions.value }))
  const isReady = computed(() => flow.d3Zoom.value !== null && flow.vueFlowRef.value !== null && pane.value.width > 0)
  const current = (): Viewport => kept.value.viewport ?? flow.viewport.value

  /** Vue Flow starts from a viewport of its own, which is no move of the user's. */
  let hasMoved = false

  function moveTo(viewport: Viewport, isAutomatic = kept.value.isAutomatic): void {
    hasMoved = true
    kept.value = { viewport, isAutomatic }
    void flow.setViewport(viewport)
  }

  function showFocus(): void {
    const box = focus()
    if (box && isReady.value) moveTo(showing(current(), pane.value, box))
  }

  function settle(before?: Drawing): void {
    if (!isReady.value) return
    const { viewport, isAutomatic } = kept.value
    const refits = isAutomatic && (!before || zoomToFit(drawing(), pane.value) >= READABLE_ZOOM)
    const steady =
      refits || !viewport ? undefined : before ? following(viewport, pane.value, before, drawing()) : viewport
    moveTo(steady ?? opening(drawing(), pane.value, anchor))
    showFocus()
  }

  watch([isReady, pane], () => settle(), { flush: 'post', immediate: true })
  watch(drawing, (_now, before) => settle(before))
  watch(flow.viewport, (viewport) => {
    const { x, y, zoom } = current()
    const isOwnMove = Math.abs(viewport.x - x) + Math.abs(viewport.y - y) < 0.5 && viewport.zoom === zoom
    if (hasMoved && !isOwnMove) kept.value = { viewport: { ...viewport }, isAutomatic: false }
  })

  return {
    flowId,
    area: computed(() => areaInView(current(), pane.value)),
    showsAll: computed(() => showsAll(current(), pane.value, drawing())),
    isPlaced: computed(() => isReady.value && kept.value.viewport !== undefined),
    pointAt: ({ clientX, clientY }) => flow.screenToFlowCoordinate({ x: clientX, y: clientY }),
    screenPointOf: (point) => flow.flowToScreenCoordinate(point),
    fit: () => moveTo(fitted(drawing(), pane.value), zoomToFit(drawing(), pane.value) >= READABLE_ZOOM),
    zoomBy(factor) {
      const { x, y, zoom } = current()
      const ratio = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, zoom * factor)) / zoom
      const [middleX, middleY] = [pane.value.width / 2, pane.value.height / 2]
      moveTo({ x: middleX + (x - middleX) * ratio, y: middleY + (y - middleY) * ratio, zoom: zoom * ratio }, false)
    },
    panBy: (x, y) => moveTo({ ...current(), x: current().x + x, y: current().y + y }, false),
    showFocus,
    showOneOf(groups) {
      if (showsAll(current(), pane.value, drawing())) return
      moveTo(showingOneOf(current(), { ...pane.value, width: pane.value.width - MINIMAP.width }, groups))
    },
  }
}
