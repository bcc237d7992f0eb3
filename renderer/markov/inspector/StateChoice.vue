<script setup lang="ts">
import { nameAndId, type Problem, type State } from '@engine'
import { computed } from 'vue'
import { SelectField, TextField } from '@/controls'

const props = defineProps<{ label: string; states: readonly State[]; problem?: Problem }>()
const id = defineModel<string>({ required: true })

/** With more states a list is slower than typing. */
const MOST_LISTED = 300
const options = computed(() => props.states.map((state) => ({ value: state.id, label: nameAndId(state) })))
</script>

<template>
  <SelectField v-if="states.length <= MOST_LISTED" v-model="id" :label="label" :options="options" :problem="problem" />
  <TextField v-else :model-value="id" :label="label" :problem="problem" @update:model-value="id = $event.trim()" />
</template>
