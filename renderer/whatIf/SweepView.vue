<script setup lang="ts">
import {
  leadingMeasureName,
  measureTitle,
  outcomeAt,
  stretchesOf,
  targetInWords,
  targetLimits,
  unitLabel,
  type MeasureName,
  type Model,
  type SweepParameter,
  type SweepRequest,
} from '@engine'
import { computed, ref } from 'vue'
import { CheckField, LinePlot, ResultFrame, ResultTable, SelectField, type ResultColumn } from '@/controls'
import { showNumber, useJob, useProjectStore, useResultsStore, useViewStore } from '@/store'
import { TONES } from './tones'

const props = defineProps<{
  model: Model
  parameter: SweepParameter
  span: Pick<SweepRequest, 'from' | 'to' | 'points' | 'spacing'>
}>()
const [store, view, results] = [useProjectStore(), useViewStore(), useResultsStore()]
const live = useJob(
  'sweep',
  () => ({
    project: results.inputs,
    request: {
      model: props.model.id,
      method: view.method,
      scenario: view.scenario,
      parameter: props.parameter.item,
      ...props.span,
    },
  }),
  { subject: () => `${store.generation} ${props.model.id} ${props.parameter.label}` },
)
const picked = ref<MeasureName>()
const logY = ref(false)

const unit = computed(() => unitLabel(props.parameter.quantity, store.project.timeUnit))
const xLabel = computed(() => props.parameter.label + (unit.value && ` (${unit.value})`))
const shown = computed(() => {
  const sweep = live.result
  const name =
    sweep && (picked.value && sweep.measures[picked.value] ? picked.value : leadingMeasureName(sweep, props.model))
  const estimates = name && sweep?.measures[name]
  if (!sweep || !name || !estimates) return undefined
  const label = measureTitle(name, sweep)
  const ranges = estimates.flatMap(({ band }) => band ?? [])
  const bandLabel = estimates.some(({ searched }) => searched) ? 'Whole band, as searched' : 'Whole band'
  const bands = ranges.length === estimates.length ? [{ label: bandLabel, ranges }] : []
  const target = targetLimits(props.model, name).length > 0 ? props.model.target : undefined
  const columns: ResultColumn<number>[] = [
    { key: 'value', title: xLabel.value, value: (point) => sweep.values[point] },
    { key: 'nominal', title: label, value: (point) => estimates[point].nominal },
    ...bands.flatMap((): ResultColumn<number>[] => [
      { key: 'low', title: 'Low', value: (point) => ranges[point].low },
      { key: 'high', title: 'High', value: (point) => ranges[point].high },
    ]),
    ...(target
      ? [{ key: 'target', title: 'Target', value: (point: number) => outcomeAt(estimates[point], target) }]
      : []),
  ]
  return {
    name,
    label,
    columns,
    target: target && { words: targetInWords(target, sweep), stretches: stretchesOf(sweep.values, estimates, target) },
    rows: [...sweep.values.keys()],
    options: (Object.keys(sweep.measures) as MeasureName[]).map((value) => ({
      value,
      label: measureTitle(value, sweep),
    })),
    series: [{ label: 'Nominal', x: sweep.values, y: estimates.map(({ nominal }) => nominal), bands }],
    marks: targetLimits(props.model, name).map((y) => ({ label: 'Target', y })),
  }
})
</script>

<template>
  <ResultFrame :live="live">
    <template v-if="shown">
      <div class="toolbar">
        <SelectField
          label="Measure"
          bare
          :options="shown.options"
          :model-value="shown.name"
          @update:model-value="picked = $event"
        />
        <CheckField v-model="logY" label="Log scale" />
        <span class="spacer" />
        <span class="muted small">In the base the parameter is {{ showNumber(parameter.nominal) }} {{ unit }}</span>
      </div>
      <p v-if="shown.target" class="stretches small" title="The verdict on the whole band, at the points computed">
        {{ shown.target.words }}{{ view.method === 'classic' ? ', by the classic method' : '' }}:
        <span v-for="{ outcome, from, to } in shown.target.stretches" :key="from" class="note" :class="TONES[outcome]">
          {{ outcome }} {{ from === to ? `at ${showNumber(from)}` : `from ${showNumber(from)} to ${showNumber(to)}` }}
          {{ unit }}
        </span>
      </p>
      <div class="plot grow padded">
        <LinePlot
          :label="`${shown.label} against ${parameter.label}`"
          :x-label="xLabel"
          :y-label="shown.label"
          :series="shown.series"
          :marks="shown.marks"
          :log-x="span.spacing === 'logarithmic'"
          :log-y="logY"
        />
      </div>
      <div class="points grow"><ResultTable label="Sweep" :rows="shown.rows" :columns="shown.columns" /></div>
    </template>
  </ResultFrame>
</template>

<style scoped>
.plot {
  flex-grow: 1.7;
}
.stretches {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 6px;
  align-items: baseline;
  padding: 8px 12px 0;
}
.stretches .note {
  padding: 1px 7px;
}
.points {
  border-top: 1px solid var(--border);
}
.toolbar {
  column-gap: 12px;
}
</style>
