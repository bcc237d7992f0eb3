<script setup lang="ts">
import { changeTimeUnit, DEFAULT_DIGITS, TIME_UNITS, type ProjectSettings, type TimeUnit } from '@engine'
import { AppButton, AppDialog, NumberField, SelectField, TextField } from '@/controls'
import { setField, useProjectStore } from '@/store'

const emit = defineEmits<{ close: [] }>()
const UNIT_NAMES: Record<TimeUnit, string> = {
  s: 'Seconds',
  min: 'Minutes',
  h: 'Hours',
  d: 'Days',
  yr: 'Years of 8760 h',
}
const store = useProjectStore()

function setText(key: 'title' | 'notes', text: string): void {
  store.edit(`Change the project’s ${key}`, (draft) => setField(draft, key, text))
}

function set<Key extends keyof ProjectSettings>(key: Key, value: ProjectSettings[Key]): void {
  store.edit('Change a setting', (draft) => {
    const settings = { ...draft.settings }
    setField(settings, key, value)
    setField(draft, 'settings', Object.keys(settings).length > 0 ? settings : undefined)
  })
}
</script>

<template>
  <AppDialog title="Project settings" :width="520" @close="emit('close')">
    <TextField label="Title" :model-value="store.project.title" @update:model-value="setText('title', $event)" />
    <TextField
      label="Notes"
      multiline
      :model-value="store.project.notes"
      @update:model-value="setText('notes', $event)"
    />
    <SelectField
      label="Time unit"
      hint="Every time and rate is converted, so that no answer changes."
      :model-value="store.project.timeUnit"
      :options="TIME_UNITS.map((value) => ({ value, label: UNIT_NAMES[value] }))"
      @update:model-value="(unit) => store.edit('Change the time unit', (draft) => changeTimeUnit(draft, unit))"
    />
    <NumberField
      label="Digits"
      hint="Significant digits shown. Exports keep all of them."
      :model-value="store.project.settings?.digits"
      :placeholder="String(DEFAULT_DIGITS)"
      integer
      :min="1"
      :max="15"
      @update:model-value="set('digits', $event)"
    />
    <TextField
      label="Currency"
      placeholder="For the cost of outages"
      :model-value="store.project.settings?.currency"
      @update:model-value="set('currency', $event)"
    />
    <NumberField
      label="Node budget"
      hint="The most decision-diagram nodes for one model. Raise it if a large tree is refused; it costs memory."
      :model-value="store.project.settings?.nodeBudget"
      placeholder="Standard"
      integer
      :min="1000"
      @update:model-value="set('nodeBudget', $event)"
    />
    <template #footer><AppButton label="Done" tone="primary" @click="emit('close')" /></template>
  </AppDialog>
</template>
