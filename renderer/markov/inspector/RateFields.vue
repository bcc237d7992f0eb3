<script setup lang="ts">
import {
  formatRate,
  hasFailureRate,
  isComponentRate,
  isRepaired,
  nameAndId,
  parseRate,
  partsOfRate,
  rateOfParts,
  type Problem,
  type RateParts,
  type TransitionRate,
} from '@engine'
import { computed } from 'vue'
import { NumberField, SelectField, TextField, ValueField } from '@/controls'
import { useProjectStore } from '@/store'

defineProps<{ problem?: Problem }>()
const rate = defineModel<TransitionRate | undefined>({ required: true })

/** With more components a list is slower than typing. */
const MOST_LISTED = 300
const OWN_VALUE = 'A value of its own'

const store = useProjectStore()
const parts = computed(() => (isComponentRate(rate.value) ? partsOfRate(rate.value) : undefined))
const keyOf = ({ event, component }: Omit<RateParts, 'times'>): string => `${event} of ${component}`
const sources = computed(() =>
  store.project.components.flatMap((data) => {
    const source = (event: RateParts['event'], word: string): Omit<RateParts, 'times'> & { label: string } => ({
      event,
      component: data.id,
      label: `${word} of ${nameAndId(data)}`,
    })
    return [
      ...(hasFailureRate(data) ? [source('failure', 'Failure')] : []),
      ...(isRepaired(data) ? [source('repair', 'Repair')] : []),
    ]
  }),
)
const options = computed(() => [
  { value: OWN_VALUE, label: OWN_VALUE },
  ...sources.value.map((source) => ({ value: keyOf(source), label: source.label })),
])

function choose(key: string): void {
  const source = sources.value.find((candidate) => keyOf(candidate) === key)
  rate.value = source && rateOfParts({ ...source, times: parts.value?.times ?? 1 })
}
</script>

<template>
  <TextField
    v-if="store.project.components.length > MOST_LISTED"
    label="Rate"
    hint="A value, or such as “2 × failure of P” or “repair of P”."
    :model-value="formatRate(rate, store.project)"
    :problem="problem"
    @update:model-value="rate = parseRate($event, store.project)"
  />
  <template v-else>
    <SelectField
      v-if="sources.length > 0 || parts"
      label="Rate from"
      :model-value="parts ? keyOf(parts) : OWN_VALUE"
      :options="options"
      :problem="parts && problem"
      @update:model-value="choose"
    />
    <NumberField
      v-if="parts"
      label="Times"
      :hint="parts.event === 'failure' ? 'The units that can fail here.' : 'The units under repair here.'"
      :min="0"
      :model-value="parts.times"
      @update:model-value="rate = rateOfParts({ ...parts, times: $event ?? 1 })"
    />
    <ValueField
      v-else-if="!isComponentRate(rate)"
      label="Rate"
      quantity="rate"
      :model-value="rate"
      @update:model-value="rate = $event"
    />
  </template>
</template>
