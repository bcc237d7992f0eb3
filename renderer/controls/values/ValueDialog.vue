<script setup lang="ts">
import { isNested, unitLabel, type Quantity, type Value } from '@engine'
import { computed, reactive, ref, watch } from 'vue'
import { useProjectStore } from '@/store/project'
import AppButton from '../AppButton.vue'
import AppDialog from '../AppDialog.vue'
import EmptyState from '../EmptyState.vue'
import FormRow from '../FormRow.vue'
import FuzzyPlot from '../plots/FuzzyPlot.vue'
import SegmentedControl from '../SegmentedControl.vue'
import { formOf, FORMS, readForm, SHAPE_HINTS, type FormName } from './valueForms'
import { inspectValue, textContext } from './valueText'

const props = defineProps<{ title?: string; label: string; quantity: Quantity; value: Value | undefined }>()
const emit = defineEmits<{ close: [value?: Value] }>()
const context = textContext(useProjectStore().project, props.quantity)
const unit = unitLabel(props.quantity, context.timeUnit)
const start = formOf(props.value, inspectValue(props.value, context, props.label).layers, context)
const choices = (Object.keys(FORMS) as FormName[]).map((value) => ({ value, label: FORMS[value].label }))
const form = ref(start.form)
const texts = reactive(start.texts)

const read = computed(() => readForm(form.value, texts, context))
const inspected = computed(() => inspectValue(read.value.value, context, props.label))

watch(form, (chosen) => {
  texts.outer ||= texts.inner
  if (chosen !== 'vague') return
  texts.innerHeight ||= '1'
  texts.outerHeight ||= '1'
})
</script>

<template>
  <AppDialog :title="title ?? label" :width="780" @close="emit('close')" @submit="emit('close', read.value)">
    <div class="halves">
      <div class="stack">
        <SegmentedControl v-model="form" label="Kind of value" :options="choices" />
        <p class="muted">{{ FORMS[form].about }}</p>
        <FormRow
          v-for="({ part, label: name, hint }, index) in FORMS[form].parts"
          :key="name"
          v-slot="{ control }"
          :label="name"
          :hint="hint ?? SHAPE_HINTS[quantity]"
          :problem="read.errors[part] ? { severity: 'error', message: read.errors[part] } : undefined"
        >
          <input v-bind="control" v-model="texts[part]" class="input" :autofocus="index === 0" spellcheck="false" />
        </FormRow>
      </div>
      <div class="stack">
        <FuzzyPlot
          v-if="inspected.layers"
          class="grow"
          :label="`${label}, drawn`"
          :series="[{ label, layers: inspected.layers }]"
          :two-shapes="form === 'twoShapes'"
          :x-label="unit ? `${label} (${unit})` : label"
        />
        <EmptyState v-else class="grow" title="Nothing to draw yet" text="The value is drawn here as you type." />
        <p v-if="inspected.problem" class="note" :class="inspected.problem.severity">{{ inspected.problem.message }}</p>
        <p v-else-if="inspected.layers && !isNested(inspected.layers)" class="note warning">
          The inner layer is not under the outer one. Check for a slip in the corners or the heights.
        </p>
      </div>
    </div>
    <p v-if="start.derived" class="note warning">
      This value is derived from words, a panel, rules or a record. Applying replaces that with the fixed shape.
    </p>
    <template #footer>
      <AppButton label="Cancel" @click="emit('close')" />
      <AppButton label="Apply" tone="primary" type="submit" :disabled="!inspected.layers" />
    </template>
  </AppDialog>
</template>

<style scoped>
.halves {
  --label-width: 104px;
  display: grid;
  grid-template-columns: 370px minmax(0, 1fr);
  gap: 20px;
  min-height: 320px;
}
</style>
