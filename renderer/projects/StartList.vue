<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ title: string }>()
const id = useId()
</script>

<template>
  <section class="fill" :aria-labelledby="id">
    <div class="row heading">
      <h2 :id="id" class="section-title spacer">{{ title }}</h2>
      <slot name="tools" />
    </div>
    <div class="card grow scroll"><slot /></div>
  </section>
</template>

<style scoped>
.heading {
  height: var(--control-height);
  margin-bottom: 6px;
}
.card {
  padding: 5px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
.card :deep(ul) {
  margin: 0;
  padding: 0;
  list-style: none;
}
</style>
