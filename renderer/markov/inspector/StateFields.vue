<script setup lang="ts">
import { changeState, type ItemRef, type Problem, type State } from '@engine'
import { computed, useTemplateRef } from 'vue'
import { NumberField, SelectField, TextField, ValueField } from '@/controls'
import { useProjectStore, useResultsStore, useViewStore } from '@/store'
import { editChain, findChain, renameStateEverywhere } from '../chain'
import { useInspectorFocus } from './focus'

const props = defineProps<{ item: ItemRef }>()
const CONDITIONS = [
  { value: true, label: 'Up' },
  { value: false, label: 'Down' },
]

const [store, view, results] = [useProjectStore(), useViewStore(), useResultsStore()]
const states = computed(() => findChain(store.project, props.item.model)?.states ?? [])
const index = computed(() => states.value.findIndex(({ id }) => id === props.item.id))
const state = computed<State | undefined>(() => states.value[index.value])
const startsHere = computed(() => index.value === 0 && states.value.every(({ initial }) => initial === undefined))
const onKey = useInspectorFocus(useTemplateRef<HTMLElement>('fields'))

const problemIn = (field: string): Problem | undefined => results.problemsOf({ ...props.item, field })[0]

function change(label: string, fields: Partial<Omit<State, 'id'>>): void {
  editChain(props.item.model, label, (model) => changeState(model.states[index.value], fields))
}

function rename(text: string): void {
  const id = text.trim()
  const renamed = editChain(props.item.model, 'Rename state', (model, project) =>
    renameStateEverywhere(project, model, index.value, id),
  )
  if (renamed) view.select({ ...props.item, id })
}
</script>

<template>
  <div v-if="state" ref="fields" class="stack" @keydown="onKey">
    <TextField
      label="Name"
      :model-value="state.name"
      @update:model-value="change('Name state', { name: $event.trim() || undefined })"
    />
    <TextField label="Id" :model-value="state.id" :problem="problemIn('id')" @update:model-value="rename" />
    <SelectField
      label="Plant is"
      :model-value="state.up"
      :options="CONDITIONS"
      :problem="problemIn('up')"
      @update:model-value="change('Mark state up or down', { up: $event })"
    />
    <ValueField
      label="Initial probability"
      quantity="probability"
      :placeholder="startsHere ? '1' : '0'"
      :model-value="state.initial"
      @update:model-value="change('Set initial probability', { initial: $event })"
    />
    <NumberField
      label="Capacity"
      placeholder="output, in any one unit"
      :min="0"
      :model-value="state.capacity"
      :problem="problemIn('capacity')"
      @update:model-value="change('Set capacity', { capacity: $event })"
    />
  </div>
</template>
