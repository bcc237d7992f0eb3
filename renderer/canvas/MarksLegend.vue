<script setup lang="ts">
import { X } from '@lucide/vue'
import { AppButton } from '@/controls'
import { useViewStore } from '@/store'

/** Says what a drop would do, and what is lit or coloured. */
defineProps<{ hint?: string }>()
const view = useViewStore()
</script>

<template>
  <p v-if="hint" class="note" role="status">{{ hint }}</p>
  <div v-if="view.highlight" class="chip row small">
    <span class="swatch" />
    <span class="truncate" :title="view.highlight.label">{{ view.highlight.label }}</span>
    <AppButton label="Stop lighting the set" :icon="X" icon-only @click="view.highlight = undefined" />
  </div>
  <div v-if="view.colouring" class="chip row small">
    <span class="truncate">{{ view.colouring.label }}</span>
    <span class="muted">low</span><span class="scale" /><span class="muted">high</span>
    <AppButton label="Stop colouring" :icon="X" icon-only @click="view.colouring = undefined" />
  </div>
</template>

<style scoped>
.note {
  pointer-events: none;
}
.chip {
  --control-height: 22px;
  max-width: 100%;
  padding-left: 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-raised);
}
.swatch,
.scale {
  flex: none;
  height: 10px;
  border-radius: 2px;
}
.swatch {
  width: 10px;
  border: 2px solid var(--highlight);
  background: var(--highlight-soft);
}
.scale {
  width: 44px;
  background: linear-gradient(
    to right,
    var(--surface-sunken),
    color-mix(in srgb, var(--highlight) 62%, var(--surface-raised))
  );
}
</style>
