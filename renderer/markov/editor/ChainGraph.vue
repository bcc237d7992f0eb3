<script setup lang="ts">
import {
  drawChain,
  modelTitle,
  STATE_SIZE,
  stateKey,
  stateOverlay,
  statePositions,
  transitionKey,
  type Figure,
  type MarkovModel,
  type Point,
} from '@engine'
import { Share2 } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { DiagramCanvas, PICTURE_COMMANDS, type Drag } from '@/canvas'
import { AppButton, CommandButton, EmptyState } from '@/controls'
import { itemKey, showMenu, showNumber, useAnalysis, useCommands, useProjectStore, useViewStore } from '@/store'
import { indicesIn } from '../chain'
import { editInInspector } from '../inspector/focus'
import { GraphActions } from './graphActions'
import { graphCommands } from './graphCommands'

const props = defineProps<{ model: MarkovModel }>()
const emit = defineEmits<{ wantTable: [] }>()

const [store, view] = [useProjectStore(), useViewStore()]
const canvas = useTemplateRef('canvas')
const drawing = computed(() => drawChain(store.project, props.model))
const editFields = (): void => editInInspector(() => canvas.value?.focus())
const actions = new GraphActions(() => props.model, editFields)
const selected = computed(() => [
  ...actions.picked.states.map(stateKey),
  ...actions.picked.transitions.map(transitionKey),
])
// Only nominal values are shown, which the methods share; classic comes by them with the fewest solves.
const live = useAnalysis(() => ({ model: props.model.id, parts: ['states'], alphas: [1], method: 'classic' }))
const overlay = computed(() => live.result?.states && stateOverlay(live.result.states, showNumber))

useCommands(() => graphCommands(actions, () => props.model, editFields))
watch(
  () => props.model.states.length > 0,
  () => canvas.value?.focus(),
  { flush: 'post' },
)

/** The saved position that puts a state's centre at a point of the drawing. */
function positionAt({ x, y }: Point): Point {
  const [saved] = statePositions(props.model)
  const drawn = drawing.value?.figures.find(({ key }) => key === stateKey(0)) ?? saved
  return { x: x + saved.x - drawn.x - STATE_SIZE.width / 2, y: y + saved.y - drawn.y - STATE_SIZE.height / 2 }
}

function pick(figure: Figure | undefined, adds: boolean): void {
  const item = figure?.item
  if (!item || !adds) return view.select(item)
  const others = view.selection.filter((other) => itemKey(other) !== itemKey(item))
  view.select(others.length < view.selection.length ? others : [...others, item])
}

function open(figure: Figure | undefined, point: Point): void {
  if (figure) editFields()
  else actions.addState(true, positionAt(point))
}

function drop({ figure: { item }, offset }: Drag): void {
  if (!item) return
  const [index] = indicesIn(props.model, [item]).states
  if (!actions.picked.states.includes(index)) view.select(item)
  actions.move(actions.picked.states, offset)
}

function connect({ figure, target, point, offset }: Drag): void {
  if (!figure.item) return
  const isClear =
    offset.x > STATE_SIZE.width / 2 || offset.x < -1.5 * STATE_SIZE.width || Math.abs(offset.y) > STATE_SIZE.height
  if (target?.item?.kind === 'state') actions.connect(figure.item.id, target.item.id)
  else if (isClear) actions.addState(true, positionAt(point), figure.item.id)
}

function offerMenu(figure: Figure | undefined, at: Point, point: Point): void {
  const ofState = figure?.kind === 'node' ? ['markov.connect', 'markov.toggleUp'] : []
  const here = [true, false].map((up) => ({
    label: `Add ${up ? 'up' : 'down'} state here`,
    run: () => actions.addState(up, positionAt(point)),
  }))
  const ofBackground = [...here, 'markov.arrange', 'markov.generate', '-', ...PICTURE_COMMANDS]
  showMenu(at, figure ? ['markov.edit', ...ofState, '-', 'markov.delete'] : ofBackground)
}
</script>

<template>
  <EmptyState
    v-if="model.states.length === 0"
    :icon="Share2"
    title="No states yet"
    text="Describe the plant's subsystems and let Frel build the chain, draw it state by state, or paste its transitions."
  >
    <CommandButton command="markov.generate" label="Generate from subsystems…" tone="primary" />
    <CommandButton command="markov.addUp" label="Add the first state" tone="plain" />
    <AppButton label="Paste a table" @click="emit('wantTable')" />
  </EmptyState>
  <DiagramCanvas
    v-else-if="drawing"
    ref="canvas"
    :drawing="drawing"
    :title="`State graph of ${modelTitle(model)}`"
    :memory="`markov ${model.id}`"
    :selected="selected"
    :overlay="overlay"
    :stale="live.stale"
    :draggable="({ kind }) => kind === 'node'"
    @pick="pick"
    @open="open"
    @menu="offerMenu"
    @drop="drop"
    @connect="connect"
  >
    <p v-if="model.transitions.length === 0" class="small muted">
      Drag the dot at a state's right edge onto another state, or onto empty space for a new one.
    </p>
  </DiagramCanvas>
</template>
