<script setup lang="ts">
import { boxesOverlap, type Box, type Drawing, type Figure, type Overlay, type Point, type Problem } from '@engine'
import { ImageDown } from '@lucide/vue'
import { VueFlow } from '@vue-flow/core'
import '@vue-flow/core/dist/style.css'
import { MiniMap } from '@vue-flow/minimap'
import '@vue-flow/minimap/dist/style.css'
import { computed, useTemplateRef, watch } from 'vue'
import { AppButton, CommandButton } from '@/controls'
import { showMenu, useCommands, useResultsStore, useViewStore } from '@/store'
import { canvasCommands, PICTURE_COMMANDS } from './commands'
import FigureView from './FigureView.vue'
import { ARROWS, isArrow, nearestFigure, type Arrow } from './neighbours'
import { silhouetteOf } from './silhouette'
import { LEAST_ZOOM, MOST_ZOOM, useCamera } from './useCamera'
import { useDragging, type Drag } from './useDragging'
import { MINIMAP, type Anchor } from './viewport'

const props = defineProps<{
  drawing: Drawing
  /** Names the canvas, and its pictures. */
  title: string
  /** The key under which the viewport is remembered. Give the component this `key` too, if it can change. */
  memory: string
  anchor?: Anchor
  /** Keys of figures. The last is kept in view, and the arrow keys start from it. */
  selected?: readonly string[]
  overlay?: Overlay
  /** The overlay's numbers belong to an earlier input. */
  stale?: boolean
  draggable?: (figure: Figure) => boolean
  /** The key that an arrow leads to. The nearest figure that way when this is left out or answers nothing. */
  neighbour?: (figure: Figure, arrow: Arrow) => string | undefined
  /** The first problem of the figure's item when left out. */
  problemOf?: (figure: Figure) => Problem | undefined
}>()

const emit = defineEmits<{
  /** A click or an arrow key; no figure for the background. `adds` while Shift, Ctrl or ⌘ is held. */
  pick: [figure: Figure | undefined, adds: boolean]
  /** A double click. */
  open: [figure: Figure | undefined, point: Point]
  /** A right click or the menu key, after a `pick` of a figure that was not selected. Pass `at` to `showMenu`. */
  menu: [figure: Figure | undefined, at: Point, point: Point]
  drop: [drag: Drag]
  /** A wire was pulled from a figure's port. */
  connect: [drag: Drag]
}>()

/** With more in view the lettering is too small to read, and only outlines are drawn. */
const MOST_DRAWN = 900
/** Figures this near the view are drawn too, so that a pan seldom has to wait for them. */
const CULL_STEP = 256
const PAN_STEP = 80

const [results, view] = [useResultsStore(), useViewStore()]
const stage = useTemplateRef('stage')
const byKey = computed(() => new Map(props.drawing.figures.map((figure) => [figure.key, figure])))
const cursor = computed(() => byKey.value.get(props.selected?.at(-1) ?? ''))
const camera = useCamera(
  () => props.drawing,
  () => cursor.value,
  props.anchor ?? 'left',
  props.memory,
)
const cursorId = `${camera.flowId}-cursor`
const figureAt = (element: EventTarget | null): Figure | undefined =>
  byKey.value.get((element instanceof Element && element.closest('[data-figure]')?.getAttribute('data-figure')) || '')
const { drag, begin } = useDragging(
  camera,
  () => stage.value,
  figureAt,
  (done) => (done.isWire ? emit('connect', done) : emit('drop', done)),
)

const nearView = computed<Box>((before) => {
  const { x, y, width, height } = camera.area.value
  const snap = (length: number, steps: number): number => (Math.floor(length / CULL_STEP) + steps) * CULL_STEP
  const box = { x: snap(x, -1), y: snap(y, -1), width: snap(width, 4), height: snap(height, 4) }
  return JSON.stringify(box) === JSON.stringify(before) && before ? before : box
})
const inView = computed(() =>
  camera.isPlaced.value ? props.drawing.figures.filter((figure) => boxesOverlap(figure, nearView.value)) : [],
)
const drawn = computed(() => (inView.value.length <= MOST_DRAWN ? inView.value : cursor.value ? [cursor.value] : []))
const silhouette = computed(() => silhouetteOf(props.drawing))
/** Vue Flow pans, zooms and maps one node: a drawing can have more figures than the page can hold elements. */
const nodes = computed(() => [
  {
    id: 'drawing',
    type: 'drawing',
    position: { x: 0, y: 0 },
    width: props.drawing.width,
    height: props.drawing.height,
  },
])

const isSelected = (figure: Figure): boolean => props.selected?.includes(figure.key) ?? false
const isGrabbed = (figure: Figure): boolean => figure.port !== undefined || (props.draggable?.(figure) ?? false)
const problemFor = (figure: Figure): Problem | undefined =>
  props.problemOf ? props.problemOf(figure) : figure.item && results.problemsOf(figure.item)[0]
const middleOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 })
const adds = (event: MouseEvent | KeyboardEvent): boolean => event.shiftKey || event.ctrlKey || event.metaKey

let wasDragged = false
watch(drag, (now) => (wasDragged ||= now !== undefined), { flush: 'sync' })
watch([() => props.selected?.at(-1), () => view.revealed], camera.showFocus, { flush: 'post' })
watch([() => view.highlight, camera.isPlaced], showLit, { flush: 'post' })
useCommands(() => canvasCommands(camera, () => props))

/** All that is lit if that fits, and otherwise the set's own events. */
function showLit(): void {
  const isLit = props.overlay?.lit
  if (!isLit || !camera.isPlaced.value) return
  const lit = props.drawing.figures.filter(isLit)
  camera.showOneOf([lit, lit.filter(({ item }) => item?.kind === 'component')])
}

function onPress(event: PointerEvent): void {
  stage.value?.focus({ preventScroll: true })
  wasDragged = false
  const figure = figureAt(event.target)
  if (event.button !== 0 || !figure || !isGrabbed(figure)) return
  const isOnPort = event.target instanceof Element && event.target.hasAttribute('data-port')
  begin(event, figure, isOnPort || !props.draggable?.(figure))
}

function onClick(event: MouseEvent): void {
  const isOnMap = event.target instanceof Element && event.target.closest('.vue-flow__minimap') !== null
  if (!wasDragged && !isOnMap) emit('pick', figureAt(event.target), adds(event))
}

function onMenu(event: MouseEvent): void {
  if (event.target === stage.value) {
    const point = middleOf(cursor.value ?? camera.area.value)
    return emit('menu', cursor.value, camera.screenPointOf(point), point)
  }
  const figure = figureAt(event.target)
  if (!figure || !isSelected(figure)) emit('pick', figure, false)
  emit('menu', figure, { x: event.clientX, y: event.clientY }, camera.pointAt(event))
}

function onKey(event: KeyboardEvent): void {
  const { key } = event
  if (!isArrow(key) || event.altKey) return
  event.preventDefault()
  if (event.ctrlKey || event.metaKey) return camera.panBy(-PAN_STEP * ARROWS[key][0], -PAN_STEP * ARROWS[key][1])
  const stops = props.drawing.figures.filter(({ kind, item, port }) => kind === 'node' && (item ?? port))
  const from = cursor.value
  const next = from
    ? (byKey.value.get(props.neighbour?.(from, key) ?? '') ?? nearestFigure(stops, from, key))
    : stops[0]
  if (next) emit('pick', next, event.shiftKey)
}

defineExpose({ focus: (): void => stage.value?.focus({ preventScroll: true }) })
</script>

<template>
  <div class="diagram-canvas">
    <div
      ref="stage"
      class="stage"
      :class="{ dragging: drag, outdated: stale }"
      tabindex="0"
      role="application"
      :aria-label="title"
      :aria-activedescendant="cursor && drawn.includes(cursor) ? cursorId : undefined"
      @pointerdown="onPress"
      @click="onClick"
      @dblclick="emit('open', figureAt($event.target), camera.pointAt($event))"
      @contextmenu.prevent="onMenu"
      @keydown="onKey"
    >
      <VueFlow
        :id="camera.flowId"
        :nodes="nodes"
        :min-zoom="LEAST_ZOOM"
        :max-zoom="MOST_ZOOM"
        :nodes-draggable="false"
        :nodes-connectable="false"
        :nodes-focusable="false"
        :elements-selectable="false"
        :zoom-on-double-click="false"
        :selection-key-code="null"
        :multi-selection-key-code="null"
        :delete-key-code="null"
        :pan-activation-key-code="null"
        disable-keyboard-a11y
      >
        <template #node-drawing />
        <template #zoom-pane>
          <svg class="figures" width="1" height="1" text-anchor="middle">
            <path v-if="drawn.length < inView.length" class="silhouette" :d="silhouette" />
            <FigureView
              v-for="figure in drawn"
              :id="figure === cursor ? cursorId : undefined"
              :key="figure.key"
              :class="{ nopan: isGrabbed(figure) }"
              :figure="figure"
              :value="figure.valueAt && overlay?.value?.(figure)"
              :heat="overlay?.heat?.(figure)"
              :lit="overlay?.lit?.(figure)"
              :faded="overlay?.lit && figure.kind === 'node' && !overlay.lit(figure)"
              :selected="isSelected(figure)"
              :targeted="drag?.target?.key === figure.key"
              :problem="problemFor(figure)"
            />
            <path
              v-if="drag?.isWire"
              class="pulled"
              :d="`M${middleOf(drag.figure).x} ${middleOf(drag.figure).y}L${drag.point.x} ${drag.point.y}`"
            />
            <g v-else-if="drag" class="ghost" :transform="`translate(${drag.offset.x} ${drag.offset.y})`">
              <FigureView :figure="{ ...drag.figure, kind: 'wire', port: undefined }" selected />
            </g>
          </svg>
        </template>
        <MiniMap
          v-if="camera.isPlaced.value && !camera.showsAll.value"
          pannable
          zoomable
          v-bind="MINIMAP"
          aria-label="Overview"
        >
          <template #node-drawing><path class="silhouette" :d="silhouette" /></template>
        </MiniMap>
      </VueFlow>
    </div>
    <div class="gutter" role="toolbar" aria-label="Diagram view" aria-orientation="vertical">
      <CommandButton command="diagram.zoomIn" icon-only />
      <CommandButton command="diagram.zoomOut" icon-only />
      <CommandButton command="diagram.fit" icon-only />
      <AppButton
        label="Copy or save the diagram"
        :icon="ImageDown"
        icon-only
        @click="showMenu($event, PICTURE_COMMANDS)"
      />
    </div>
    <div class="legend row"><slot :drag="drag" /></div>
  </div>
</template>

<style>
.diagram-canvas {
  --gutter: 34px;
  position: relative;
  height: 100%;
  background: var(--surface-canvas);
}
.diagram-canvas .stage {
  position: absolute;
  inset: 0 var(--gutter) 0 0;
  outline: none;
  user-select: none;
}
/* An outline would lie under the figures. */
.diagram-canvas .stage:focus-visible::after {
  content: '';
  position: absolute;
  inset: 0;
  border: 1px solid var(--accent);
  pointer-events: none;
}
.diagram-canvas .figures {
  position: absolute;
  top: 0;
  left: 0;
  overflow: visible;
  text-rendering: geometricPrecision;
}
.diagram-canvas .stage.dragging * {
  cursor: grabbing;
}
.diagram-canvas .outdated .value {
  opacity: 0.4;
  transition: opacity 0.15s 0.2s;
}
.diagram-canvas .ghost {
  opacity: 0.6;
}
.diagram-canvas .pulled {
  stroke: var(--accent);
  stroke-width: 1.5;
  stroke-dasharray: 5 3;
  pointer-events: none;
}
.diagram-canvas .silhouette {
  fill: var(--border-strong);
  stroke: var(--border-strong);
  vector-effect: non-scaling-stroke;
}
.diagram-canvas .gutter {
  position: absolute;
  inset: 0 0 0 auto;
  display: flex;
  flex-direction: column;
  align-items: center;
  width: var(--gutter);
  padding-top: 4px;
  border-left: 1px solid var(--border);
  background: var(--surface);
}
.diagram-canvas .vue-flow__panel.vue-flow__minimap {
  inset: 8px 8px auto auto;
  display: flex;
  margin: 0;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-raised);
}
.diagram-canvas .vue-flow__minimap-mask {
  fill: var(--accent);
  fill-opacity: 0.1;
  stroke: var(--accent);
  vector-effect: non-scaling-stroke;
}
.diagram-canvas .legend {
  position: absolute;
  z-index: 5;
  top: 8px;
  left: 8px;
  flex-direction: column;
  align-items: start;
  max-width: 40%;
}
</style>
