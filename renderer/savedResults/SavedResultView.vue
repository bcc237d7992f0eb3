<script setup lang="ts">
import { answerInWords, headlineMeasure, reviveResult, type SavedResult } from '@engine'
import { computed, ref } from 'vue'
import { AlphaTable, FuzzyPlot, ResultTable, SegmentedControl, SelectField } from '@/controls'
import { showNumber, useProjectStore } from '@/store'
import { measuresOf, tablesOf } from './contents'

const props = defineProps<{ saved: SavedResult }>()
const store = useProjectStore()
const result = computed(() => reviveResult(props.saved.result))
const model = computed(() => {
  const found = props.saved.inputs.models.find(({ id }) => id === result.value.model)
  if (!found) throw new Error('The saved result’s model is not among its inputs.')
  return found
})

const measures = computed(() => measuresOf(result.value))
/** Plain numbers have no shape to plot, and all fit in one table. */
const isSharp = computed(() => measures.value.every(({ measure }) => measure.curves.length === 0))
const chosenKey = ref<string>(headlineMeasure(result.value, model.value) ?? '')
const chosen = computed(() => measures.value.find(({ key }) => key === chosenKey.value) ?? measures.value[0])

const tables = computed(() => tablesOf(props.saved, result.value, store.project))
const firstView = isSharp.value ? 'Measures' : 'Ranges'
const views = computed(() =>
  [firstView, ...tables.value.map(({ title }) => title)].map((value) => ({ value, label: value })),
)
const shown = ref(firstView)
const table = computed(() => tables.value.find(({ title }) => title === shown.value))
const rows = computed(() => table.value?.rows() ?? [])

const conditions = computed(() => {
  const { method, time, timeUnit, scenario } = result.value
  const at = time === undefined ? [] : [`time ${showNumber(time)} ${timeUnit}`]
  return [
    `${method === 'classic' ? 'Classic' : 'Exact'} method`,
    ...at,
    ...(scenario ? [`scenario ${scenario}`] : []),
  ].join(', ')
})
</script>

<template>
  <div class="saved">
    <section class="stack scroll summary" aria-label="Saved answer" tabindex="0">
      <p class="words">{{ answerInWords(result, model) }}</p>
      <p class="muted">{{ conditions }}</p>
      <p v-if="saved.notes" class="notes">{{ saved.notes }}</p>
      <SelectField
        v-if="!isSharp"
        v-model="chosenKey"
        label="Measure"
        :options="measures.map(({ key, label }) => ({ value: key, label }))"
      />
      <div v-if="!isSharp" class="plot">
        <FuzzyPlot :label="chosen.label" :series="[chosen]" :two-shapes="result.twoShapes" :x-label="chosen.label" />
      </div>
      <p v-for="({ message }, index) in result.warnings" :key="index" class="note warning">{{ message }}</p>
    </section>
    <div class="fill">
      <div class="toolbar"><SegmentedControl v-model="shown" label="Table" :options="views" /></div>
      <div class="grow">
        <AlphaTable
          v-if="!table"
          :label="isSharp ? 'Measures' : chosen.label"
          :measures="isSharp ? measures : [chosen]"
          :two-shapes="result.twoShapes"
          :parameters="result.parameters"
        />
        <ResultTable
          v-else-if="rows.length > 0"
          :key="table.title"
          :label="table.title"
          :rows="rows"
          :columns="table.columns"
        />
        <p v-else class="padded muted">{{ table.whenEmpty }}</p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.saved {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(300px, 2fr) minmax(0, 3fr);
}
.summary {
  padding: 14px;
  border-right: 1px solid var(--border);
}
.words {
  font-size: var(--text-large);
  font-weight: 500;
}
.notes {
  white-space: pre-line;
  overflow-wrap: anywhere;
}
.plot {
  flex: none;
  height: 280px;
}
</style>
