<script setup lang="ts">
import { error, formatValue, parseValue, unitLabel, type Problem, type Quantity } from '@engine'
import { computed, shallowRef, watch } from 'vue'
import { notify } from '@/store/notices'
import { useProjectStore } from '@/store/project'
import type { FieldProps } from '../FormRow.vue'
import TextField from '../TextField.vue'
import { briefText, textContext } from './valueText'

/** A plain number, typed with any unit of its quantity. Text that is refused stays in the field, with the reason, until Escape. */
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
const ONE_NUMBER: Partial<Record<Quantity, string>> = {
  duration: 'one duration, such as 8760 or 6 months',
  rate: 'one rate, such as 2e-4 or 3 /yr',
  probability: 'one number, such as 0.9 or 90 %',
}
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
  if (typeof value !== 'number') return ONE_NUMBER[context.value.quantity] ?? 'a plain number'
  if (integer && !Number.isInteger(value)) return 'a whole number'
  if (value < min) return `${min} or more`
  if (value > max && value <= 100 && props.quantity === 'probability') return `${max} or less, or write ${value} %`
  return value > max ? `${max} or less` : undefined
}

function commit(text: string): void {
  const { value, error: unreadable } = parseValue(text, context.value)
  const remedy = text.trim() === '' ? undefined : remedyFor(value)
  const message = unreadable?.includes('±') === false ? unreadable : `${props.label} is “${text}”; enter ${remedy}.`
  refused.value = remedy ? { text, problem: error('bad-number', message) } : undefined
  if (!remedy) emit('update:modelValue', typeof value === 'number' ? value : undefined)
  // A bare field has no line for the reason.
  else if (props.bare) notify(message, 'warning')
}

function takeBack(event: KeyboardEvent): void {
  if (refused.value) event.stopPropagation()
  refused.value = undefined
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
    @keydown.esc="takeBack"
  >
    <template v-if="unit" #inside>
      <span class="small muted">{{ unit }}</span>
    </template>
    <slot />
  </TextField>
</template>
