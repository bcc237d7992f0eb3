<script setup lang="ts">
import { measureLabel, wholeBand, type AnalysisResult, type Importance } from '@engine'
import { computed } from 'vue'
import { EmptyState, FuzzyPlot, ResultTable, type FuzzySeries, type ResultColumn } from '@/controls'
import { useResultsStore } from '@/store'

const props = defineProps<{ result: AnalysisResult; rows: readonly Importance[]; selected: Importance }>()
const emit = defineEmits<{ select: [row: Importance] }>()

const { answer } = useResultsStore()
const top = computed(() => answer.result?.measures?.failureProbability)
const columns = computed<ResultColumn<Importance>[]>(() => {
  const end = (key: 'low' | 'high', title: string): ResultColumn<Importance> => ({
    key,
    title,
    value: ({ topWithout }) => topWithout && wholeBand(topWithout)?.[key],
  })
  const fuzzy = [
    end('low', 'Low'),
    end('high', 'High'),
    { key: 'fii', title: 'FII', value: ({ fii }: Importance) => fii },
  ]
  return [
    { key: 'id', title: 'Without', value: ({ id }) => id },
    { key: 'nominal', title: 'Top', hint: 'At nominal values', value: ({ topWithout }) => topWithout?.nominal },
    ...(top.value?.curves.length ? fuzzy : []),
  ]
})
const series = computed<FuzzySeries[]>(() => {
  const { id, topWithout } = props.selected
  if (!topWithout) return []
  const asItIs = top.value ? [{ label: 'As it is', measure: top.value, outline: true }] : []
  return [{ label: `Without ${id}`, measure: topWithout }, ...asItIs]
})
</script>

<template>
  <div class="without grow">
    <ResultTable
      label="Top without each event"
      :rows="rows"
      :columns="columns"
      :selected="selected"
      @select="emit('select', $event)"
    />
    <div class="plot fill">
      <FuzzyPlot
        v-if="series.length > 0"
        :label="`The top with and without ${selected.id}`"
        :series="series"
        :x-label="measureLabel('failureProbability', result)"
      />
      <EmptyState v-else title="Not computed" text="The model is too large to find the top without this event." />
    </div>
  </div>
</template>

<style scoped>
.without {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 11fr) minmax(0, 9fr);
}
.plot {
  border-left: 1px solid var(--border);
}
</style>
