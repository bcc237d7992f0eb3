<script setup lang="ts">
import { useTimeoutFn } from '@vueuse/core'
import { nextTick, ref, watch } from 'vue'
import { useProjectStore } from '@/store/project'
import FormRow, { type FieldProps } from './FormRow.vue'

/**
 * Commits on Enter and on leaving, so that one change is one undo step. Escape takes the typing back. A multiline field
 * also commits into that step while it is typed in, so that a crash cannot cost a long note.
 */
const props = defineProps<
  FieldProps & {
    modelValue: string | undefined
    /** Shown in place of the text while the field has no focus. */
    brief?: string
    placeholder?: string
    multiline?: boolean
    disabled?: boolean
  }
>()
const emit = defineEmits<{ 'update:modelValue': [text: string]; typing: [text: string | undefined] }>()
const KEEP_DELAY_MS = 400
const store = useProjectStore()
const typed = ref<string>()
const hasFocus = ref(false)
let step = crypto.randomUUID()
const keeping = useTimeoutFn(keep, KEEP_DELAY_MS, { immediate: false })

watch(typed, (text) => emit('typing', text))

function type(text: string): void {
  typed.value = text
  if (props.multiline && !keeping.isPending.value) keeping.start()
}

function keep(): void {
  const text = typed.value
  if (text === undefined || text === (props.modelValue ?? '')) return
  if (props.multiline) store.merging(step, () => emit('update:modelValue', text))
  else emit('update:modelValue', text)
}

function endTyping(): void {
  keeping.stop()
  typed.value = undefined
  step = crypto.randomUUID()
}

function commit(): void {
  keep()
  endTyping()
}

async function enter({ target }: FocusEvent): Promise<void> {
  hasFocus.value = true
  if (props.brief === undefined || props.brief === props.modelValue) return
  await nextTick()
  if (target instanceof HTMLInputElement && typed.value === undefined) target.select()
}

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Enter' && !props.multiline && !event.isComposing) commit()
  if (event.key !== 'Escape' || typed.value === undefined) return
  store.takeBack(step)
  endTyping()
  event.stopPropagation()
}
</script>

<template>
  <FormRow v-slot="{ control }" :label="label" :bare="bare" :hint="hint" :problem="problem">
    <div class="text-box row spacer" :class="{ adorned: $slots.inside }">
      <component
        :is="multiline ? 'textarea' : 'input'"
        v-bind="control"
        class="input"
        :value="typed ?? (hasFocus ? undefined : brief) ?? modelValue ?? ''"
        :placeholder="placeholder"
        :disabled="disabled"
        :rows="multiline ? 2 : undefined"
        :data-settled="typed === undefined ? '' : undefined"
        spellcheck="false"
        autocomplete="off"
        @input="type($event.target.value)"
        @keydown="onKey"
        @focus="enter"
        @blur="((hasFocus = false), commit())"
      />
      <slot name="inside" />
    </div>
    <slot />
  </FormRow>
</template>

<style>
.text-box {
  min-width: 0;
}
.text-box > .input {
  flex: 1;
  width: 100%;
}
/* The box takes over the field's frame, so that a unit or a sparkline stands inside it. */
.text-box.adorned {
  gap: 4px;
  height: var(--control-height);
  padding-right: 6px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
}
.text-box.adorned > .input {
  padding-right: 0;
  border: 0;
  outline: none;
  background: none;
  text-overflow: ellipsis;
}
.text-box.adorned:focus-within {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}
.text-box.adorned:has([aria-invalid='true']) {
  border-color: var(--error);
  outline-color: var(--error);
}
</style>
