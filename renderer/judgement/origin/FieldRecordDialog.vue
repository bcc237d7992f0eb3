<script setup lang="ts">
import { DEFAULT_CONFIDENCE, resolveValue, unitLabel, type FieldRecordValue } from '@engine'
import { computed, ref } from 'vue'
import { AppButton, AppDialog, FuzzyPlot, NumberField } from '@/controls'
import { useProjectStore } from '@/store'
import { layersText } from '../shapeText'

const props = defineProps<{ record?: FieldRecordValue }>()
const emit = defineEmits<{ close: [record?: FieldRecordValue] }>()
const unit = unitLabel('rate', useProjectStore().project.timeUnit)
const [failures, exposure, confidence] = [
  props.record?.failures,
  props.record?.exposure,
  props.record?.confidence ?? DEFAULT_CONFIDENCE,
].map((x) => ref(x))

const entered = computed<FieldRecordValue | undefined>(() => {
  if (failures.value === undefined || exposure.value === undefined) return undefined
  const record = { failures: failures.value, exposure: exposure.value }
  return confidence.value === undefined || confidence.value === DEFAULT_CONFIDENCE
    ? record
    : { ...record, confidence: confidence.value }
})
const rate = computed(() => entered.value && resolveValue(entered.value, 'rate'))
</script>

<template>
  <AppDialog title="A rate from the maintenance log" :width="480" @close="emit('close')">
    <NumberField v-model="failures" label="Failures" :min="0" integer hint="None is an answer too: enter 0." />
    <NumberField
      v-model="exposure"
      label="Time in service"
      quantity="duration"
      hint="Summed over all like units, such as 12 yr."
    />
    <NumberField
      v-model="confidence"
      label="Confidence"
      quantity="probability"
      :min="0"
      :max="1"
      hint="Of the two-sided chi-square bounds at the base."
    />
    <div class="outcome stack">
      <FuzzyPlot
        v-if="rate?.layers"
        class="grow"
        label="The rate"
        :series="[{ label: 'Rate', layers: rate.layers }]"
        :x-label="`Rate (${unit})`"
      />
      <p v-if="rate?.layers" class="note">{{ layersText(rate.layers) }} {{ unit }}</p>
      <p v-else-if="rate" class="note error">The record {{ rate.faults[0].message }}</p>
      <p v-else class="note">The rate is drawn here once both figures are entered.</p>
    </div>
    <template #footer>
      <AppButton label="Cancel" @click="emit('close')" />
      <AppButton label="Use this rate" tone="primary" @click="rate?.layers && emit('close', entered)" />
    </template>
  </AppDialog>
</template>

<style scoped>
/* Of one height, or leaving a field for the button would move the button from under the pointer. */
.outcome {
  flex: none;
  height: 208px;
}
</style>
