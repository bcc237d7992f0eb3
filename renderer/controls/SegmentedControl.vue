<script setup lang="ts" generic="Choice extends string | number | boolean">
import { useId } from 'vue'

defineProps<{ label: string; options: readonly { value: Choice; label: string; hint?: string }[] }>()
const chosen = defineModel<Choice>({ required: true })
const name = useId()
</script>

<template>
  <div class="segmented" role="radiogroup" :aria-label="label">
    <label v-for="(option, index) in options" :key="index" :title="option.hint">
      <input v-model="chosen" type="radio" :name="name" :value="option.value" />
      <span>{{ option.label }}</span>
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: inline-flex;
  flex: none;
  width: fit-content;
  height: var(--control-height);
  padding: 2px;
  border-radius: 6px;
  background: var(--surface-sunken);
}
label {
  position: relative;
  display: flex;
}
input {
  position: absolute;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
span {
  display: flex;
  align-items: center;
  padding: 0 9px;
  border-radius: 4px;
  color: var(--text-muted);
  font-size: 12px;
  font-weight: 500;
  white-space: nowrap;
}
input:checked + span {
  background: var(--surface-raised);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
}
input:focus-visible + span {
  outline: 2px solid var(--accent);
}
</style>
