<script setup lang="ts">
import {
  MEASURES,
  unitLabel,
  wholeBand,
  type AnalysisResult,
  type Measure,
  type MeasureName,
  type Method,
} from '@engine'
import { computed } from 'vue'
import { EmptyState, FuzzyPlot, NumberField, ResultFrame, SelectField, type FuzzySeries } from '@/controls'
import { showNumber, useAnalysis, useProjectStore, useRemembered, useViewStore } from '@/store'

const METHOD_NAMES: Record<Method, string> = { exact: 'Exact', classic: 'Classic' }

const [store, view] = [useProjectStore(), useViewStore()]
const chosen = useRemembered<MeasureName>('markov fuzzy number: measure', 'availability')
const time = useRemembered<number | undefined>('markov fuzzy number: time', undefined)
const exact = useAnalysis(() => ({ parts: ['measures'], method: 'exact', time: time.value }))
const classic = useAnalysis(() => ({ parts: ['measures'], method: 'classic', time: time.value }))

const offered = computed(() => Object.keys(exact.result?.measures ?? { [chosen.value]: 0 }) as MeasureName[])
const name = computed<MeasureName>({
  get: () => (offered.value.includes(chosen.value) ? chosen.value : 'availability'),
  set: (next) => (chosen.value = next),
})
const axisLabel = computed(() => {
  const { label, quantity } = MEASURES[name.value]
  const unit = unitLabel(quantity, store.project.timeUnit)
  return unit ? `${label} (${unit})` : label
})
const byMethod = computed(() =>
  [exact.result, classic.result].flatMap((result) => {
    const measure = result?.measures?.[name.value]
    return measure ? [{ label: METHOD_NAMES[result.method], measure }] : []
  }),
)
const series = computed<FuzzySeries[]>(() =>
  byMethod.value.filter(({ measure }) => measure.curves.length > 0).map((entry, at) => ({ ...entry, outline: at > 0 })),
)
const isAboutAvailability = computed(() => name.value === 'availability' || name.value === 'unavailability')
const explanation = computed(() => {
  const gap = isAboutAvailability.value ? classic.result?.methodGap : undefined
  if (gap) return gap.explanation
  if (classic.result?.measures?.[name.value]?.curves.length !== 0) return ''
  return 'Classic solves once with every rate at its low end and once with every rate at its high end. For this measure those cuts are inverted or not nested, so they make no fuzzy number. Exact looks at every combination of the rates.'
})

function bandText(measure: Measure): string {
  const band = wholeBand(measure)
  return band ? `${showNumber(band.low)} to ${showNumber(band.high)}` : 'no answer'
}

const isPlain = ({ measures }: AnalysisResult): boolean => measures?.availability?.curves.length === 0
</script>

<template>
  <div class="fill">
    <div class="toolbar">
      <SelectField
        v-model="name"
        bare
        label="Measure to plot"
        :options="offered.map((value) => ({ value, label: MEASURES[value].label }))"
      />
      <span class="muted" aria-hidden="true">at</span>
      <NumberField
        v-model="time"
        class="time"
        bare
        label="Time of the fuzzy number"
        quantity="duration"
        :min="0"
        :placeholder="`${view.model?.time ?? ''} ${store.project.timeUnit}`"
      />
      <span class="spacer" />
      <template v-if="series.length > 0">
        <span v-for="{ label, measure } in byMethod" :key="label" class="small number" :class="{ stale: exact.stale }">
          <span class="muted">{{ label }}</span> {{ bandText(measure) }}
        </span>
      </template>
    </div>
    <ResultFrame v-slot="{ result }" class="grow" :live="exact">
      <EmptyState
        v-if="isPlain(result)"
        title="Every input is a plain number"
        text="Give a rate a range, such as 2e-4 ±15%, to see how sure the answer is."
      />
      <div v-else class="sides grow">
        <div class="fill grow">
          <FuzzyPlot
            :label="`${axisLabel} by both methods`"
            :series="series"
            :two-shapes="result.twoShapes"
            :x-label="axisLabel"
          />
        </div>
        <p v-if="explanation" class="why small scroll" tabindex="0">{{ explanation }}</p>
      </div>
    </ResultFrame>
  </div>
</template>

<style scoped>
.toolbar {
  column-gap: 8px;
}
.time :deep(.input) {
  width: 84px;
}
.sides {
  display: flex;
}
.why {
  flex: 0 0 min(38%, 380px);
  padding: 8px 12px;
  border-left: 1px solid var(--border);
}
</style>
