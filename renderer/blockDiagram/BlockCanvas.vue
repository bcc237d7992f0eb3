<script setup lang="ts">
import {
  blockAt,
  drawBlocks,
  freeJunction,
  keyOfPlace,
  modelTitle,
  placeOfKey,
  type Figure,
  type Joining,
  type Overlay,
  type Problem,
} from '@engine'
import { computed, useTemplateRef } from 'vue'
import { DiagramCanvas, MarksLegend, useMarks, type Drag } from '@/canvas'
import { runCommand, showMenu, useProjectStore, useResultsStore, useViewStore } from '@/store'
import { blockInWords, JOININGS, modelStoodFor, move, wire } from './blockActions'
import { BLOCK_MENU } from './blockCommands'
import type { BlockEditor } from './useBlockEditor'

const { editor, works } = defineProps<{ editor: BlockEditor; works: boolean }>()

/** The share of a block's width, at each end, where a drop means "in series". */
const SERIES_ZONE = 0.28

const [store, view, results] = [useProjectStore(), useViewStore(), useResultsStore()]
const canvas = useTemplateRef('canvas')
const components = computed(() => store.project.components)
const drawing = computed(() => drawBlocks(components.value, editor.diagram.value))
const marks = useMarks(editor.model, () => works)
const overlay = computed<Overlay>(() => {
  const [events, weights] = [view.highlight?.events, view.colouring?.weights]
  return {
    ...marks.overlay.value,
    heat: weights && (({ item }) => (item?.kind === 'component' ? weights.get(item.id) : undefined)),
    lit: events && (({ item }) => item?.kind === 'component' && events.has(item.id)),
  }
})

function problemOf({ item, key }: Figure): Problem | undefined {
  return (
    item &&
    (results.problemsOf(item)[0] ??
      results.problemsOf({ kind: 'block', id: placeOfKey(key).path, model: editor.model })[0])
  )
}

function pick(figure: Figure | undefined, adds: boolean): void {
  if (!figure) return editor.select([])
  const others = adds ? editor.places.value.filter((place) => keyOfPlace(place) !== figure.key) : []
  const isTakenBack = adds && others.length < editor.places.value.length
  editor.select(isTakenBack ? others : [...others, placeOfKey(figure.key)])
}

function landing({ target, point }: Drag): { path: string; joining: Joining } | undefined {
  if (!target || target.port) return undefined
  const along = (point.x - target.x) / target.width
  return {
    path: placeOfKey(target.key).path,
    joining: along < SERIES_ZONE ? 'before' : along > 1 - SERIES_ZONE ? 'after' : 'parallel',
  }
}

function hintFor(drag: Drag | undefined): string | undefined {
  if (drag?.isWire) return 'Release on another junction, or anywhere else for a new one.'
  const place = drag && landing(drag)
  if (!place) return drag && 'Drop on the end of a block for series, or on its middle for parallel.'
  const beside = blockInWords(blockAt(editor.diagram.value.structure, place.path))
  return `${drag.copies ? 'Reuse' : 'Move'} ${JOININGS[place.joining]} ${beside}`
}

function drop(drag: Drag): void {
  const place = landing(drag)
  if (place) move(editor, placeOfKey(drag.figure.key).path, place.path, place.joining, drag.copies)
}

function connect({ figure, target }: Drag): void {
  const [start, end] = [placeOfKey(figure.key), target && placeOfKey(target.key)]
  editor.select([start])
  const to = (end?.path === start.path ? end.junction : undefined) ?? freeJunction(editor.network.value?.links ?? [])
  void wire(editor, { from: start.junction, to })
}

defineExpose({ focus: (): void => canvas.value?.focus() })
</script>

<template>
  <DiagramCanvas
    ref="canvas"
    v-slot="{ drag }"
    :drawing="drawing"
    :title="`${modelTitle(editor.diagram.value)}, block diagram`"
    :memory="`blocks ${editor.model}`"
    :selected="editor.places.value.map(keyOfPlace)"
    :overlay="overlay"
    :stale="marks.stale.value"
    :draggable="({ item }) => item !== undefined"
    :problem-of="problemOf"
    @pick="pick"
    @open="(figure) => figure && runCommand(modelStoodFor(editor) === undefined ? 'blocks.rename' : 'blocks.openModel')"
    @menu="(_figure, at) => showMenu(at, BLOCK_MENU)"
    @drop="drop"
    @connect="connect"
  >
    <MarksLegend :hint="hintFor(drag)" />
  </DiagramCanvas>
</template>
