<script setup lang="ts">
import {
  adoptModels,
  convertDuration,
  counted,
  error,
  InputError,
  listNames,
  type OpenPsaImport,
  type Precedence,
  type Problem,
  type Project,
} from '@engine'
import { computed, ref, shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import { AppButton, AppDialog, CheckField, NumberField, SelectField } from '@/controls'
import type { ChosenFile } from '@/host'
import { messageOf, useProjectStore } from '@/store'
import ImportProblems from '../ImportProblems.vue'
import { modelReader } from './readModel'

/** The answer has a `precedence` when the model is to join the open project. */
const props = defineProps<{ files: ChosenFile[]; label: string }>()
const emit = defineEmits<{ close: [answer?: { project: Project; precedence?: Precedence }] }>()
const store = useProjectStore()
const importButton = useTemplateRef('importButton')

const TARGETS = [
  { value: false, label: 'A new project' },
  { value: true, label: 'The open project' },
]
const PRECEDENCES: { value: Precedence; label: string }[] = [
  { value: 'project', label: 'Keep the project’s values' },
  { value: 'file', label: 'Take the file’s values' },
]

const read = modelReader(props.files)
const missionHours = ref<number>()
const fuzzyDeviates = ref(false)
const joins = ref(false)
const precedence = ref<Precedence>('project')
const imported = shallowRef<OpenPsaImport>()
const faults = shallowRef<Problem[]>([])
const reading = ref(true)

const problemsOf = (thrown: unknown): Problem[] =>
  thrown instanceof InputError ? thrown.problems : [error('unreadable', messageOf(thrown))]

watchEffect(async (onCleanup) => {
  const controller = new AbortController()
  onCleanup(() => controller.abort())
  reading.value = true
  const options = { missionTime: missionHours.value, fuzzyDeviates: fuzzyDeviates.value }
  const outcome = await read(options, controller.signal).catch(problemsOf)
  if (controller.signal.aborted) return
  faults.value = Array.isArray(outcome) ? outcome : []
  if (!Array.isArray(outcome)) imported.value = outcome
  reading.value = false
})
watch(imported, () => importButton.value?.$el.focus(), { once: true, flush: 'post' })

const joining = computed<{ shared: string[]; faults: Problem[] }>(() => {
  if (!joins.value || !imported.value) return { shared: [], faults: [] }
  try {
    return { shared: adoptModels(store.project, imported.value.project, 'project').shared, faults: [] }
  } catch (thrown) {
    return { shared: [], faults: problemsOf(thrown) }
  }
})
const refusals = computed(() => [...faults.value, ...joining.value.faults])
const contents = computed(() => {
  const { models = [], components = [], commonCauses = [] } = imported.value?.project ?? {}
  const gates = new Set(models.flatMap((model) => (model.kind === 'faultTree' ? model.gates.map(({ id }) => id) : [])))
  const groups = commonCauses.length > 0 ? [counted(commonCauses.length, 'common-cause group')] : []
  const parts = [
    counted(models.length, 'fault tree'),
    counted(gates.size, 'gate'),
    counted(components.length, 'component'),
  ]
  return [...parts, ...groups].join(', ')
})
/** The field shows the open project's unit, and Open-PSA counts in hours. */
const missionTime = computed({
  get: () => {
    const hours = missionHours.value ?? imported.value?.project.models.at(0)?.time
    return hours === undefined ? undefined : convertDuration(hours, 'h', store.project.timeUnit)
  },
  set: (time) =>
    (missionHours.value = time === undefined ? undefined : convertDuration(time, store.project.timeUnit, 'h')),
})

function finish(): void {
  if (!imported.value) return
  emit('close', { project: imported.value.project, precedence: joins.value ? precedence.value : undefined })
}
</script>

<template>
  <AppDialog :title="`Import ${label}`" :width="620" @close="emit('close')">
    <div v-if="imported" class="settings stack">
      <p>
        <strong>{{ imported.project.title }}</strong>: {{ contents }}.
      </p>
      <NumberField
        v-if="imported.project.models.length > 0"
        v-model="missionTime"
        label="Mission time"
        quantity="duration"
        :min="0"
        hint="An Open-PSA model does not hold its mission time."
      />
      <SelectField v-if="store.isOpen" v-model="joins" label="Import into" :options="TARGETS" />
      <SelectField
        v-if="joining.shared.length > 0"
        v-model="precedence"
        label="Where ids match"
        :options="PRECEDENCES"
        :hint="`The project already has ${listNames(joining.shared)}.`"
      />
      <div v-if="imported.deviateCount > 0" class="note stack deviates">
        <CheckField v-model="fuzzyDeviates" label="Turn each distribution’s spread into a fuzzy value" />
        <p>
          The model has {{ counted(imported.deviateCount, 'probability distribution') }}.
          {{
            fuzzyDeviates
              ? 'Each becomes a triangle from its 5th percentile through its mean to its 95th; a uniform one, an interval.'
              : 'Each gives only its mean, as a plain number.'
          }}
        </p>
      </div>
    </div>
    <p v-else-if="reading" class="muted">Reading the model…</p>
    <p v-else>The model cannot be imported.</p>
    <ImportProblems class="problems" :problems="[...refusals, ...(imported?.problems ?? [])]" />
    <template #footer>
      <span v-if="reading && imported" class="spacer muted" role="status">Reading…</span>
      <AppButton label="Cancel" autofocus @click="emit('close')" />
      <AppButton
        ref="importButton"
        label="Import"
        tone="primary"
        :disabled="reading || refusals.length > 0"
        @click="finish"
      />
    </template>
  </AppDialog>
</template>

<style scoped>
.settings {
  --label-width: 110px;
  overflow-wrap: anywhere;
}
.deviates {
  gap: 2px;
}
.deviates p {
  padding-left: 19px;
}
.problems {
  max-height: 260px;
}
</style>
