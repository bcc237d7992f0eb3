<script setup lang="ts">
import { describeValue, formatValue, nominalOf, unitLabel, type Quantity, type Value } from '@engine'
import { PencilRuler } from '@lucide/vue'
import { computed, ref } from 'vue'
import { openDialog } from '@/store/dialogs'
import { showNumber, useProjectStore } from '@/store/project'
import AppButton from '../AppButton.vue'
import type { FieldProps } from '../FormRow.vue'
import TextField from '../TextField.vue'
import ValueDialog from './ValueDialog.vue'
import ValueSparkline from './ValueSparkline.vue'
import { briefText, inspectValue, textContext, valueFromText } from './valueText'

const props = defineProps<
  FieldProps & { modelValue: Value | undefined; quantity: Quantity; wordsAsPossibility?: boolean; placeholder?: string }
>()
const emit = defineEmits<{ 'update:modelValue': [value: Value | undefined] }>()
const store = useProjectStore()
const typing = ref<string>()

const context = computed(() => textContext(store.project, props.quantity, props.wordsAsPossibility))
/** A panel or a rule base's output has no short text of its own, so it is only named. */
const text = computed(() => {
  const exact = formatValue(props.modelValue, context.value)
  return exact.startsWith('{') ? describeValue(props.modelValue, context.value) : exact
})
const shown = computed(() =>
  typing.value === undefined ? props.modelValue : valueFromText(typing.value, context.value),
)
const drawn = computed(() => inspectValue(shown.value, context.value, props.label).layers)
const problem = computed(() => inspectValue(props.modelValue, context.value, props.label).problem ?? props.problem)
const conversion = computed(() => {
  const isPossibility = typeof shown.value === 'object' && 'possibility' in shown.value
  return isPossibility && drawn.value ? `As a probability, about ${showNumber(nominalOf(drawn.value))}` : undefined
})

async function openForm(): Promise<void> {
  const { label, quantity, modelValue: value } = props
  const edited = await openDialog<Value>(ValueDialog, { label, quantity, value })
  if (edited !== undefined) emit('update:modelValue', edited)
}
</script>

<template>
  <TextField
    :label="label"
    :bare="bare"
    :hint="conversion ?? hint"
    :problem="problem"
    :placeholder="placeholder"
    :model-value="text"
    :brief="briefText(modelValue, context)"
    @typing="typing = $event"
    @update:model-value="emit('update:modelValue', valueFromText($event, context))"
  >
    <template #inside>
      <span v-if="unitLabel(quantity, store.project.timeUnit)" class="small muted">
        {{ unitLabel(quantity, store.project.timeUnit) }}
      </span>
      <ValueSparkline v-if="drawn" :layers="drawn" />
    </template>
    <AppButton :label="`Draw ${label.toLowerCase()} in a form`" :icon="PencilRuler" icon-only @click="openForm" />
  </TextField>
</template>
