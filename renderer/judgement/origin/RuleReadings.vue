<script setup lang="ts">
import { parseValue, withEntry, type RuleBaseValue, type RuleInput } from '@engine'
import { computed } from 'vue'
import { TextField } from '@/controls'
import { useProjectStore } from '@/store'
import { inputTitle } from '../rules/editRuleBase'

const props = defineProps<{ value: RuleBaseValue }>()
const emit = defineEmits<{ change: [value: RuleBaseValue] }>()
const store = useProjectStore()
const inputs = computed(() => store.project.ruleBases?.find(({ id }) => id === props.value.ruleBase)?.inputs ?? [])
const readings = computed(() => new Map(Object.entries(props.value.readings ?? {})))

/** A set's name, else a number, else the text as typed, which the project's check then reports. */
function read({ id, sets }: RuleInput, text: string): void {
  const typed = text.trim()
  const set = Object.keys(sets).find((name) => name.toLowerCase() === typed.toLowerCase())
  const { value } = parseValue(typed, { quantity: 'number', timeUnit: store.project.timeUnit })
  const reading = set ?? (typeof value === 'number' ? value : typed || undefined)
  emit('change', { ...props.value, readings: withEntry(Object.fromEntries(readings.value), id, reading) })
}
</script>

<template>
  <TextField
    v-for="input in inputs"
    :key="input.id"
    :label="inputTitle(input)"
    :hint="`A number, or: ${Object.keys(input.sets).join(', ')}`"
    :model-value="String(readings.get(input.id) ?? '')"
    @update:model-value="read(input, $event)"
  />
</template>
