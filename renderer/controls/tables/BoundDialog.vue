<script setup lang="ts">
import type { Bound, Cut, UncertainParameter } from '@engine'
import { useViewStore } from '@/store/view'
import AppButton from '../AppButton.vue'
import AppDialog from '../AppDialog.vue'
import ResultTable, { type ResultColumn } from './ResultTable.vue'
import { showNumber } from '@/store/project'

const props = defineProps<{ title: string; cut: Cut; parameters: readonly UncertainParameter[] }>()
const emit = defineEmits<{ close: [] }>()
const ends = [
  { name: 'Low', value: props.cut.low, bound: props.cut.lowBound },
  { name: 'High', value: props.cut.high, bound: props.cut.highBound },
]
const rows = props.parameters.map((parameter, index) => ({ ...parameter, index }))
type Row = (typeof rows)[number]
const columns: ResultColumn<Row>[] = [
  { key: 'input', title: 'Input', value: ({ label }) => label },
  { key: 'nominal', title: 'Nominal', value: ({ nominal }) => nominal },
  ...ends.map(({ name, bound }) => ({
    key: name,
    title: `At the ${name.toLowerCase()} end`,
    value: ({ index }: Row) => bound?.at?.[index],
  })),
]

const account = ({ status, by }: Bound): string =>
  status === 'proved' ? `is proved (${by}).` : `is the best point found (${by}); the true bound may lie beyond it.`

function reveal({ item }: Row): void {
  emit('close')
  useViewStore().reveal(item)
}
</script>

<template>
  <AppDialog :title="title" :width="640" @close="emit('close')" @submit="emit('close')">
    <template v-for="{ name, value, bound } in ends" :key="name">
      <p v-if="bound" :class="{ 'warning-text': bound.status === 'searched' }">
        The {{ name.toLowerCase() }} end, <strong>{{ showNumber(value) }}</strong>, {{ account(bound) }}
      </p>
    </template>
    <div
      v-if="ends.some(({ bound }) => bound?.at)"
      class="values"
      :style="{ height: `${Math.min(rows.length + 1, 13) * 26 + 3}px` }"
    >
      <ResultTable label="Inputs at the bounds" :rows="rows" :columns="columns" @select="reveal" />
    </div>
    <p v-else class="muted">The input values that reach the ends are not listed for this result.</p>
    <template #footer><AppButton label="Close" tone="primary" type="submit" /></template>
  </AppDialog>
</template>

<style scoped>
.values {
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
</style>
