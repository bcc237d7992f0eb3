<script setup lang="ts">
import { describeValue, FIELDS, widenValue, type Height, type Value, type ValueField, type Widening } from '@engine'
import { computed, reactive, ref } from 'vue'
import {
  AppButton,
  AppDialog,
  CheckField,
  FormRow,
  inspectValue,
  SegmentedControl,
  textContext,
  valueFromText,
  ValueSparkline,
} from '@/controls'
import { useProjectStore } from '@/store'
import { fieldContext, fieldTitle } from './cellEdits'
import { valueFieldsOf } from './valueFields'

const props = defineProps<{ ids: string[] }>()
const emit = defineEmits<{ close: [] }>()
const WAYS = [
  { value: 'spread', label: 'Spread' },
  { value: 'errorFactor', label: 'Error factor' },
  { value: 'vague', label: 'Vague heights' },
] as const
const INPUTS = {
  spread: [{ key: 'spread', label: 'Spread, %', hint: 'A triangle this far to each side of the value.' }],
  errorFactor: [{ key: 'factor', label: 'Error factor', hint: 'The triangle (x / factor, x, x · factor).' }],
  vague: [
    {
      key: 'truth',
      label: 'Truth',
      hint: 'How far the evidence supports the shape: up to 1, or a range such as 0.6..0.7.',
    },
    { key: 'notFalse', label: 'Not false', hint: 'How far nothing speaks against it: at least the truth.' },
  ],
} as const

const store = useProjectStore()
const { project } = store
const chosen = new Set(props.ids)
const slots = project.components.flatMap((component, row) =>
  chosen.has(component.id)
    ? valueFieldsOf(component).map(({ field, value }) => ({ id: component.id, row, field, value }))
    : [],
)
const fields = [...new Set(slots.map(({ field }) => field))]
const included = reactive(new Set<ValueField>(fields.filter((field) => field !== 'shape' && field !== 'testCoverage')))
const way = ref<(typeof WAYS)[number]['value']>('spread')
const typed = reactive({ spread: '15', factor: '3', truth: '0.8', notFalse: '0.9' })

const read = (text: string): Value | undefined => valueFromText(text, textContext(project, 'number'))
const isHeight = (value: Value | undefined): value is Height =>
  typeof value === 'number' || (Array.isArray(value) && value.length === 2)
const widening = computed<Widening | undefined>(() => {
  const [spread, errorFactor, truth, notFalse] = [
    typed.spread.replace('%', ''),
    typed.factor,
    typed.truth,
    typed.notFalse,
  ].map(read)
  if (way.value === 'spread') return typeof spread === 'number' ? { spread: spread / 100 } : undefined
  if (way.value === 'errorFactor') return typeof errorFactor === 'number' ? { errorFactor } : undefined
  return isHeight(truth) && isHeight(notFalse) ? { truth, notFalse } : undefined
})
const wanted = computed(() => slots.filter(({ field }) => included.has(field)))
const changes = computed(() =>
  wanted.value.flatMap((slot) => {
    const value = widening.value && widenValue(slot.value, widening.value)
    return value === undefined ? [] : [{ ...slot, value }]
  }),
)
const example = computed(() => {
  const first = changes.value.at(0)
  if (!first) return undefined
  const context = fieldContext(project, first.field)
  return {
    text: `${first.id}, ${FIELDS[first.field].label}: ${describeValue(first.value, context)}`,
    ...inspectValue(first.value, context, `${first.id}: the value`),
  }
})

function apply(): void {
  store.edit('Add uncertainty', (draft) => {
    for (const { row, field, value } of changes.value) draft.components[row][field] = value
  })
  emit('close')
}
</script>

<template>
  <AppDialog
    :title="`Uncertainty of ${ids.length === 1 ? ids[0] : `${ids.length} components`}`"
    :width="460"
    @close="emit('close')"
    @submit="apply"
  >
    <SegmentedControl v-model="way" label="Kind of uncertainty" :options="WAYS" />
    <FormRow v-for="{ key, label, hint } in INPUTS[way]" :key="key" v-slot="{ control }" :label="label" :hint="hint">
      <input v-bind="control" v-model="typed[key]" class="input" autofocus />
    </FormRow>
    <div class="stack" role="group" aria-label="Values to change">
      <CheckField
        v-for="field in fields"
        :key="field"
        :label="fieldTitle(field)"
        :model-value="included.has(field)"
        @update:model-value="$event ? included.add(field) : included.delete(field)"
      />
    </div>
    <p v-if="slots.length === 0" class="note warning">These components have no values yet; enter some first.</p>
    <p v-else-if="!widening" class="note error">Enter a number.</p>
    <p v-else-if="example?.problem" class="note" :class="example.problem.severity">{{ example.problem.message }}</p>
    <p v-else-if="example?.layers" class="note row">
      <span class="spacer truncate">{{ example.text }}</span><ValueSparkline :layers="example.layers" />
    </p>
    <p v-if="widening && changes.length < wanted.length" class="small muted">
      Left as they are: {{ wanted.length - changes.length }} of {{ wanted.length }} values. Words, derived values and
      those of two shapes have a width of their own.
    </p>
    <template #footer>
      <AppButton label="Cancel" @click="emit('close')" />
      <AppButton
        :label="`Change ${changes.length} ${changes.length === 1 ? 'value' : 'values'}`"
        tone="primary"
        type="submit"
        :disabled="!example?.layers"
      />
    </template>
  </AppDialog>
</template>
