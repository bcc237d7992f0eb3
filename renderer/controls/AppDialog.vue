<script setup lang="ts">
import { X } from '@lucide/vue'
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import { useTemplateRef } from 'vue'
import AppButton from './AppButton.vue'

const { width = 440 } = defineProps<{ title: string; width?: number }>()
/** `submit`: Enter in a field, or a button with `type="submit"`. */
const emit = defineEmits<{ close: []; submit: [] }>()
const form = useTemplateRef('form')

function focusFirst(event: Event): void {
  const first = ['[autofocus]', 'input:enabled, select:enabled, textarea:enabled', '.primary:enabled']
    .map((selector) => form.value?.querySelector<HTMLElement>(selector))
    .find(Boolean)
  if (!first) return
  event.preventDefault()
  first.focus()
  if (first instanceof HTMLInputElement) first.select()
}
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="scrim" />
      <DialogContent
        class="dialog"
        :style="{ width: `${width}px` }"
        :aria-describedby="undefined"
        @open-auto-focus="focusFirst"
        @close-auto-focus.prevent
        @interact-outside.prevent
      >
        <form ref="form" novalidate @submit.prevent="emit('submit')">
          <DialogTitle class="dialog-title truncate">{{ title }}</DialogTitle>
          <div class="dialog-body stack"><slot /></div>
          <div v-if="$slots.footer" class="dialog-footer row"><slot name="footer" /></div>
          <AppButton class="dialog-close" label="Close dialog" :icon="X" icon-only @click="emit('close')" />
        </form>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.scrim {
  position: fixed;
  z-index: 50;
  inset: 0;
  background: var(--scrim);
}
.dialog {
  position: fixed;
  z-index: 50;
  inset: 0;
  max-width: calc(100vw - 32px);
  height: fit-content;
  margin: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
}
.dialog > form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 40px);
}
.dialog-title {
  flex: none;
  padding: 14px 48px 8px 18px;
}
.dialog-body {
  min-height: 0;
  padding: 4px 18px 16px;
  overflow: auto;
}
.dialog-footer {
  justify-content: flex-end;
  padding: 10px 18px;
  border-top: 1px solid var(--border);
  border-radius: 0 0 var(--radius-large) var(--radius-large);
  background: var(--surface-panel);
}
.dialog-footer .button:not(.icon-only) {
  min-width: 72px;
}
.dialog-close {
  position: absolute;
  top: 11px;
  right: 12px;
}
</style>
