<script setup lang="ts">
import type { Component, Problem, Quantity, TestDetails } from '@engine'
import { CheckField, NumberField } from '@/controls'
import { setField } from '@/store'
import { editComponent } from './editComponent'

const props = defineProps<{ component: Component; problem?: Problem }>()
const DETAILS: {
  key: Exclude<keyof TestDetails, 'availableInTest'>
  label: string
  quantity: Quantity
  usual: string
}[] = [
  { key: 'duration', label: 'Test duration', quantity: 'duration', usual: '0' },
  { key: 'failureRateInTest', label: 'Failure rate in the test', quantity: 'rate', usual: 'As at other times' },
  { key: 'failsAtTest', label: 'Failed by the test', quantity: 'probability', usual: '0' },
  { key: 'detection', label: 'Found by one test', quantity: 'probability', usual: '1' },
  { key: 'badRestart', label: 'Put back failed', quantity: 'probability', usual: '0' },
]

function set<Key extends keyof TestDetails>(key: Key, value: TestDetails[Key]): void {
  editComponent(props.component.id, (draft) => {
    const details = { ...draft.testDetails }
    setField(details, key, value)
    setField(draft, 'testDetails', Object.keys(details).length > 0 ? details : undefined)
  })
}
</script>

<template>
  <NumberField
    v-for="{ key, label, quantity, usual } in DETAILS"
    :key="key"
    :label="label"
    :model-value="component.testDetails?.[key]"
    :quantity="quantity"
    :min="0"
    :max="quantity === 'probability' ? 1 : undefined"
    :placeholder="usual"
    @update:model-value="set(key, $event)"
  />
  <CheckField
    label="Available during the test"
    :model-value="component.testDetails?.availableInTest ?? true"
    @update:model-value="set('availableInTest', $event ? undefined : false)"
  />
  <p v-if="problem" class="small error-text">{{ problem.message }}</p>
</template>
