<script setup lang="ts" generic="Key extends string">
import { useId } from 'vue'

/** Figures side by side, of which one is chosen. */
defineProps<{ label: string; tiles: readonly { key: Key; title: string; text: string; hint: string }[] }>()
const chosen = defineModel<Key>({ required: true })
const name = useId()
</script>

<template>
  <div class="tiles grow" role="radiogroup" :aria-label="label">
    <label v-for="{ key, title, text, hint } in tiles" :key="key" :title="hint">
      <input v-model="chosen" type="radio" :name="name" :value="key" />
      <span class="muted small truncate">{{ title }}</span>
      <strong class="truncate">{{ text }}</strong>
    </label>
  </div>
</template>

<style scoped>
.tiles {
  display: flex;
}
label {
  position: relative;
  display: flex;
  flex: 1 1 auto;
  flex-direction: column;
  min-width: 0;
  padding: 3px 10px;
  border-right: 1px solid var(--border);
  line-height: 1.25;
  font-variant-numeric: tabular-nums;
}
label:hover {
  background: var(--hover);
}
label:has(:checked) {
  background: var(--accent-soft);
}
label:has(:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
</style>
