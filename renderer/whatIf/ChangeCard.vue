<script setup lang="ts">
import {
  capitalised,
  FIELDS,
  fieldsOf,
  nameAndId,
  sharersOf,
  valueInWords,
  type DataField,
  type ScenarioChange,
} from '@engine'
import { computed } from 'vue'
import { CheckField, inspectValue, textContext, TextField } from '@/controls'
import { useProjectStore } from '@/store'
import ChangeFrame from './ChangeFrame.vue'
import { changeText, readChangeText, setFieldChange } from './changeText'
import { editScenario } from './scenarios'

const props = defineProps<{ scenario: string; index: number; change: ScenarioChange }>()
const store = useProjectStore()
const component = computed(() => store.componentsById.get(props.change.component))
const title = computed(() => nameAndId(component.value ?? { id: props.change.component }))
const kind = computed(() => props.change.set?.kind ?? component.value?.kind)
const others = computed(() => [...sharersOf(store.project, props.change.component)].slice(1))

/** The fields that the base fills, and any that the change names, so that a stray one can be cleared. */
const fields = computed(() => {
  const { set = {}, factors = {}, outOfService } = props.change
  const inBase =
    kind.value && !outOfService ? fieldsOf(kind.value).filter((field) => component.value?.[field] !== undefined) : []
  const named = (Object.keys(FIELDS) as DataField[]).filter((field) => field in set || field in factors)
  return [...new Set([...inBase, ...named])].map((field) => {
    const { label: name, quantity } = FIELDS[field]
    const label = capitalised(name)
    const context = textContext(store.project, quantity, field === 'probability')
    const base = valueInWords(component.value?.[field], quantity, store.project)
    const { problem } = inspectValue(set[field], context, label)
    return {
      field,
      label,
      context,
      base,
      problem,
      ...changeText({ value: set[field], factor: factors[field] }, context),
    }
  })
})

function edit(label: string, recipe: (change: ScenarioChange) => unknown): void {
  editScenario(props.scenario, label, ({ changes }) => recipe(changes[props.index]))
}

function setField({ field, context }: (typeof fields.value)[number], text: string): void {
  edit(`Change ${FIELDS[field].label} in scenario`, (change) =>
    setFieldChange(change, field, readChangeText(text, context)),
  )
}

function setOutOfService(isOut: boolean | undefined): void {
  edit('Change service in scenario', (change) => (isOut ? (change.outOfService = true) : delete change.outOfService))
}

function setFailed(failed = false): void {
  edit('Flip switch in scenario', (change) => ((change.set ??= {}).failed = failed))
}

function remove(): void {
  editScenario(props.scenario, 'Remove from scenario', ({ changes }) => changes.splice(props.index, 1))
}
</script>

<template>
  <ChangeFrame :title="title" @remove="remove">
    <TextField
      v-for="row in fields"
      :key="row.field"
      :label="row.label"
      :model-value="row.text"
      :brief="row.brief"
      :placeholder="row.base"
      :hint="row.text ? `Base: ${row.base}` : undefined"
      :problem="row.problem"
      @update:model-value="setField(row, $event)"
    />
    <CheckField
      v-if="kind === 'switch'"
      :label="`Failed (in the base: ${component?.failed ? 'failed' : 'working'})`"
      :model-value="change.set?.failed ?? component?.failed"
      @update:model-value="setFailed"
    />
    <CheckField
      v-if="kind !== 'switch' || change.outOfService"
      label="Out of service"
      :model-value="change.outOfService ?? false"
      @update:model-value="setOutOfService"
    />
    <p v-if="others.length > 0 && fields.length > 0" class="muted small">
      New values also apply to {{ others.join(', ') }}: a common cause’s members share their data.
    </p>
  </ChangeFrame>
</template>
