<script setup lang="ts">
import {
  DEFAULT_DIGITS,
  localDate,
  modelTitle,
  REPORT_SECTIONS,
  reportedModels,
  reportedSections,
  type ReportSettings,
} from '@engine'
import { computed } from 'vue'
import { CheckField, NumberField, SelectField, TextField } from '@/controls'
import { useProjectStore } from '@/store'

const TITLE_BLOCK = [
  ['plant', 'Plant'],
  ['study', 'Study'],
  ['author', 'Author'],
  ['revision', 'Revision'],
  ['date', 'Date'],
  ['checkedBy', 'Checked by'],
  ['approvedBy', 'Approved by'],
] as const
const PAPER_OPTIONS = (['A4', 'Letter'] as const).map((value) => ({ value, label: value }))

const store = useProjectStore()
const settings = computed(() => store.project.report ?? {})
const placeholders = computed<ReportSettings>(() => ({ study: store.project.title, date: localDate(new Date()) }))
const choices = computed(() => [
  {
    key: 'models' as const,
    title: 'Models',
    all: store.project.models.map((model) => ({ id: model.id, label: modelTitle(model) })),
    chosen: reportedModels(store.project).map(({ id }) => id),
  },
  {
    key: 'sections' as const,
    title: 'Sections',
    all: Object.entries(REPORT_SECTIONS).map(([id, label]) => ({ id, label })),
    chosen: reportedSections(store.project) as string[],
  },
])

function set<Key extends keyof ReportSettings>(key: Key, value: ReportSettings[Key]): void {
  store.edit('Change the report', (draft) => {
    if (value) (draft.report ??= {})[key] = value
    else delete draft.report?.[key]
  })
}

/** With everything ticked no list is kept, so that a model added later is reported too. */
function tick({ key, all, chosen }: (typeof choices.value)[number], ticked: string, isOn: boolean | undefined): void {
  const ids = all.map(({ id }) => id).filter((id) => (id === ticked ? isOn : chosen.includes(id)))
  set(key, ids.length === all.length ? undefined : ids)
}

function setDigits(digits: number | undefined): void {
  store.edit('Change the digits', (draft) => {
    if (digits === undefined) delete draft.settings?.digits
    else (draft.settings ??= {}).digits = digits
  })
}
</script>

<template>
  <div class="settings stack padded">
    <fieldset class="stack">
      <legend class="section-title">Title block</legend>
      <TextField
        v-for="[key, label] in TITLE_BLOCK"
        :key="key"
        :label="label"
        :model-value="settings[key]"
        :placeholder="placeholders[key]"
        @update:model-value="set(key, $event.trim())"
      />
      <TextField
        label="Assumptions"
        multiline
        placeholder="Your own, added to the method’s"
        :model-value="settings.assumptions"
        @update:model-value="set('assumptions', $event.trim())"
      />
    </fieldset>
    <fieldset class="stack">
      <legend class="section-title">Page</legend>
      <SelectField
        label="Paper"
        :options="PAPER_OPTIONS"
        :model-value="settings.paper ?? 'A4'"
        @update:model-value="set('paper', $event)"
      />
      <NumberField
        label="Digits"
        integer
        :min="1"
        :max="15"
        :placeholder="String(DEFAULT_DIGITS)"
        :model-value="store.project.settings?.digits"
        @update:model-value="setDigits"
      />
    </fieldset>
    <fieldset v-for="choice in choices" :key="choice.key" class="stack">
      <legend class="section-title">{{ choice.title }}</legend>
      <p v-if="choice.all.length === 0" class="muted small">The project has none yet.</p>
      <CheckField
        v-for="{ id, label } in choice.all"
        :key="id"
        :label="label"
        :model-value="choice.chosen.includes(id)"
        @update:model-value="tick(choice, id, $event)"
      />
    </fieldset>
  </div>
</template>

<style scoped>
.settings {
  --label-width: 78px;
  gap: 14px;
}
fieldset {
  gap: 4px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0 0 6px;
}
</style>
