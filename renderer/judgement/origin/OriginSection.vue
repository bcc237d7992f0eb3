<script setup lang="ts">
import {
  FIELDS,
  inputSets,
  nameOrId,
  nominalOf,
  panelIn,
  questionsOf,
  type FieldRecordValue,
  type ItemRef,
  type RuleBase,
  type RuleBaseValue,
  type Value,
  type ValueField,
  type ValueSlot,
} from '@engine'
import { ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import { AppButton } from '@/controls'
import { openDialog, showMenu, useProjectStore, useViewStore, type MenuEntry } from '@/store'
import { derivedValuesOf, isLiteralWord } from './derivedValues'
import FieldRecordDialog from './FieldRecordDialog.vue'
import OriginDialog from './OriginDialog.vue'
import RuleReadings from './RuleReadings.vue'

const props = defineProps<{ item: ItemRef }>()
const [store, view] = [useProjectStore(), useViewStore()]
const slots = computed(() => derivedValuesOf(props.item, store.project))
const component = computed(() =>
  props.item.kind === 'component' ? store.componentsById.get(props.item.id) : undefined,
)
const fields = computed(() =>
  questionsOf({ ...store.project, components: component.value ? [component.value] : [] }).map(({ field }) => field),
)

const fieldOf = ({ item }: ValueSlot): ValueField | undefined => fields.value.find((field) => field === item.field)
const isRuleOutput = (value: Value): value is RuleBaseValue => typeof value === 'object' && 'ruleBase' in value
const isRecordOfFailures = (value: Value | undefined): value is FieldRecordValue =>
  typeof value === 'object' && 'failures' in (value ?? {})

function set(field: ValueField | undefined, value: Value): void {
  store.edit('Derive value', (draft) => {
    const target = draft.components.find(({ id }) => id === props.item.id)
    if (target && field) target[field] = value
  })
}

async function enterRecord(field: ValueField): Promise<void> {
  const held = component.value?.[field]
  const record = await openDialog<FieldRecordValue>(FieldRecordDialog, {
    record: isRecordOfFailures(held) ? held : undefined,
  })
  if (record) set(field, record)
}

function askPanel(field: ValueField | undefined): void {
  const item = { ...props.item, field }
  view.openTab('panels')
  view.select(item)
}

/** Each reading starts in the input's first set, where a rule is likely to fire. */
function useRuleBase(field: ValueField, base: RuleBase): void {
  const firstSets = [...inputSets(base, store.project)].flatMap(([id, sets]) =>
    [...sets.values()].slice(0, 1).map((layers) => [id, nominalOf(layers)]),
  )
  set(field, { ruleBase: base.id, readings: Object.fromEntries(firstSets) })
}

function sourcesFor(field: ValueField): MenuEntry[] {
  const { quantity } = FIELDS[field]
  const bases = (store.project.ruleBases ?? []).filter(
    ({ output = 'number' }) => output === 'number' || output === quantity,
  )
  return [
    { label: 'From a panel of experts', run: () => askPanel(field) },
    ...(quantity === 'rate' ? [{ label: 'From the maintenance log…', run: () => enterRecord(field) }] : []),
    ...bases.map((base) => ({
      label: `From the rule base ${nameOrId(base)}`,
      run: () => useRuleBase(field, base),
    })),
    '-',
    'judgement.newRuleBase',
  ]
}

function offerSources(event: MouseEvent): void {
  const entries = fields.value.map((field) => ({ label: `The ${FIELDS[field].label}`, entries: sourcesFor(field) }))
  showMenu(event, entries.length === 1 ? entries[0].entries : entries)
}
</script>

<template>
  <div v-for="(slot, index) in slots" :key="index" class="stack">
    <button
      type="button"
      class="link"
      @click="openDialog(OriginDialog, { label: slot.label, value: slot.value, quantity: slot.quantity })"
    >
      Where does {{ slot.item.field ? `the ${slot.label.split(': ').at(-1)}` : 'this number' }} come from?
    </button>
    <template v-if="fieldOf(slot)">
      <RuleReadings v-if="isRuleOutput(slot.value)" :value="slot.value" @change="set(fieldOf(slot), $event)" />
      <button v-else-if="panelIn(slot.value)" type="button" class="link" @click="askPanel(fieldOf(slot))">
        Edit the opinions
      </button>
      <AppButton
        v-if="slot.item.field === 'probability' && isLiteralWord(slot, store.project)"
        label="Convert the words to a probability"
        @click="set('probability', { possibility: slot.value })"
      />
    </template>
  </div>
  <div v-if="fields.length > 0"><AppButton label="Derive a value" :icon="ChevronDown" @click="offerSources" /></div>
</template>
