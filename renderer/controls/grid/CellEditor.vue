<script setup lang="ts">
import { computed, onMounted, ref, useId, useTemplateRef, watchPostEffect } from 'vue'

/** `replacing`: editing began by typing over the cell, so the arrow keys leave it rather than move the caret. */
const props = defineProps<{ label: string; start: string; replacing: boolean; options: readonly string[] }>()
const emit = defineEmits<{ done: [text: string | undefined, key?: KeyboardEvent] }>()
const MOST_OFFERED = 50
const [input, list] = [useTemplateRef<HTMLInputElement>('input'), useTemplateRef<HTMLElement>('list')]
const id = useId()
const text = ref(props.start)
const filtering = ref(props.replacing)
const picked = ref<number>()
let finished = false

const typed = computed(() => text.value.trim().toLowerCase())
const offered = computed(() =>
  props.options
    .filter((option) => !filtering.value || option.toLowerCase().includes(typed.value))
    .slice(0, MOST_OFFERED),
)
const chosen = computed(() => {
  const names = offered.value.map((option) => option.toLowerCase())
  if (picked.value !== undefined || typed.value === '') return picked.value ?? -1
  if (offered.value.includes(text.value)) return offered.value.indexOf(text.value)
  if (names.includes(typed.value) || !filtering.value) return names.indexOf(typed.value)
  return names.findIndex((name) => name.startsWith(typed.value))
})

function finish(result: string | undefined, key?: KeyboardEvent): void {
  if (finished) return
  finished = true
  emit('done', result, key)
}

function onKey(event: KeyboardEvent): void {
  const { key } = event
  const count = offered.value.length
  if (event.isComposing) return
  if (count > 0 && (key === 'ArrowDown' || key === 'ArrowUp')) {
    picked.value = key === 'ArrowDown' ? (chosen.value + 1) % count : (Math.max(chosen.value, 0) + count - 1) % count
  } else if (key === 'Escape') finish(undefined)
  else if (
    /^(Enter|Tab|ArrowUp|ArrowDown)$/.test(key) ||
    (props.replacing && key.startsWith('Arrow') && !event.shiftKey)
  ) {
    finish(offered.value[chosen.value] ?? text.value, event)
  } else return
  event.preventDefault()
  event.stopPropagation()
}

onMounted(() => input.value?.focus({ preventScroll: true }))

watchPostEffect(() => {
  const [field, popup] = [input.value?.getBoundingClientRect(), list.value]
  if (!field || !popup || offered.value.length === 0) return
  if (!popup.matches(':popover-open')) popup.showPopover()
  const fitsBelow = field.bottom + popup.offsetHeight < innerHeight
  popup.style.inset = `${fitsBelow ? field.bottom + 2 : field.top - popup.offsetHeight - 2}px auto auto ${field.left}px`
  popup.children[chosen.value]?.scrollIntoView({ block: 'nearest' })
})
</script>

<template>
  <input
    ref="input"
    v-model="text"
    class="cell-editor"
    :size="Math.min(text.length + 1, 48)"
    :aria-label="label"
    :role="offered.length > 0 ? 'combobox' : undefined"
    :aria-expanded="offered.length > 0 || undefined"
    :aria-controls="offered.length > 0 ? id : undefined"
    :aria-activedescendant="chosen >= 0 ? `${id}-${chosen}` : undefined"
    spellcheck="false"
    autocomplete="off"
    @input="((filtering = true), (picked = undefined))"
    @keydown="onKey"
    @blur="finish(text)"
    @pointerdown.stop
    @dblclick.stop
  />
  <div
    v-if="offered.length > 0"
    :id="id"
    ref="list"
    class="menu offers"
    popover="manual"
    role="listbox"
    :aria-label="label"
  >
    <div
      v-for="(option, index) in offered"
      :id="`${id}-${index}`"
      :key="index"
      class="menu-item"
      role="option"
      :aria-selected="index === chosen"
      :data-highlighted="index === chosen ? '' : undefined"
      @pointerdown.stop.prevent
      @pointermove="picked = index"
      @click="finish(option)"
    >
      {{ option }}
    </div>
  </div>
</template>

<style>
.cell-editor {
  position: absolute;
  z-index: 3;
  top: -1px;
  left: -1px;
  min-width: calc(100% + 2px);
  height: calc(100% + 2px);
  padding: 0 7px;
  border: 2px solid var(--accent);
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
  color: var(--text);
}
.offers {
  min-width: 160px;
  max-height: 220px;
  margin: 0;
  color: var(--text);
}
</style>
