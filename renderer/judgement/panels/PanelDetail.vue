<script setup lang="ts">
import {
  capitalised,
  FIELDS,
  formatShare,
  nameAndId,
  nominalOf,
  panelIn,
  resolveValue,
  setCombination,
  unitLabel,
  type Question,
} from '@engine'
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import { AppButton, EmptyState, FuzzyPlot, NumberField } from '@/controls'
import { exportActions } from '@/controls/tables/exportTable'
import { openDialog, showMenu, showNumber, useProjectStore } from '@/store'
import OriginDialog from '../origin/OriginDialog.vue'

const props = defineProps<{ question: Question | undefined }>()
const store = useProjectStore()

const shown = computed(() => {
  if (!props.question) return undefined
  const { component, field } = props.question
  const { label, quantity } = FIELDS[field]
  const panel = panelIn(component[field])
  const { derivation, faults } = resolveValue(component[field], quantity, store.project)
  const isConverted = derivation?.form === 'possibility'
  const combined = isConverted ? derivation.sources[0].derivation : derivation
  const axis = isConverted
    ? 'Possibility, before conversion'
    : `${label} ${unitLabel(quantity, store.project.timeUnit)}`
  const origin = { label: `${capitalised(label)} of ${nameAndId(component)}`, value: component[field], quantity }
  return (
    panel && {
      panel,
      faults,
      combined,
      axis,
      origin,
      converted: isConverted ? nominalOf(derivation.layers) : undefined,
    }
  )
})

const series = computed(() => {
  const combined = shown.value?.combined
  if (!combined) return []
  return [
    { label: 'Combined', layers: combined.layers },
    ...combined.sources.map(({ label, derivation }) => ({ label, layers: derivation.layers })),
  ]
})

function offerExport(event: Event): void {
  const sources = shown.value?.combined?.sources ?? []
  const rows = sources.map(({ label, weight, derivation }) => [label, nominalOf(derivation.layers), weight])
  showMenu(
    event,
    exportActions('Weights', () => [['Opinion of', 'Centre', 'Weight used'], ...rows]),
  )
}

function setRelaxation(relaxation = 0.5): void {
  store.edit('Change the weighting', (draft) => {
    const component = draft.components.find(({ id }) => id === props.question?.component.id)
    if (component && props.question) setCombination(component, props.question.field, 'similarity', relaxation)
  })
}
</script>

<template>
  <section v-if="shown" class="panel-detail" aria-label="The selected panel">
    <div class="stack scroll padded" tabindex="0" role="group" aria-label="Weights and flags">
      <div class="row">
        <h3 class="spacer truncate">{{ shown.origin.label }}</h3>
        <AppButton
          v-if="shown.combined"
          label="Export the weights"
          :icon="Download"
          icon-only
          tone="quiet"
          @click="offerExport"
        />
      </div>
      <p v-for="{ severity, message } in shown.faults" :key="message" class="note" :class="severity">
        This value {{ message }}
      </p>
      <table v-if="shown.combined" class="table" aria-label="Weights">
        <thead>
          <tr>
            <th>Opinion of</th>
            <th class="number">Centre</th>
            <th class="number">Weight used</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ label, weight, derivation }, index) in shown.combined.sources" :key="index">
            <td>{{ label }}</td>
            <td class="number">{{ showNumber(nominalOf(derivation.layers)) }}</td>
            <td class="number">{{ weight === undefined ? '–' : formatShare(weight) }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="shown.converted !== undefined" class="small muted">
        The words are combined on the 0 to 1 scale, then converted to a probability of about
        {{ showNumber(shown.converted) }}.
      </p>
      <button v-if="shown.combined" type="button" class="link" @click="openDialog(OriginDialog, shown.origin)">
        Show each step
      </button>
      <NumberField
        v-if="shown.panel.combine === 'similarity'"
        label="Relaxation"
        hint="1 goes by the given weights, 0 by agreement alone."
        :model-value="shown.panel.relaxation ?? 0.5"
        :min="0"
        :max="1"
        @update:model-value="setRelaxation"
      />
    </div>
    <div class="plot">
      <FuzzyPlot v-if="series.length > 0" label="Opinions" :series="series" :x-label="shown.axis" />
    </div>
  </section>
  <div v-else>
    <EmptyState
      title="No opinion on this value yet"
      text="Type a word such as “fairly low”, a number or a range under an expert’s name. The panel then takes the place of the value."
    />
  </div>
</template>

<style scoped>
.panel-detail {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(280px, 2fr) minmax(0, 3fr);
}
.panel-detail .stack > * {
  flex: none;
}
.table thead th {
  position: static;
}
.plot {
  padding: 8px;
}
</style>
