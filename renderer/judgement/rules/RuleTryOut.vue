<script setup lang="ts">
import {
  describeRule,
  FIELDS,
  formatShare,
  inputSets,
  inputSpan,
  nameAndId,
  nominalOf,
  questionsOf,
  resolveValue,
  ruleBaseUses,
  ruleStrength,
  supportOf,
  unitLabel,
  withEntry,
  type Question,
  type Resolved,
  type RuleBase,
} from '@engine'
import { computed } from 'vue'
import { AppButton, EmptyState, LinePlot, NumberField, SelectField } from '@/controls'
import { notify, showMenu, showNumber, useProjectStore, useRemembered, useViewStore } from '@/store'
import { layersText } from '../shapeText'
import { inputTitle } from './editRuleBase'

const STEPS = 100
const MOST_PLACES_OFFERED = 200

const props = defineProps<{ base: RuleBase }>()
const [store, view] = [useProjectStore(), useViewStore()]
const tried = useRemembered<Record<string, number>>(`ruleBase.${props.base.id}.readings`, {})
const across = useRemembered(`ruleBase.${props.base.id}.across`, 0)
const quantity = computed(() => props.base.output ?? 'number')
const unit = computed(() => unitLabel(quantity.value, store.project.timeUnit))
const sets = computed(() => inputSets(props.base, store.project))

const sliders = computed(() =>
  props.base.inputs.flatMap((input) => {
    const span = inputSpan(sets.value.get(input.id))
    if (!span) return []
    const reading = Object.hasOwn(tried.value, input.id) ? tried.value[input.id] : (span.low + span.high) / 2
    return { id: input.id, title: inputTitle(input), reading, ...span }
  }),
)
const readings = computed(() => Object.fromEntries(sliders.value.map(({ id, reading }) => [id, reading])))
const outputAt = (at: Record<string, number>): Resolved =>
  resolveValue({ ruleBase: props.base.id, readings: at }, quantity.value, store.project)
const output = computed(() => outputAt(readings.value))

const firing = computed(() => {
  const at = new Map(Object.entries(readings.value))
  const strengths = props.base.rules.map((rule) => ruleStrength(rule, sets.value, at))
  const total = strengths.reduce((sum, strength) => sum + strength, 0)
  return props.base.rules.flatMap((rule, index) =>
    strengths[index] > 0 ? { index, text: describeRule(rule), share: strengths[index] / total } : [],
  )
})

const plot = computed(() => {
  const axis = sliders.value.at(across.value) ?? sliders.value.at(0)
  if (!axis) return undefined
  const x = Array.from({ length: STEPS + 1 }, (_, step) => axis.low + ((axis.high - axis.low) * step) / STEPS)
  const outputs = x.map((reading) => outputAt(withEntry(readings.value, axis.id, reading)).layers)
  // NaN breaks the line where no rule fires.
  const ranges = outputs.map((layers) => (layers ? supportOf(layers) : { low: NaN, high: NaN }))
  const bands = ranges.some(({ low, high }) => low < high) ? [{ label: 'Whole band', ranges }] : []
  return {
    xLabel: axis.title,
    series: [{ label: 'Nominal', x, y: outputs.map((layers) => (layers ? nominalOf(layers) : NaN)), bands }],
  }
})

function setReading(id: string, reading: number | undefined): void {
  tried.value = withEntry(tried.value, id, reading)
}

function useFor({ component: { id }, field }: Question): void {
  store.edit('Use rule base', (draft) => {
    for (const component of draft.components)
      if (component.id === id) component[field] = { ruleBase: props.base.id, readings: { ...readings.value } }
  })
  view.select({ kind: 'component', id, field })
  notify(`The ${FIELDS[field].label} of ${id} now comes from this rule base, at these readings.`, 'success')
}

function offerPlaces(event: MouseEvent): void {
  const places = questionsOf(store.project).filter(
    ({ field }) => quantity.value === 'number' || FIELDS[field].quantity === quantity.value,
  )
  if (places.length === 0)
    notify('No component has a value of the kind that this rule base gives; add one, or change the kind.', 'warning')
  else if (places.length > MOST_PLACES_OFFERED)
    notify('There are too many components to list; select one, and choose “Derive a value” in the inspector.')
  else
    showMenu(
      event,
      places.map((place) => ({
        label: `${nameAndId(place.component)}: ${FIELDS[place.field].label}`,
        run: () => useFor(place),
      })),
    )
}

const uses = computed(() => ruleBaseUses(store.project, props.base.id))
</script>

<template>
  <EmptyState
    v-if="base.rules.length === 0 || !plot"
    title="There is nothing to try yet"
    text="Add inputs and rules first."
  />
  <div v-else class="try-out">
    <div class="stack scroll padded">
      <div v-for="{ id, title, reading, low, high } in sliders" :key="id" class="slider">
        <NumberField :label="title" :model-value="reading" @update:model-value="setReading(id, $event)" />
        <input
          type="range"
          :aria-label="`Slider for ${title}`"
          :min="low"
          :max="high"
          :step="(high - low) / STEPS || 1"
          :value="reading"
          @input="setReading(id, ($event.target as HTMLInputElement).valueAsNumber)"
        />
      </div>
      <output v-if="output.layers" class="note" aria-label="Output">
        <strong>Output {{ showNumber(nominalOf(output.layers)) }} {{ unit }}</strong
        ><br />{{ layersText(output.layers) }}
      </output>
      <p v-else class="note error">The output {{ output.faults[0]?.message }}</p>
      <h3 class="section-title">Rules that fire</h3>
      <div v-for="{ index, text, share } in firing" :key="index" class="fired">
        <span>{{ index + 1 }}. {{ text }}</span>
        <span class="number">{{ formatShare(share) }}</span>
        <span class="bar" :style="{ width: `${share * 100}%` }" />
      </div>
      <p v-if="firing.length === 0" class="muted">None, at these readings.</p>
      <div><AppButton label="Use for a component…" :disabled="!output.layers" @click="offerPlaces" /></div>
      <p v-if="uses.length > 0" class="small muted">Used by {{ uses.map(({ label }) => label).join('; ') }}.</p>
    </div>
    <div class="fill stack padded">
      <SelectField
        v-model="across"
        label="Plot against"
        :options="sliders.map(({ title }, value) => ({ value, label: title }))"
      />
      <div class="grow">
        <LinePlot label="Output against an input" :y-label="unit ? `Output (${unit})` : 'Output'" v-bind="plot" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.try-out {
  display: grid;
  grid-template: minmax(0, 1fr) / 310px minmax(0, 1fr);
  height: 100%;
}
.try-out > :first-child {
  border-right: 1px solid var(--border);
}
.slider {
  --label-width: 190px;
}
.slider > input {
  width: 100%;
  margin: 4px 0 0;
}
.fired {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 2px 8px;
  font-size: 12px;
}
.bar {
  grid-column: 1 / -1;
  height: 4px;
  border-radius: 2px;
  background: var(--accent);
}
</style>
