<script setup lang="ts">
import { describeNode, gateLabel, shownNodes, type Problem, type TreeNode } from '@engine'
import { ChevronDown, ChevronRight, CircleAlert } from '@lucide/vue'
import { computed, onMounted, useId, useTemplateRef, watch } from 'vue'
import type { Marks } from '@/canvas'
import { useRowWindow } from '@/controls/tables/rowWindow'
import { showMenu, useResultsStore } from '@/store'
import OutlineEntry from './OutlineEntry.vue'
import { open } from './treeActions'
import { treeMenu } from './treeCommands'
import type { TreeEditor } from './useTreeEditor'

const { editor, marks, lit, heat } = defineProps<{
  editor: TreeEditor
  marks: Marks
  lit?: ReadonlySet<string>
  heat?: ReadonlyMap<string, number>
}>()

const INDENT = 16
const MOST_INDENTS = 24
const EVENT_WORDS: Partial<Record<TreeNode['role'], string>> = { event: 'event', model: 'model', unknown: 'unknown' }

const results = useResultsStore()
const [scroller, entry] = [useTemplateRef<HTMLElement>('scroller'), useTemplateRef('entry')]
const cursorId = useId()
const rows = computed(() => shownNodes(editor.unrolled.value, editor.folded.value))
const line = computed(() => rows.value.findIndex((node) => node === editor.cursor.value))
const { drawn, pageSize, scrollToLine } = useRowWindow(scroller, () => rows.value.length)
const drawnRows = computed(() => drawn.value.lines.map((index) => rows.value[index]))

const isOpen = (node: TreeNode): boolean | undefined =>
  node.inputs.length > 0 ? !editor.folded.value.has(node.id) : undefined
const problemOf = (node: TreeNode): Problem | undefined => results.problemsOf(editor.itemOf(node))[0]
const kindOf = ({ gate, role, component }: TreeNode): string =>
  gate ? gateLabel(gate) : (EVENT_WORDS[role] ?? (component?.failed ? 'on' : 'off'))

function step(by: number): void {
  editor.select(rows.value[Math.max(0, Math.min(rows.value.length - 1, line.value + by))])
}

function onKey(event: KeyboardEvent): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return
  const node = editor.cursor.value
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -pageSize.value,
    PageDown: pageSize.value,
    Home: -Infinity,
    End: Infinity,
  }
  const wantsOpen = event.key === 'ArrowRight'
  if (Object.hasOwn(steps, event.key)) step(steps[event.key])
  else if (!node || (!wantsOpen && event.key !== 'ArrowLeft')) return
  else if (isOpen(node) === !wantsOpen) editor.toggleFold(node.id)
  else editor.select((wantsOpen ? node.inputs[0] : node.parent) ?? node)
  event.preventDefault()
}

const showCursor = (): void => void (line.value >= 0 && scrollToLine(line.value))
watch(line, showCursor, { flush: 'post' })
onMounted(showCursor)
defineExpose({ focus: (): void => entry.value?.focus() })
</script>

<template>
  <div class="fill">
    <div
      ref="scroller"
      class="outline grow scroll"
      role="tree"
      aria-label="Outline"
      tabindex="0"
      :aria-activedescendant="drawn.lines.includes(line) ? cursorId : undefined"
      @keydown="onKey"
      @contextmenu="showMenu($event, treeMenu(editor))"
    >
      <div :style="{ paddingTop: `${drawn.above}px`, paddingBottom: `${drawn.below}px` }" role="presentation">
        <div
          v-for="node in drawnRows"
          :id="node === editor.cursor.value ? cursorId : undefined"
          :key="node.key"
          class="line row"
          :class="{ lit: lit?.has(node.id) }"
          :style="{ paddingLeft: `${6 + INDENT * Math.min(node.depth, MOST_INDENTS)}px`, '--heat': heat?.get(node.id) }"
          role="treeitem"
          :title="describeNode(node)"
          :aria-level="node.depth + 1"
          :aria-expanded="isOpen(node)"
          :aria-selected="node === editor.cursor.value"
          @pointerdown="editor.select(node)"
          @dblclick="open(editor, node)"
        >
          <span class="twisty" @click="node.inputs.length > 0 && editor.toggleFold(node.id)" @dblclick.stop>
            <component :is="isOpen(node) ? ChevronDown : ChevronRight" v-if="node.inputs.length > 0" />
          </span>
          <span class="badge kind" :class="{ accent: node.gate, error: node.role === 'unknown' }">{{
            kindOf(node)
          }}</span>
          <span class="id truncate">{{ node.id }}</span>
          <span class="truncate" :class="{ muted: !heat && !lit }">{{ (node.gate ?? node.component)?.name }}</span>
          <span v-if="node.role === 'loop'" class="badge error">loop</span>
          <span v-else-if="node.occurrences > 1" class="badge">{{
            node.role === 'shared' ? 'see above' : `×${node.occurrences}`
          }}</span>
          <span v-if="node.detached && !node.parent" class="badge warning">detached</span>
          <span
            v-if="problemOf(node)"
            class="row"
            :class="`${problemOf(node)?.severity}-text`"
            :title="problemOf(node)?.message"
            ><CircleAlert
          /></span>
          <span class="spacer" />
          <span class="number" :class="{ stale: marks.stale.value }">{{
            marks.overlay.value.value?.({ item: editor.itemOf(node) })
          }}</span>
        </div>
      </div>
    </div>
    <OutlineEntry ref="entry" :editor="editor" @step="step" />
  </div>
</template>

<style scoped>
.line {
  height: var(--row-height);
  padding-right: 12px;
  background: color-mix(in srgb, var(--highlight) calc(var(--heat, 0) * 45%), transparent);
  cursor: default;
  user-select: none;
}
.line:hover {
  background: var(--hover);
}
.line.lit {
  background: var(--highlight-soft);
}
.line[aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 2px 0 var(--accent);
}
.twisty {
  display: flex;
  flex: none;
  width: 15px;
  color: var(--text-muted);
}
.kind {
  min-width: 44px;
  text-align: center;
}
.id {
  flex: none;
  max-width: 40%;
  font-weight: 500;
}
</style>
