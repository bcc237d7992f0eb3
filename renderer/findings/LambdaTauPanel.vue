<script setup lang="ts">
import {
  atTime,
  formatNumber,
  LAMBDA_TAU_INDICES,
  unitLabel,
  wholeBand,
  type LambdaTauIndex,
  type Measure,
} from '@engine'
import { Table } from '@lucide/vue'
import { computed } from 'vue'
import { AppButton, EmptyState, ResultFrame, ResultTable, type ResultColumn } from '@/controls'
import { useAnalysis, useProjectStore, useRemembered } from '@/store'
import { bandText, boundsStatus, messagesOf, withUnit } from './format'
import IndexTiles from './IndexTiles.vue'
import MeasureView from './MeasureView.vue'
import PanelNotes from './PanelNotes.vue'

interface Row {
  key: LambdaTauIndex
  title: string
  /** With its unit, or the time at which it is taken. */
  fullTitle: string
  text: string
  hint: string
  measure: Measure
}

/** An MTBF differs from its MTTF by a repair time, which fewer digits would hide. */
const NOMINAL_DIGITS = 5

const store = useProjectStore()
const live = useAnalysis(() => ({ parts: ['lambdaTau'] }))
const chosen = useRemembered<LambdaTauIndex>('findings.lambdaTau.index', 'failureRate')
const tabled = useRemembered('findings.lambdaTau.tabled', false)

const rows = computed<Row[]>(() => {
  const { result } = live
  const indices = result?.lambdaTau
  if (!indices) return []
  return (Object.keys(LAMBDA_TAU_INDICES) as LambdaTauIndex[]).map((key) => {
    const [{ label: title, quantity }, measure] = [LAMBDA_TAU_INDICES[key], indices[key]]
    const unit = unitLabel(quantity, result.timeUnit)
    const fullTitle = unit ? `${title} (${unit})` : title + atTime(result)
    const text = withUnit(formatNumber(measure.nominal, store.project.settings?.digits ?? NOMINAL_DIGITS), unit)
    return { key, title, fullTitle, text, hint: `${fullTitle}: ${bandText(measure) ?? text}`, measure }
  })
})
const selected = computed(() => rows.value.find(({ key }) => key === chosen.value))
const hasWidth = computed(() => rows.value.some(({ measure }) => measure.curves.length > 0))

const columns = computed(() => {
  const band = (key: 'low' | 'high', title: string): ResultColumn<Row> => ({
    key,
    title,
    value: ({ measure }) => wholeBand(measure)?.[key],
  })
  const all: ResultColumn<Row>[] = [
    { key: 'index', title: 'Index', value: ({ fullTitle }) => fullTitle },
    { key: 'nominal', title: 'Nominal', value: ({ measure }) => measure.nominal },
  ]
  if (hasWidth.value) all.push(band('low', 'Low'), band('high', 'High'))
  if (rows.value.some(({ measure }) => boundsStatus(measure))) {
    all.push({ key: 'bounds', title: 'Bounds', value: ({ measure }) => boundsStatus(measure) })
  }
  return all
})
</script>

<template>
  <ResultFrame v-slot="{ result }" :live="live">
    <template v-if="selected">
      <div class="indices row">
        <IndexTiles v-model="chosen" label="Lambda-tau index" :tiles="rows" />
        <AppButton
          v-if="hasWidth"
          label="All indices in one table"
          :icon="Table"
          icon-only
          :pressed="tabled"
          @click="tabled = !tabled"
        />
      </div>
      <MeasureView
        v-if="hasWidth && !tabled"
        :title="selected.fullTitle"
        :measure="selected.measure"
        :result="result"
      />
      <ResultTable
        v-else
        class="grow"
        label="Lambda-tau indices"
        :rows="rows"
        :columns="columns"
        :selected="selected"
        @select="chosen = $event.key"
      />
      <PanelNotes :messages="messagesOf(result, 'lambda-tau-load')" />
    </template>
    <EmptyState v-else title="No lambda-tau indices" :text="messagesOf(result, 'not-applicable')[0]" />
  </ResultFrame>
</template>

<style scoped>
.indices {
  flex: none;
  gap: 4px;
  padding-right: 4px;
  border-bottom: 1px solid var(--border);
}
</style>
