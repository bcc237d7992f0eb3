<script setup lang="ts">
import { addTreeLines, readTreeEntry, GATE_LABELS } from '@engine'
import { computed, ref, useId, useTemplateRef } from 'vue'
import { useProjectStore } from '@/store'
import type { TreeEditor } from './useTreeEditor'

const { editor } = defineProps<{ editor: TreeEditor }>()
const emit = defineEmits<{ step: [by: number] }>()
const store = useProjectStore()
const field = useTemplateRef('field')
const id = useId()
const text = ref('')

const meaning = computed(() => {
  if (text.value.trim() === '') return editor.slot.value ? 'Enter on an empty line goes up a level' : ''
  const entry = readTreeEntry(store.project, editor.model, text.value)
  if ('existing' in entry) return store.componentsById.get(entry.existing)?.name ?? `Uses ${entry.existing}`
  return 'gate' in entry ? `New ${GATE_LABELS[entry.gate.type]} gate` : 'New event'
})

function add(lines: string): void {
  const slot = editor.slot.value
  if (editor.edit('Add to tree', (draft) => addTreeLines(draft, editor.model, slot, lines))) text.value = ''
}

function submit(): void {
  if (text.value.trim() !== '') return add(text.value)
  const node = editor.cursor.value
  const gate = node?.gate ? node : node?.parent
  if (gate?.parent) editor.select(gate.parent)
}

function pasteLines(event: ClipboardEvent): void {
  const lines = event.clipboardData?.getData('text/plain') ?? ''
  if (!lines.trim().includes('\n') || lines.trimStart().startsWith('{')) return
  event.preventDefault()
  add(lines)
}

defineExpose({ focus: (): void => field.value?.focus() })
</script>

<template>
  <form class="entry row" @submit.prevent="submit">
    <label :for="id" class="truncate">{{
      editor.slot.value ? `Add under ${editor.slot.value.gate}` : 'Add the top gate'
    }}</label>
    <input
      :id="id"
      ref="field"
      v-model="text"
      class="input spacer"
      :placeholder="editor.slot.value ? 'P1: Pump fails  ·  and No supply  ·  2oo3 Sensors' : 'or No cooling'"
      :aria-describedby="`${id}-meaning`"
      :data-settled="text === '' ? '' : undefined"
      autocomplete="off"
      spellcheck="false"
      @keydown.up.exact.prevent="emit('step', -1)"
      @keydown.down.exact.prevent="emit('step', 1)"
      @paste="pasteLines"
    />
    <span :id="`${id}-meaning`" class="meaning muted small truncate">{{ meaning }}</span>
  </form>
</template>

<style scoped>
.entry {
  flex: none;
  gap: 10px;
  padding: 5px 10px;
  border-top: 1px solid var(--border);
  background: var(--surface-panel);
}
label {
  max-width: 25%;
  font-weight: 500;
}
.meaning {
  width: 215px;
}
</style>
