<script setup lang="ts">
import type { Model } from '@engine'
import { NumberField } from '@/controls'
import { useResultsStore } from '@/store'
import { setModelField } from './modelActions'

defineProps<{ model: Model; label: string; bare?: boolean }>()
const results = useResultsStore()
</script>

<template>
  <NumberField
    :label="label"
    :bare="bare"
    :model-value="model.time"
    quantity="duration"
    :min="0"
    placeholder="None"
    :problem="results.problemsOf({ kind: 'model', id: model.id, field: 'time' })[0]"
    @update:model-value="setModelField(model.id, 'time', $event)"
  />
</template>
