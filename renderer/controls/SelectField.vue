<script setup lang="ts" generic="Choice extends string | number | boolean | undefined">
import { computed } from 'vue'
import FormRow, { type FieldProps } from './FormRow.vue'

const props = defineProps<
  FieldProps & { modelValue: Choice; options: readonly { value: Choice; label: string }[]; disabled?: boolean }
>()
const emit = defineEmits<{ 'update:modelValue': [choice: Choice] }>()
const chosen = computed(() => props.options.findIndex(({ value }) => value === props.modelValue))

function choose({ target }: Event): void {
  if (!(target instanceof HTMLSelectElement)) return
  const { value } = props.options[Number(target.value)]
  // The model decides what is shown, also when it refuses the choice.
  target.value = String(chosen.value)
  emit('update:modelValue', value)
}
</script>

<template>
  <FormRow v-slot="{ control }" :label="label" :bare="bare" :hint="hint" :problem="problem">
    <select v-bind="control" class="input" :value="chosen" :disabled="disabled" @change="choose">
      <option v-if="chosen < 0" :value="-1" disabled>{{ modelValue ?? 'Choose…' }}</option>
      <option v-for="(option, index) in options" :key="index" :value="index">{{ option.label }}</option>
    </select>
    <slot />
  </FormRow>
</template>
