<script setup lang="ts">
import {
  chainSize,
  hasFailureRate,
  nameAndId,
  recipeFaults,
  type ChainRecipe,
  type MarkovModel,
  type Problem,
  type Subsystem,
} from '@engine'
import { Plus, X } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { AppButton, AppDialog, CheckField, NumberField, SelectField } from '@/controls'
import { useProjectStore, useViewStore } from '@/store'

const props = defineProps<{ model: MarkovModel }>()
const emit = defineEmits<{ close: [recipe?: ChainRecipe] }>()

/** A project with no more components than this is likely to be that one plant. */
const MOST_OFFERED_AT_ONCE = 8
const STANDBY = [
  { value: 'hot', label: 'Hot' },
  { value: 'cold', label: 'Cold' },
] as const

const store = useProjectStore()
const components = store.project.components
  .filter(hasFailureRate)
  .map((data) => ({ value: data.id, label: nameAndId(data) }))
const single = (component: string): Subsystem => ({ component, installed: 1, needed: 1, standby: 'hot', crews: 1 })
const offered = components.slice(0, components.length <= MOST_OFFERED_AT_ONCE ? undefined : 1)
const subsystems = shallowRef(props.model.generator?.subsystems ?? offered.map(({ value }) => single(value)))
const stopsWhenDown = ref(props.model.generator?.stopsWhenDown ?? true)

const recipe = computed<ChainRecipe>(() => ({ subsystems: subsystems.value, stopsWhenDown: stopsWhenDown.value }))
const faults = computed(() => recipeFaults(store.project, recipe.value))
const size = computed(() => (faults.value.length === 0 ? chainSize(recipe.value) : undefined))

function problemIn(row: number, field: keyof Subsystem): Pick<Problem, 'severity' | 'message'> | undefined {
  const fault = faults.value.find((candidate) => candidate.row === row && candidate.field === field)
  return fault && { severity: 'error', message: fault.message }
}

function change(row: number, fields: Partial<Subsystem>): void {
  subsystems.value = subsystems.value.with(row, { ...subsystems.value[row], ...fields })
}

function add(): void {
  const unused = components.find(({ value }) => subsystems.value.every(({ component }) => component !== value))
  subsystems.value = [...subsystems.value, single((unused ?? components[0]).value)]
}

function submit(): void {
  if (size.value?.fits) emit('close', recipe.value)
}

function goToComponents(): void {
  emit('close')
  useViewStore().openTab('components')
}
</script>

<template>
  <AppDialog title="Generate a chain from subsystems" :width="700" @close="emit('close')" @submit="submit">
    <p v-if="components.length === 0">
      A subsystem takes its rates from a component, and no component has a failure rate yet.
      <button type="button" class="link" @click="goToComponents">Add components</button>
    </p>
    <template v-else>
      <p class="muted">The subsystems stand in series: the plant is up while each has the units that it needs.</p>
      <table class="table subsystems" aria-label="Subsystems">
        <thead>
          <tr>
            <th scope="col">Component</th>
            <th scope="col" class="count">Installed</th>
            <th scope="col" class="count">Needed</th>
            <th scope="col" class="count" title="A hot spare can fail while it waits; a cold one cannot.">Standby</th>
            <th scope="col" class="count" title="Each crew repairs one unit at a time. With 0, nothing is repaired.">
              Crews
            </th>
            <th scope="col" class="end"><span class="visually-hidden">Remove</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(subsystem, row) in subsystems" :key="row">
            <td>
              <SelectField
                bare
                :label="`Component of subsystem ${row + 1}`"
                :options="components"
                :model-value="subsystem.component"
                :problem="problemIn(row, 'component')"
                @update:model-value="change(row, { component: $event })"
              />
            </td>
            <td v-for="field in ['installed', 'needed'] as const" :key="field">
              <NumberField
                bare
                integer
                :min="1"
                :label="`Units ${field} in subsystem ${row + 1}`"
                :model-value="subsystem[field]"
                :problem="problemIn(row, field)"
                @update:model-value="change(row, { [field]: $event })"
              />
            </td>
            <td>
              <SelectField
                bare
                :label="`Standby of subsystem ${row + 1}`"
                :options="STANDBY"
                :disabled="subsystem.installed === subsystem.needed && !problemIn(row, 'standby')"
                :model-value="subsystem.standby"
                @update:model-value="change(row, { standby: $event })"
              />
            </td>
            <td>
              <NumberField
                bare
                integer
                :min="0"
                :label="`Repair crews of subsystem ${row + 1}`"
                :model-value="subsystem.crews"
                :problem="problemIn(row, 'crews')"
                @update:model-value="change(row, { crews: $event })"
              />
            </td>
            <td>
              <AppButton
                :label="`Remove subsystem ${row + 1}`"
                :icon="X"
                icon-only
                @click="subsystems = subsystems.toSpliced(row, 1)"
              />
            </td>
          </tr>
        </tbody>
      </table>
      <div><AppButton label="Add subsystem" :icon="Plus" @click="add" /></div>
      <div>
        <CheckField v-model="stopsWhenDown" label="The rest stops while the plant is down" />
        <p class="small muted">
          {{
            stopsWhenDown
              ? 'Nothing fails then, and only the subsystem that stopped the plant is repaired.'
              : 'Every subsystem goes on failing and being repaired, whatever the others do.'
          }}
        </p>
      </div>
      <p class="note" :class="{ error: !size?.fits }" role="status">
        <template v-if="!size">{{ faults[0].message }}</template>
        <template v-else-if="!size.fits">
          {{ size.states.toLocaleString('en') }} states are more than Frel can hold. Let the rest stop while the plant
          is down, or split the plant into models joined in a block diagram.
        </template>
        <template v-else>
          <strong>{{ size.states.toLocaleString('en') }} states</strong>, which you can edit afterwards.
          <template v-if="model.states.length > 0">They replace the chain that is there; Undo brings it back.</template>
        </template>
      </p>
    </template>
    <template #footer>
      <AppButton label="Cancel" @click="emit('close')" />
      <AppButton label="Generate" tone="primary" type="submit" :disabled="components.length === 0" />
    </template>
  </AppDialog>
</template>

<style scoped>
.subsystems {
  table-layout: fixed;
}
.subsystems :is(th, td) {
  padding: 2px 3px;
}
.subsystems td {
  border-bottom: 0;
}
.subsystems .count {
  width: 84px;
}
.subsystems .end {
  width: 32px;
}
.subsystems :deep(:is(.bare-field, .input)) {
  width: 100%;
}
</style>
