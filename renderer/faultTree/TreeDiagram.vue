<script setup lang="ts">
import { drawPetriNet, drawTree, FOLD_TAG, modelTitle, type Figure, type Overlay, type TreeNode } from '@engine'
import { computed, useTemplateRef } from 'vue'
import { DiagramCanvas, MarksLegend, type Arrow, type Drag, type Marks } from '@/canvas'
import { showMenu } from '@/store'
import { dropSlot, move, open } from './treeActions'
import { treeMenu } from './treeCommands'
import type { TreeEditor } from './useTreeEditor'

const { editor, marks, lit, heat, asPetriNet } = defineProps<{
  editor: TreeEditor
  marks: Marks
  lit?: ReadonlySet<string>
  heat?: ReadonlyMap<string, number>
  asPetriNet: boolean
}>()
const canvas = useTemplateRef('canvas')
const drawing = computed(() => (asPetriNet ? drawPetriNet : drawTree)(editor.unrolled.value, editor.folded.value))
const overlay = computed<Overlay>(() => ({
  ...marks.overlay.value,
  heat: heat && (({ item }) => item && heat.get(item.id)),
  lit: lit && (({ item }) => !!item && lit.has(item.id)),
}))
/** A Petri net has one place for all the occurrences of an event. */
const selected = computed(() => {
  const node = editor.cursor.value
  const place = asPetriNet ? drawing.value.figures.find(({ item }) => item && item.id === node?.id) : undefined
  return node ? [(place ?? node).key] : []
})
const nodeOf = (figure: Figure | undefined): TreeNode | undefined => figure && editor.nodeAt(figure.key)

function pick(figure: Figure | undefined): void {
  const foldedGate = figure?.key.startsWith(FOLD_TAG) ? editor.nodeAt(figure.key.slice(FOLD_TAG.length)) : undefined
  if (foldedGate) editor.toggleFold(foldedGate.id)
  else editor.select(nodeOf(figure))
}

function onOpen(figure: Figure | undefined): void {
  const node = nodeOf(figure)
  if (node) open(editor, node)
}

function neighbour(figure: Figure, arrow: Arrow): string | undefined {
  const node = asPetriNet ? undefined : nodeOf(figure)
  if (!node) return undefined
  if (arrow === 'ArrowUp') return (node.parent ?? node).key
  if (arrow === 'ArrowDown') return (editor.folded.value.has(node.id) ? node : (node.inputs[0] ?? node)).key
  return node.parent?.inputs[node.index + (arrow === 'ArrowLeft' ? -1 : 1)]?.key
}

function hintFor(drag: Drag | undefined): string | undefined {
  if (editor.unrolled.value.nodes.length === 1) return 'Add its causes: E for an event, O or A for an OR or AND gate.'
  const target = nodeOf(drag?.target)
  const slot = target && dropSlot(target)
  if (!slot) return drag && 'Drop on a gate. Hold Ctrl to use it in both places.'
  return `${drag?.copies ? 'Reuse' : 'Move'} under ${slot.gate}`
}

function drop({ figure, target, copies }: Drag): void {
  const [node, onto] = [nodeOf(figure), nodeOf(target)]
  const slot = onto && dropSlot(onto)
  if (node && slot) move(editor, node, slot, copies)
}

defineExpose({ focus: (): void => canvas.value?.focus() })
</script>

<template>
  <DiagramCanvas
    ref="canvas"
    v-slot="{ drag }"
    :drawing="drawing"
    :title="`${modelTitle(editor.tree.value)}, ${asPetriNet ? 'Petri net' : 'fault tree'}`"
    :memory="`${asPetriNet ? 'net' : 'tree'} ${editor.model}`"
    anchor="top"
    :selected="selected"
    :overlay="overlay"
    :stale="marks.stale.value"
    :draggable="({ kind, key }) => !asPetriNet && kind === 'node' && !key.startsWith(FOLD_TAG)"
    :neighbour="neighbour"
    @pick="pick"
    @open="onOpen"
    @menu="(_figure, at) => showMenu(at, treeMenu(editor))"
    @drop="drop"
  >
    <MarksLegend :hint="hintFor(drag)" />
  </DiagramCanvas>
</template>
