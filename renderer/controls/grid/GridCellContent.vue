<script setup lang="ts" generic="Row">
import { computed } from 'vue'
import ValueSparkline from '../values/ValueSparkline.vue'
import type { GridColumn } from './types'

const props = defineProps<{ row: Row; column: GridColumn<Row> }>()
const text = computed(() => (props.column.display ?? props.column.text)(props.row))
const problem = computed(() => props.column.problem?.(props.row))
const layers = computed(() => props.column.layers?.(props.row))
</script>

<template>
  <div
    class="cell-content"
    :class="[problem?.severity, { muted: column.readonly?.(row), unused: column.dimmed?.(row) }]"
    :title="problem?.message ?? (text.length > 12 ? text : undefined)"
  >
    <span class="truncate spacer">{{ text }}</span>
    <span v-if="problem" class="visually-hidden">{{ problem.message }}</span>
    <ValueSparkline v-if="layers" :layers="layers" />
  </div>
</template>
