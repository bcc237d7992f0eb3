<script setup lang="ts">
import { DEFAULT_ALPHAS, measureInWords, measureLabel, type MeasureName } from '@engine'
import { computed } from 'vue'
import { EmptyState, LinePlot, ResultFrame, ResultTable, SegmentedControl, SelectField } from '@/controls'
import { useAnalysis, useRemembered, useResultsStore, useViewStore } from '@/store'
import { messagesOf } from './format'
import MeasureView from './MeasureView.vue'
import PanelNotes from './PanelNotes.vue'
import { columnsOf, lineOf } from './timeSeries'

const AXES = [
  { value: 'linear', label: 'Linear axes' },
  { value: 'probability', label: 'Log probability' },
  { value: 'time', label: 'Log time' },
  { value: 'both', label: 'Both logarithmic' },
] as const

const [results, view] = [useResultsStore(), useViewStore()]
const chosenView = useRemembered<'plot' | 'table' | 'mttf'>('findings.overTime.view', 'plot')
const chosenMeasure = useRemembered<MeasureName | undefined>('findings.overTime.measure', undefined)
const chosenAlpha = useRemembered('findings.overTime.alpha', 0)
const axes = useRemembered<(typeof AXES)[number]['value']>('findings.overTime.axes', 'linear')

const measure = computed({
  get: () => chosenMeasure.value ?? (view.model?.kind === 'blockDiagram' ? 'successProbability' : 'failureProbability'),
  set: (name) => (chosenMeasure.value = name),
})
const levels = computed(() => {
  const heights = results.answer.result?.measures?.failureProbability?.curves.map(({ height }) => height) ?? []
  return DEFAULT_ALPHAS.filter((alpha) => heights.some((height) => alpha <= height))
})
const alpha = computed(() => (levels.value.includes(chosenAlpha.value) ? chosenAlpha.value : 0))
const logTime = computed(() => axes.value === 'time' || axes.value === 'both')
const live = useAnalysis(() => ({
  parts: ['overTime'],
  overTime: { alphas: [alpha.value], spacing: logTime.value ? 'logarithmic' : 'linear' },
}))

const series = computed(() => live.result?.overTime?.find((one) => one.measure === measure.value))
const mttf = computed(() => live.result?.measures?.mttf)
const timeTitle = computed(() => `Time (${live.result?.timeUnit})`)
const views = computed(() => [
  { value: 'plot' as const, label: 'Plot' },
  { value: 'table' as const, label: 'Table' },
  ...(mttf.value?.curves.length ? [{ value: 'mttf' as const, label: 'MTTF' }] : []),
])
const shown = computed({
  get: () => views.value.find(({ value }) => value === chosenView.value)?.value ?? 'plot',
  set: (value) => (chosenView.value = value),
})
</script>

<template>
  <ResultFrame v-slot="{ result }" :live="live">
    <template v-if="series">
      <div class="toolbar">
        <SegmentedControl v-model="shown" label="Curve shown as" :options="views" />
        <template v-if="shown !== 'mttf'">
          <SelectField
            v-model="measure"
            label="Measure"
            bare
            :options="
              (result.overTime ?? []).map((one) => ({ value: one.measure, label: measureLabel(one.measure, result) }))
            "
          />
          <SelectField
            v-if="levels.length > 0"
            :model-value="alpha"
            label="Band"
            bare
            :options="
              levels.map((value) => ({ value, label: value === 0 ? 'Whole band, α = 0' : `Band at α = ${value}` }))
            "
            @update:model-value="chosenAlpha = $event"
          />
          <SelectField v-model="axes" label="Axes" bare :options="AXES" />
        </template>
      </div>
      <MeasureView
        v-if="shown === 'mttf' && mttf"
        :title="`MTTF (${result.timeUnit})`"
        :measure="mttf"
        :result="result"
      />
      <ResultTable
        v-else-if="shown === 'table'"
        class="grow"
        :label="`${measureLabel(measure, result)} over time`"
        :rows="[...series.times.keys()]"
        :columns="columnsOf(series, timeTitle)"
      />
      <div v-else class="fill grow">
        <LinePlot
          :label="`${measureLabel(measure, result)} over time`"
          :x-label="timeTitle"
          :y-label="measureLabel(measure, result)"
          :series="[lineOf(series)]"
          :log-x="logTime"
          :log-y="axes === 'probability' || axes === 'both'"
        />
      </div>
      <p v-if="mttf" class="mttf">
        <strong>MTTF</strong>: {{ measureInWords(mttf, 'duration', result.timeUnit)
        }}<template v-if="mttf.nominal === Infinity">, since the system may never fail</template>.
      </p>
      <PanelNotes :messages="messagesOf(result, 'curve-thinned', 'part-left-out')" />
    </template>
    <EmptyState v-else title="Nothing changes over time" :text="messagesOf(result, 'not-applicable')[0]" />
  </ResultFrame>
</template>

<style scoped>
.mttf {
  flex: none;
  padding: 2px 10px;
  border-top: 1px solid var(--border);
}
</style>
