<script setup lang="ts">
import { outageInWords, targetInWords, verdictOf, yearlyOutage, type AnalysisResult, type Model } from '@engine'
import { computed } from 'vue'
import { useJob, useProjectStore, useResultsStore } from '@/store'
import VerdictNote from './VerdictNote.vue'

const props = defineProps<{ model: Model; result: AnalysisResult }>()
const [store, results] = [useProjectStore(), useResultsStore()]
const coarse = computed(() => verdictOf(props.result, props.model.target))
/** The answer's own levels give the turning α to a tenth; this finds it to a hundredth. */
const refined = useJob(
  'verdict',
  () => {
    if ((coarse.value?.metFrom ?? coarse.value?.missedFrom) === undefined) return undefined
    const { model, method, scenario } = props.result
    return { project: results.inputs, request: { model, method, scenario } }
  },
  { subject: () => `${store.generation} ${props.model.id}` },
)
const verdict = computed(() => (refined.status === 'done' && refined.result) || coarse.value)
const outage = computed(() => yearlyOutage(props.result, props.model.outageCostPerHour))
</script>

<template>
  <p v-if="verdict && model.target" class="small">
    {{ targetInWords(model.target, result) }}: <VerdictNote :verdict="verdict" />
  </p>
  <p v-if="outage?.cost" class="small" :title="`From ${outage.basis}`">
    Downtime a year: {{ outageInWords(outage, store.project.settings?.currency) }}.
  </p>
</template>
