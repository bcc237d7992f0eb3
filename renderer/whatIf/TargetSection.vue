<script setup lang="ts">
import {
  headlineMeasure,
  measureLabel,
  MEASURES,
  moreIsBetter,
  type ItemRef,
  type MeasureName,
  type Model,
} from '@engine'
import { computed } from 'vue'
import { NumberField, SelectField, TextField } from '@/controls'
import { useProjectStore, useResultsStore } from '@/store'

const props = defineProps<{ item: ItemRef }>()
const LIMIT_LABELS = { atLeast: 'At least', atMost: 'At most' }
const [store, results] = [useProjectStore(), useResultsStore()]
const model = computed(() => store.project.models.find(({ id }) => id === props.item.id))
const result = computed(() => (results.answer.result?.model === props.item.id ? results.answer.result : undefined))
const target = computed(() => model.value?.target)

const measure = computed(() => {
  if (target.value && Object.hasOwn(MEASURES, target.value.measure)) return target.value.measure as MeasureName
  const headline = result.value && model.value && headlineMeasure(result.value, model.value)
  return headline ?? (model.value?.kind === 'markov' ? 'availability' : 'failureProbability')
})
const options = computed(() => {
  const names = new Set([...(Object.keys(result.value?.measures ?? {}) as MeasureName[]), measure.value])
  return [...names].map((value) => ({ value, label: measureLabel(value, result.value) }))
})
const quantity = computed(() => MEASURES[measure.value].quantity)
/** The limit that suits the measure, and the other where a file has set it. */
const limits = computed(() =>
  (['atLeast', 'atMost'] as const).filter(
    (limit) => (limit === 'atLeast') === moreIsBetter(measure.value) || target.value?.[limit] !== undefined,
  ),
)

function edit(label: string, recipe: (model: Model) => unknown): void {
  store.edit(label, ({ models }) => models.filter(({ id }) => id === props.item.id).forEach(recipe))
}

/** A limit on one measure means nothing for another, so it is not carried over. */
function setMeasure(name: MeasureName): void {
  edit('Change the target', (draft) => (draft.target = { measure: name }))
}

function setLimit(limit: 'atLeast' | 'atMost', value: number | undefined): void {
  edit('Change the target', (draft) => {
    draft.target = { ...draft.target, measure: measure.value, [limit]: value }
    if (value === undefined) delete draft.target[limit]
    if (draft.target.atLeast === undefined && draft.target.atMost === undefined) delete draft.target
  })
}

function setCost(cost: number | undefined): void {
  edit('Change the outage cost', (draft) =>
    cost === undefined ? delete draft.outageCostPerHour : (draft.outageCostPerHour = cost),
  )
}

function setCurrency(currency: string): void {
  store.edit('Change the currency', (draft) =>
    currency ? ((draft.settings ??= {}).currency = currency) : delete draft.settings?.currency,
  )
}
</script>

<template>
  <div v-if="model" class="target stack">
    <SelectField label="Target on" :options="options" :model-value="measure" @update:model-value="setMeasure" />
    <NumberField
      v-for="limit in limits"
      :key="limit"
      :label="LIMIT_LABELS[limit]"
      placeholder="No target"
      :quantity="quantity"
      :min="0"
      :max="quantity === 'probability' ? 1 : undefined"
      :model-value="target?.[limit]"
      @update:model-value="setLimit(limit, $event)"
    />
    <NumberField
      label="Outage cost"
      placeholder="Of one hour down"
      :min="0"
      :hint="
        result?.meaning === 'unreliability'
          ? 'Nothing here is repaired, so downtime is not defined.'
          : model.outageCostPerHour === undefined
            ? undefined
            : 'For each hour down'
      "
      :model-value="model.outageCostPerHour"
      @update:model-value="setCost"
    />
    <TextField
      v-if="model.outageCostPerHour !== undefined"
      label="Currency"
      placeholder="Such as EUR"
      :model-value="store.project.settings?.currency"
      @update:model-value="setCurrency($event.trim())"
    />
  </div>
</template>

<style scoped>
.target {
  gap: 6px;
}
</style>
