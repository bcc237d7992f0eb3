<script setup lang="ts">
import { MEASURES, type AnalysisResult, type MeasureName } from '@engine'
import { computed } from 'vue'
import { CheckField, LinePlot, ResultFrame, SelectField, TextField, type LineSeries } from '@/controls'
import { useAnalysis, useProjectStore, useRemembered, useViewStore } from '@/store'
import { readLevels } from './levels'

const [store, view] = [useProjectStore(), useViewStore()]
const chosen = useRemembered<MeasureName>('markov over time: measure', 'availability')
const levelsText = useRemembered('markov over time: levels', '0 0.5 1')
const logTime = useRemembered('markov over time: log time', false)
const logValue = useRemembered('markov over time: log value', false)

const levels = computed(() => readLevels(levelsText.value))
const live = useAnalysis(() => ({
  parts: ['overTime'],
  overTime: { alphas: levels.value ?? [0], spacing: logTime.value ? 'logarithmic' : 'linear' },
}))
const offered = computed(() => live.result?.overTime?.map(({ measure }) => measure) ?? [chosen.value])
const measure = computed<MeasureName>({
  get: () => (offered.value.includes(chosen.value) ? chosen.value : 'availability'),
  set: (name) => (chosen.value = name),
})
const label = computed(() => MEASURES[measure.value].label)
const marks = computed(() => {
  const { target } = view.model ?? {}
  const limits = target?.measure === measure.value ? [target.atLeast, target.atMost] : []
  return limits.flatMap((y) => (y === undefined ? [] : [{ label: 'Target', y }]))
})
const remark = computed(() => {
  const bands = live.result?.overTime?.find((series) => series.measure === measure.value)?.bands
  if (!bands || !live.result?.parameters) return ''
  if (bands.length === 0)
    return live.result.method === 'classic'
      ? 'Classic gives no band for this measure.'
      : 'No curve reaches these levels.'
  return bands.some(({ searched }) => searched) ? 'Bands are searched, not proved.' : ''
})

function seriesOf({ overTime = [] }: AnalysisResult): LineSeries[] {
  return overTime
    .filter((series) => series.measure === measure.value)
    .map(({ times, nominal, bands }) => ({
      label: 'Nominal',
      x: times,
      y: nominal,
      bands: bands.map(({ alpha, ranges }) => ({ label: `α = ${alpha}`, ranges })),
    }))
}
</script>

<template>
  <div class="fill">
    <div class="toolbar">
      <SelectField
        v-model="measure"
        bare
        label="Measure over time"
        :options="offered.map((value) => ({ value, label: MEASURES[value].label }))"
      />
      <span class="muted" aria-hidden="true">at α</span>
      <TextField
        v-model="levelsText"
        class="levels"
        bare
        label="α levels of the bands"
        :problem="
          levels ? undefined : { severity: 'error', message: 'Enter up to six levels from 0 to 1, such as 0 0.5 1.' }
        "
      />
      <CheckField v-model="logTime" label="Log time" />
      <CheckField v-model="logValue" label="Log value" />
      <span class="spacer" />
      <span v-if="!levels" class="small error-text">Enter up to six levels from 0 to 1.</span>
      <span v-else class="small muted">{{ remark }}</span>
    </div>
    <ResultFrame v-slot="{ result }" class="grow" :live="live">
      <LinePlot
        :label="`${label} over time`"
        :x-label="`Time (${store.project.timeUnit})`"
        :y-label="label"
        :series="seriesOf(result)"
        :log-x="logTime"
        :log-y="logValue"
        :marks="marks"
      />
    </ResultFrame>
  </div>
</template>

<style scoped>
.toolbar {
  column-gap: 8px;
}
.levels :deep(.input) {
  width: 84px;
}
</style>
