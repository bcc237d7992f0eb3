<script setup lang="ts">
import { changeableValues, placeKey, rateInWords, valueInWords, type Value, type ValueChange } from '@engine'
import { computed } from 'vue'
import { inspectValue, textContext, TextField } from '@/controls'
import { useProjectStore } from '@/store'
import ChangeFrame from './ChangeFrame.vue'
import { changeText, readChangeText } from './changeText'
import { editScenario, placeTitle } from './scenarios'

const props = defineProps<{ scenario: string; index: number; change: ValueChange }>()
const store = useProjectStore()
const isRate = computed(() => props.change.commonCause === undefined)
const label = computed(() => (isRate.value ? 'Rate' : 'β'))
const context = computed(() => textContext(store.project, isRate.value ? 'rate' : 'probability'))
const base = computed(() => {
  const key = placeKey(props.change)
  const { base } = changeableValues(store.project).find(({ place }) => placeKey(place) === key) ?? {}
  return isRate.value ? rateInWords(base, store.project) : valueInWords(base as Value, 'probability', store.project)
})
const shown = computed(() => changeText(props.change, context.value))

function setText(typed: string): void {
  editScenario(props.scenario, 'Change a value in scenario', ({ values = [] }) => {
    const { value: _value, factor: _factor, ...place } = props.change
    values[props.index] = { ...place, ...readChangeText(typed, context.value) }
  })
}

function remove(): void {
  editScenario(props.scenario, 'Remove from scenario', (scenario) => {
    scenario.values?.splice(props.index, 1)
    if (scenario.values?.length === 0) delete scenario.values
  })
}
</script>

<template>
  <ChangeFrame :title="placeTitle(change)" @remove="remove">
    <TextField
      :label="label"
      :model-value="shown.text"
      :brief="shown.brief"
      :placeholder="base"
      :hint="shown.text ? `Base: ${base}` : undefined"
      :problem="inspectValue(change.value, context, label).problem"
      @update:model-value="setText"
    />
  </ChangeFrame>
</template>
