<script setup lang="ts">
import { formatNumber, LAMBDA_TAU_INDICES, unitLabel, wholeBand, type LambdaTauIndex, type Measure } from '@engine'
import { computed } from 'vue'
import {
  AlphaTable,
  EmptyState,
  FuzzyPlot,
  ResultFrame,
  ResultTable,
  SegmentedControl,
  SelectField,
  type ResultColumn,
} from '@/controls'
import { useAnalysis, useProjectStore, useRemembered } from '@/store'
import { boundsStatus, messagesOf, withUnit } from './format'
import PanelNotes from './PanelNotes.vue'

interface Row {
  index: LambdaTauIndex
  label: string
  unit: string
  measure: Measure
}

/** An MTBF differs from its MTTF by a repair time, which fewer digits would hide. */
const NOMINAL_DIGITS = 5
const VIEWS = [
  { value: 'indices', label: 'Indices' },
  { value: 'table', label: 'α table' },
] as const

const store = useProjectStore()
const live = useAnalysis(() => ({ parts: ['lambdaTau'] }))
const shown = useRemembered<(typeof VIEWS)[number]['value']>('findings.lambdaTau.view', 'indices')
const chosen = useRemembered<LambdaTauIndex>('findings.lambdaTau.index', 'failureRate')

const rows = computed<Row[]>(() => {
  const { lambdaTau, timeUnit } = live.result ?? {}
  if (!lambdaTau || !timeUnit) return []
  return (Object.keys(LAMBDA_TAU_INDICES) as LambdaTauIndex[]).map((index) => {
    const { label, quantity } = LAMBDA_TAU_INDICES[index]
    return { index, label, unit: unitLabel(quantity, timeUnit), measure: lambdaTau[index] }
  })
})
const selected = computed(() => rows.value.find(({ index }) => index === chosen.value))
const hasWidth = computed(() => rows.value.some(({ measure }) => measure.curves.length > 0))
const status = computed(() => selected.value && boundsStatus(selected.value.measure))
const titleOf = ({ label, unit }: Row): string => (unit ? `${label} (${unit})` : label)
const nominalOf = ({ measure, unit }: Row): string =>
  withUnit(formatNumber(measure.nominal, store.project.settings?.digits ?? NOMINAL_DIGITS), unit)

const columns = computed<ResultColumn<Row>[]>(() => [
  { key: 'index', title: 'Index', value: titleOf, text: ({ label }) => label },
  { key: 'nominal', title: 'Nominal', value: ({ measure }) => measure.nominal, text: nominalOf },
  ...(hasWidth.value ? (['low', 'high'] as const) : []).map((end) => ({
    key: end,
    title: end === 'low' ? 'Low' : 'High',
    value: ({ measure }: Row) => wholeBand(measure)?.[end],
  })),
])
</script>

<template>
  <ResultFrame v-slot="{ result }" :live="live">
    <template v-if="selected">
      <div v-if="hasWidth" class="toolbar">
        <SegmentedControl v-model="shown" label="Lambda-tau shown as" :options="VIEWS" />
        <SelectField
          v-model="chosen"
          label="Index"
          bare
          :options="rows.map(({ index, label }) => ({ value: index, label }))"
        />
        <strong class="number">{{ nominalOf(selected) }}</strong>
        <span v-if="status" class="badge" :class="{ warning: status === 'searched' }">bounds {{ status }}</span>
        <span class="spacer" />
        <span class="muted truncate">Mission of {{ formatNumber(result.time ?? 0, 6) }} {{ result.timeUnit }}</span>
      </div>
      <AlphaTable
        v-if="hasWidth && shown === 'table'"
        class="grow"
        :label="titleOf(selected)"
        :measures="[{ label: titleOf(selected), measure: selected.measure }]"
        :two-shapes="result.twoShapes"
        :parameters="result.parameters"
      />
      <div v-else class="indices grow" :class="{ plotted: hasWidth }">
        <ResultTable
          label="Lambda-tau indices"
          :rows="rows"
          :columns="columns"
          :selected="selected"
          @select="chosen = $event.index"
        />
        <div v-if="hasWidth" class="plot fill">
          <FuzzyPlot
            :label="selected.label"
            :series="[selected]"
            :two-shapes="result.twoShapes"
            :x-label="titleOf(selected)"
          />
        </div>
      </div>
      <PanelNotes :messages="messagesOf(result, 'lambda-tau-load')" />
    </template>
    <EmptyState v-else title="No lambda-tau indices" :text="messagesOf(result, 'not-applicable')[0]" />
  </ResultFrame>
</template>

<style scoped>
.indices {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}
.plotted {
  grid-template-columns: minmax(0, 11fr) minmax(0, 9fr);
}
.plot {
  border-left: 1px solid var(--border);
}
</style>
