<script setup lang="ts">
import { error, formatValue, parseValue, unitLabel, type Problem, type Quantity } from '@engine'
import { computed, shallowRef, watch } from 'vue'
import { useProjectStore } from '@/store/project'
import type { FieldProps } from '../FormRow.vue'
import TextField from '../TextField.vue'
import { briefText, textContext } from './valueText'

/** A plain number, typed with any unit of its quantity. Text that is refused stays in the field, with the reason. */
const props = defineProps<
  FieldProps & {
    modelValue: number | undefined
    quantity?: Quantity
    min?: number
    max?: number
    integer?: boolean
    placeholder?: string
  }
>()
const emit = defineEmits<{ 'update:modelValue': [value: number | undefined] }>()
const store = useProjectStore()
const refused = shallowRef<{ text: string; problem: Problem }>()
const context = computed(() => textContext(store.project, props.quantity ?? 'number'))
const unit = computed(() => unitLabel(context.value.quantity, store.project.timeUnit))

watch(
  () => props.modelValue,
  () => (refused.value = undefined),
)

function remedyFor(value: unknown): string | undefined {
  const { min = -Infinity, max = Infinity, integer } = props
  if (typeof value !== 'number') return 'a plain number'
  if (integer && !Number.isInteger(value)) return 'a whole number'
  if (value < min) return `${min} or more`
  return value > max ? `${max} or less` : undefined
}

function commit(text: string): void {
  const { value, error: unreadable } = parseValue(text, context.value)
  const remedy = text.trim() === '' ? undefined : remedyFor(value)
  const message = unreadable?.includes('±') === false ? unreadable : `${props.label} is “${text}”; enter ${remedy}.`
  refused.value = remedy ? { text, problem: error('bad-number', message) } : undefined
  if (!remedy) emit('update:modelValue', typeof value === 'number' ? value : undefined)
}
</script>

<template>
  <TextField
    :label="label"
    :bare="bare"
    :hint="hint"
    :problem="refused?.problem ?? problem"
    :placeholder="placeholder"
    :model-value="refused?.text ?? formatValue(modelValue, context)"
    :brief="refused ? undefined : briefText(modelValue, context)"
    @update:model-value="commit"
  >
    <template v-if="unit" #inside>
      <span class="small muted">{{ unit }}</span>
    </template>
    <slot />
  </TextField>
</template>
