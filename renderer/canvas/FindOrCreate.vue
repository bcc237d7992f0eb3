<script setup lang="ts">
import {
  capitalised,
  COMPONENT_FIELDS,
  componentUsages,
  FIELDS,
  gateLabel,
  idMaker,
  isValueField,
  modelTitle,
  namespaceOf,
  splitIdAndName,
  type ComponentKind,
  type FailureData,
} from '@engine'
import { computed, ref, shallowRef, useId, watch, watchEffect } from 'vue'
import { FormRow, SelectField, ValueField } from '@/controls'
import { useProjectStore } from '@/store'
import type { Choice } from './choice'

/** Finds what exists, or makes a new component from what is typed. */
const props = defineProps<{ model: string; existingOnly?: boolean }>()
const emit = defineEmits<{ choose: [choice: Choice | undefined]; confirm: [] }>()

interface Option {
  id: string
  name?: string
  detail: string
  choice: Choice
}

const MOST_LISTED = 60
const { project } = useProjectStore()
const own = project.models.find(({ id }) => id === props.model)
const isTree = own?.kind === 'faultTree'
const listId = useId()
const text = ref('')
const active = ref(0)
const kinds = (Object.keys(COMPONENT_FIELDS) as ComponentKind[]).filter((kind) => kind !== 'model')
const lastKind = project.components.findLast(
  ({ kind }) => kind !== 'switch' && kinds.some((each) => each === kind),
)?.kind
const data = shallowRef<FailureData>({ kind: lastKind ?? (isTree ? 'probability' : 'reliability') })
const freshId = idMaker(project)(isTree ? 'E' : 'B')

/** What this model does not use yet comes first. */
function existingOptions(): Option[] {
  const usages = componentUsages({ ...project, models: own ? [own] : [], commonCauses: [], scenarios: [] })
  const components = project.components.map(({ id, name }) => ({
    id,
    name,
    detail: usages.has(id) ? 'used here' : '',
    choice: { existing: id },
  }))
  const gates = (isTree ? own.gates : []).map((gate) => ({
    id: gate.id,
    name: gate.name,
    detail: `${gateLabel(gate)} gate`,
    choice: { existing: gate.id },
  }))
  const models = project.models
    .filter((model) => model !== own)
    .map((model) => ({ id: model.id, name: modelTitle(model), detail: 'whole model', choice: { model: model.id } }))
  return [
    ...components.filter(({ detail }) => !detail),
    ...models,
    ...components.filter(({ detail }) => detail),
    ...gates,
  ]
}

const existing = existingOptions()
const takenIds = new Set(namespaceOf(project).map(({ id }) => id))
const options = computed<Option[]>(() => {
  const typed = text.value.trim()
  const wanted = typed.toLowerCase()
  const { id = freshId, name } = splitIdAndName(typed)
  const exact = existing.filter((option) => option.id === (typed && id))
  const near = existing.filter(
    (option) => !exact.includes(option) && `${option.id} ${option.name ?? ''}`.toLowerCase().includes(wanted),
  )
  const fresh =
    props.existingOnly || takenIds.has(id) ? [] : [{ id, name, detail: 'new', choice: { create: { id, name } } }]
  return [...exact, ...fresh, ...near].slice(0, MOST_LISTED)
})
const choice = computed(() => options.value.at(active.value)?.choice)
const valueFields = computed(() => {
  const { required, optional } = COMPONENT_FIELDS[data.value.kind]
  return [
    ...required,
    ...optional.filter((field) => data.value.kind === 'repairable' && field === 'repairTime'),
  ].filter(isValueField)
})

watch(text, () => (active.value = 0), { flush: 'sync' })
watch(active, (index) => document.getElementById(`${listId}-${index}`)?.scrollIntoView({ block: 'nearest' }))
watchEffect(
  () => {
    const chosen = choice.value
    const given = Object.fromEntries(Object.entries(data.value).filter(([, value]) => value !== undefined))
    emit('choose', chosen && 'create' in chosen ? { create: { ...chosen.create, ...given } } : chosen)
  },
  { flush: 'sync' },
)

function step(by: number): void {
  active.value = Math.max(0, Math.min(options.value.length - 1, active.value + by))
}
</script>

<template>
  <FormRow v-slot="{ control }" label="Id or name">
    <input
      v-model="text"
      v-bind="control"
      class="input"
      role="combobox"
      aria-expanded="true"
      aria-autocomplete="list"
      :aria-controls="listId"
      :aria-activedescendant="choice && `${listId}-${active}`"
      :placeholder="existingOnly ? 'Find…' : 'Find one, or type a new one: P1: Feed pump'"
      autocomplete="off"
      spellcheck="false"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
    />
  </FormRow>
  <div :id="listId" class="options scroll" role="listbox" aria-label="Choices" tabindex="-1">
    <div
      v-for="(option, index) in options"
      :id="`${listId}-${index}`"
      :key="index"
      class="menu-item"
      role="option"
      :aria-selected="index === active"
      :data-highlighted="index === active ? '' : undefined"
      @mousedown.prevent="active = index"
      @dblclick="emit('confirm')"
    >
      <span class="truncate id">{{ option.id }}</span>
      <span class="truncate muted spacer">{{ option.name === option.id ? '' : option.name }}</span>
      <span v-if="option.detail" class="badge" :class="{ success: 'create' in option.choice }">{{
        option.detail
      }}</span>
    </div>
    <p v-if="options.length === 0" class="muted padded">
      {{
        existingOnly
          ? 'Nothing in the project matches.'
          : 'A gate of another tree, or a common cause, has that id; type another.'
      }}
    </p>
  </div>
  <div v-if="!existingOnly" class="stack data">
    <template v-if="choice && 'create' in choice">
      <SelectField
        label="Kind"
        :options="kinds.map((kind) => ({ value: kind, label: COMPONENT_FIELDS[kind].label }))"
        :model-value="data.kind"
        @update:model-value="data = $event === 'switch' ? { kind: $event, failed: false } : { kind: $event }"
      />
      <ValueField
        v-for="field in valueFields"
        :key="field"
        :label="capitalised(FIELDS[field].label)"
        :quantity="FIELDS[field].quantity"
        :words-as-possibility="field === 'probability'"
        :placeholder="field === 'probability' ? 'Of failure; now or later' : 'Now or later'"
        :model-value="data[field]"
        @update:model-value="data = { ...data, [field]: $event }"
      />
    </template>
    <p v-else-if="choice" class="muted small">
      {{
        'model' in choice ? 'This fails when that model does.' : 'Wherever it is used, it is one and the same failure.'
      }}
    </p>
  </div>
</template>

<style scoped>
.options {
  flex: none;
  height: 166px;
  padding: 4px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.id {
  max-width: 50%;
  font-weight: 500;
}
.data {
  min-height: 94px;
}
</style>
