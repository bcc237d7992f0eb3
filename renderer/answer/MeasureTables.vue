<script setup lang="ts">
import {
  curveLabel,
  headlineMeasure,
  plausibleBand,
  wholeBand,
  type AnalysisResult,
  type Measure,
  type MeasureName,
  type Model,
} from '@engine'
import { computed } from 'vue'
import { AlphaTable, ResultTable, SelectField, type ResultColumn } from '@/controls'
import { showNumber, useProjectStore, useRemembered } from '@/store'
import { useComparison } from './comparison'
import { measureWithUnit, methodName, rangeText } from './wording'

interface Row {
  value: MeasureName
  label: string
  measure: Measure
}

const LEVELS = 'From α = 0, possible, up to the most plausible'

const props = defineProps<{ model: Model; result: AnalysisResult }>()
const [store, comparison] = [useProjectStore(), useComparison()]
const chosen = useRemembered<MeasureName | 'all' | undefined>('measure of the table', undefined)

const rows = computed(() =>
  (Object.entries(props.result.measures ?? {}) as [MeasureName, Measure][]).map(([value, measure]): Row => ({
    value,
    label: measureWithUnit(value, props.result),
    measure,
  })),
)
const hasCuts = computed(() => rows.value.some(({ measure }) => measure.curves.length > 0))
const shown = computed(() => {
  const named = (name?: string): Row | undefined => rows.value.find(({ value }) => value === name)
  return chosen.value === 'all' || !hasCuts.value
    ? undefined
    : (named(chosen.value) ?? named(headlineMeasure(props.result, props.model)))
})
const choices = computed(() => [{ value: 'all' as const, label: 'All measures, in brief' }, ...rows.value])
const measures = computed(() => {
  if (!shown.value) return []
  const other = comparison.stale ? undefined : comparison.differing(shown.value.value)
  if (!other) return [shown.value]
  return [
    { label: methodName(props.result.method), measure: shown.value.measure },
    { label: methodName(comparison.result?.method), measure: other },
  ]
})
const centroids = computed(() => {
  const curves = shown.value?.measure.curves ?? []
  const named = curves.map(
    (curve) => `${curveLabel(curve, props.result.twoShapes).toLowerCase()} ${showNumber(curve.centroid)}`,
  )
  return named.length > 1 ? `Centroid of each curve: ${named.join('; ')}` : undefined
})
const columns = computed<ResultColumn<Row>[]>(() => {
  const ends = (key: string, titles: string[], range: typeof wholeBand): ResultColumn<Row>[] =>
    (['low', 'high'] as const).map((end, index) => ({
      key: key + end,
      title: titles[index],
      value: ({ measure }) => range(measure)?.[end],
    }))
  return [
    { key: 'measure', title: 'Measure', value: ({ label }) => label },
    { key: 'nominal', title: hasCuts.value ? 'Nominal' : 'Value', value: ({ measure }) => measure.nominal },
    ...(hasCuts.value
      ? [
          ...ends('whole', ['Low', 'High'], wholeBand),
          ...ends('core', ['Most plausible from', 'Most plausible to'], plausibleBand),
          ...ends('centroid', ['Centroid from', 'Centroid to'], ({ centroid }) => centroid),
        ]
      : []),
  ]
})
</script>

<template>
  <AlphaTable
    v-if="shown"
    :label="shown.label"
    :measures="measures"
    :two-shapes="result.twoShapes"
    :parameters="result.parameters"
  >
    <template #toolbar>
      <SelectField
        label="Measure"
        bare
        :model-value="shown.value"
        :options="choices"
        @update:model-value="chosen = $event"
      />
      <span class="small muted truncate grow levels" :title="LEVELS">{{ LEVELS }}</span>
      <span class="small muted centroids" :title="centroids"
        >Centroid {{ rangeText(shown.measure.centroid, store.digits) }}</span
      >
    </template>
  </AlphaTable>
  <ResultTable v-else label="Measures" :rows="rows" :columns="columns">
    <template v-if="hasCuts" #toolbar>
      <SelectField v-model="chosen" label="Measure" bare :options="choices" />
    </template>
  </ResultTable>
</template>

<style scoped>
.levels,
.centroids {
  margin-left: 8px;
  white-space: nowrap;
}
</style>
