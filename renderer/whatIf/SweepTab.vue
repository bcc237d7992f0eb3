<script setup lang="ts">
import { sweepParameters, type SweepParameter, type SweepRequest } from '@engine'
import { computed } from 'vue'
import { EmptyState, NumberField, SelectField } from '@/controls'
import { useRemembered, useResultsStore, useViewStore } from '@/store'
import LongSelect from './LongSelect.vue'
import StudyLayout from './StudyLayout.vue'
import SweepView from './SweepView.vue'

type Span = Pick<SweepRequest, 'from' | 'to' | 'points' | 'spacing'>

defineProps<{ id: string }>()
const SPACINGS = [
  { value: 'linear', label: 'Even' },
  { value: 'logarithmic', label: 'Logarithmic' },
] as const
const [view, results] = [useViewStore(), useResultsStore()]
const picked = useRemembered<string | undefined>('swept parameter', undefined)
/** What the user has typed, by parameter and time unit. */
const typed = useRemembered<ReadonlyMap<string, Partial<Span>>>('swept spans', new Map())

const keyOf = ({ item }: SweepParameter): string => JSON.stringify(item)
const parameters = computed(() => sweepParameters(results.inputs, view.modelId ?? ''))
const options = computed(() => parameters.value.map((one) => ({ value: keyOf(one), label: one.label })))
const parameter = computed(() => parameters.value.find((one) => keyOf(one) === picked.value) ?? parameters.value.at(0))
const spanKey = computed(() => `${parameter.value && keyOf(parameter.value)} ${results.inputs.timeUnit}`)

/** Rates and small probabilities are in doubt by factors of ten; times and large probabilities are not. */
function usualSpan({ nominal, quantity }: SweepParameter): Span {
  const round = (x: number): number => Number(x.toPrecision(2))
  if (quantity === 'probability' && nominal > 0.5)
    return {
      from: Math.max(0, Number((1 - round(4 * (1 - nominal) || 0.1)).toPrecision(12))),
      to: 1,
      points: 21,
      spacing: 'linear',
    }
  if (nominal === 0) return { from: 0, to: 1, points: 21, spacing: 'linear' }
  if (quantity === 'duration' || quantity === 'positive')
    return { from: round(nominal / 10), to: round(nominal * 2), points: 20, spacing: 'linear' }
  const to = round(quantity === 'probability' ? Math.min(1, nominal * 10) : nominal * 10)
  return { from: round(nominal / 10), to, points: 21, spacing: 'logarithmic' }
}

const span = computed(() => parameter.value && { ...usualSpan(parameter.value), ...typed.value.get(spanKey.value) })

function set<Key extends keyof Span>(key: Key, value: Span[Key] | undefined): void {
  const changed = { ...typed.value.get(spanKey.value), [key]: value }
  if (value === undefined) delete changed[key]
  typed.value = new Map(typed.value).set(spanKey.value, changed)
}
</script>

<template>
  <StudyLayout>
    <template #settings>
      <template v-if="parameter && span">
        <LongSelect
          label="Parameter"
          :options="options"
          :model-value="keyOf(parameter)"
          @update:model-value="picked = $event"
        />
        <NumberField
          label="From"
          :quantity="parameter.quantity"
          :min="0"
          :model-value="span.from"
          @update:model-value="set('from', $event)"
        />
        <NumberField
          label="To"
          :quantity="parameter.quantity"
          :min="0"
          :model-value="span.to"
          @update:model-value="set('to', $event)"
        />
        <NumberField
          label="Points"
          integer
          :min="2"
          :max="201"
          :model-value="span.points"
          @update:model-value="set('points', $event)"
        />
        <SelectField
          label="Steps"
          :options="SPACINGS"
          :model-value="span.spacing"
          @update:model-value="set('spacing', $event)"
        />
        <p class="muted small">
          At each point the parameter is taken as known exactly. The band comes from the other inputs.
        </p>
      </template>
    </template>
    <template #default="{ model }">
      <SweepView v-if="parameter && span" :model="model" :parameter="parameter" :span="span" />
      <EmptyState v-else title="Nothing to sweep" text="Give this model’s components their failure data first." />
    </template>
  </StudyLayout>
</template>
