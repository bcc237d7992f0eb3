<script setup lang="ts">
import {
  COMPONENT_FIELDS,
  COMPONENT_KINDS,
  FIELDS,
  fieldsOf,
  hasWidth,
  isValueField,
  modelTitle,
  renameComponent,
  unitLabel,
  type Component,
  type DataField,
  type ItemRef,
  type Problem,
} from '@engine'
import { computed, ref } from 'vue'
import { FuzzyPlot, inspectValue, NumberField, SelectField, TextField, ValueField } from '@/controls'
import { setField, useProjectStore, useResultsStore, useViewStore } from '@/store'
import { fieldContext, fieldTitle, kindLabel, setKind } from './cellEdits'
import { editComponent } from './editComponent'
import TestDetailFields from './TestDetailFields.vue'
import { valueFieldsOf } from './valueFields'

const props = defineProps<{ item: ItemRef }>()
const SWITCH_STATES = [
  { value: false, label: 'Working' },
  { value: true, label: 'Failed' },
]
const PLACEHOLDERS: Partial<Record<DataField, string>> = {
  probability: 'Of failure',
  reliability: 'Probability of working',
  failsAtStart: '0',
  firstTest: 'After one interval',
  testCoverage: '100 %',
  location: '0',
  repairRate: 'Instead of a repair time',
}
const [store, view, results] = [useProjectStore(), useViewStore(), useResultsStore()]
const showAll = ref(false)
const focused = ref<string>()

const component = computed(() => store.componentsById.get(props.item.id))
const fields = computed(() => {
  const held = component.value
  if (!held) return { shown: [], hidden: 0 }
  const isUsual = (field: DataField): boolean =>
    held[field] !== undefined ||
    COMPONENT_FIELDS[held.kind].required.includes(field) ||
    (field === 'repairTime' && held.repairRate === undefined) ||
    field === 'testCoverage' ||
    field === 'firstTest'
  const all = fieldsOf(held.kind)
  const shown = all.filter((field) => showAll.value || isUsual(field))
  return { shown, hidden: all.length - shown.length }
})
const drawing = computed(() => {
  const values = component.value ? valueFieldsOf(component.value) : []
  const wide = values.flatMap(({ field, value }) => {
    const { layers } = inspectValue(value, fieldContext(store.project, field), '')
    const twoShapes = typeof value === 'object' && 'membership' in value
    const unit = unitLabel(FIELDS[field].quantity, store.project.timeUnit)
    return layers && hasWidth(layers)
      ? [{ field, layers, twoShapes, label: fieldTitle(field) + (unit && ` (${unit})`) }]
      : []
  })
  return wide.find(({ field }) => field === (focused.value ?? props.item.field)) ?? wide.at(0)
})
const models = computed(() => store.project.models.map((model) => ({ value: model.id, label: modelTitle(model) })))
const problemIn = (field: string): Problem | undefined => results.problemsOf({ ...props.item, field })[0]

function set<Key extends keyof Component>(key: Key, value: Component[Key]): void {
  editComponent(props.item.id, (draft) => setField(draft, key, value))
}

function rename(text: string): void {
  const [from, id] = [props.item.id, text.trim()]
  if (store.edit(`Rename ${from}`, (draft) => renameComponent(draft, from, id))) view.select({ ...props.item, id })
}
</script>

<template>
  <div v-if="component" class="stack">
    <TextField label="Id" :model-value="component.id" @update:model-value="rename" />
    <TextField label="Name" :model-value="component.name" @update:model-value="set('name', $event)" />
    <SelectField
      label="Kind"
      :model-value="component.kind"
      :options="COMPONENT_KINDS.map((kind) => ({ value: kind, label: kindLabel(kind) }))"
      :problem="problemIn('kind')"
      @update:model-value="(kind) => editComponent(item.id, (draft) => setKind(draft, kind))"
    />
    <template v-for="field in fields.shown" :key="field">
      <ValueField
        v-if="isValueField(field)"
        :label="fieldTitle(field)"
        :model-value="component[field]"
        :quantity="FIELDS[field].quantity"
        :words-as-possibility="fieldContext(store.project, field).wordsAsPossibility"
        :placeholder="PLACEHOLDERS[field]"
        :problem="problemIn(field)"
        @focusin="focused = field"
        @update:model-value="set(field, $event)"
      />
      <NumberField
        v-else
        :label="fieldTitle(field)"
        :model-value="component[field]"
        quantity="duration"
        :placeholder="PLACEHOLDERS[field]"
        :problem="problemIn(field)"
        @update:model-value="set(field, $event)"
      />
    </template>
    <TestDetailFields
      v-if="component.kind === 'tested' && (showAll || component.testDetails)"
      :component="component"
      :problem="problemIn('testDetails')"
    />
    <button v-if="fields.hidden > 0" type="button" class="link small more" @click="showAll = true">More fields</button>
    <SelectField
      v-if="component.kind === 'switch'"
      label="State"
      :model-value="component.failed"
      :options="SWITCH_STATES"
      :problem="problemIn('failed')"
      @update:model-value="set('failed', $event)"
    />
    <SelectField
      v-if="component.kind === 'model'"
      label="Stands for"
      :model-value="component.model"
      :options="models"
      :problem="problemIn('model')"
      @update:model-value="set('model', $event)"
    />
    <div v-if="drawing" class="picture">
      <FuzzyPlot
        :label="`${component.id}, ${FIELDS[drawing.field].label}`"
        :series="[drawing]"
        :two-shapes="drawing.twoShapes"
        :x-label="drawing.label"
      />
    </div>
  </div>
</template>

<style scoped>
.more {
  align-self: flex-end;
}
.picture {
  height: 124px;
  margin-top: 4px;
}
</style>
