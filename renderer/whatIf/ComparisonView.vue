<script setup lang="ts">
import { leadingMeasureName, measureTitle, targetLimits, type CaseRef, type MeasureName, type Model } from '@engine'
import { computed, ref } from 'vue'
import { FuzzyPlot, ResultFrame } from '@/controls'
import { useJob, useProjectStore, useResultsStore, useViewStore } from '@/store'
import ComparisonTable from './ComparisonTable.vue'
import DifferencesTable from './DifferencesTable.vue'

const props = defineProps<{ model: Model; cases: CaseRef[] }>()
const [store, view, results] = [useProjectStore(), useViewStore(), useResultsStore()]
const allSaved = computed(() => store.project.savedResults)
const live = useJob(
  'compare',
  () => {
    const savedResults = allSaved.value?.filter(({ id }) =>
      props.cases.some((one) => one.kind === 'savedResult' && one.id === id),
    )
    return {
      project: { ...results.inputs, savedResults },
      request: { model: props.model.id, method: view.method, cases: props.cases },
    }
  },
  { subject: () => `${store.generation} ${props.model.id}` },
)

const picked = ref<MeasureName>()
const plot = computed(() => {
  const first = live.result?.find(({ result }) => result)?.result
  const name =
    first && (picked.value && first.measures?.[picked.value] ? picked.value : leadingMeasureName(first, props.model))
  if (!first || !name) return undefined
  return {
    name,
    label: measureTitle(name, first),
    marks: targetLimits(props.model, name).map((x) => ({ label: 'Target', x })),
    series: (live.result ?? []).flatMap(({ label, result }) => {
      const measure = result?.measures?.[name]
      return measure ? [{ label, measure }] : []
    }),
  }
})
</script>

<template>
  <ResultFrame v-slot="{ result }" :live="live">
    <div class="comparison stack padded scroll grow" role="region" aria-label="Comparison" tabindex="0">
      <template v-for="({ label, refusal }, index) in result" :key="index">
        <p v-if="refusal" class="note error">
          <strong>{{ label }} has no answer.</strong> {{ refusal.slice(0, 3).join(' ') }}
        </p>
      </template>
      <div v-if="plot" class="plot">
        <FuzzyPlot
          :label="`${plot.label} in each case`"
          :x-label="plot.label"
          :series="plot.series"
          :marks="plot.marks"
        />
      </div>
      <ComparisonTable v-if="plot" :cases="result" :model="model" :plotted="plot.name" @plot="picked = $event" />
      <template v-for="({ label, differences, result: answer }, index) in result.slice(1)" :key="index">
        <DifferencesTable v-if="differences.length > 0" :label="label" :differences="differences" />
        <p v-else-if="answer" class="muted">{{ label }}: no input of this model differs from the base.</p>
      </template>
    </div>
  </ResultFrame>
</template>

<style scoped>
.comparison {
  gap: 14px;
}
.comparison > * {
  flex: none;
}
.plot {
  height: 200px;
}
</style>
