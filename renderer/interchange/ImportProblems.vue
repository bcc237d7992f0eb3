<script setup lang="ts">
import { isError, type Problem } from '@engine'
import { computed } from 'vue'

const MOST_LISTED = 200
const props = defineProps<{ problems: readonly Problem[] }>()
const listed = computed(() =>
  props.problems.toSorted((one, other) => Number(isError(other)) - Number(isError(one))).slice(0, MOST_LISTED),
)
</script>

<template>
  <ul v-if="problems.length > 0" class="stack scroll" tabindex="0" aria-label="Faults and warnings">
    <li v-for="({ severity, message }, index) in listed" :key="index" class="note" :class="severity">
      <span class="visually-hidden">{{ severity === 'error' ? 'Fault: ' : 'Warning: ' }}</span>{{ message }}
    </li>
    <li v-if="problems.length > listed.length" class="small muted">and {{ problems.length - listed.length }} more</li>
  </ul>
</template>

<style scoped>
ul {
  gap: 4px;
  margin: 0;
  padding: 0;
  list-style: none;
}
li {
  position: relative;
}
</style>
