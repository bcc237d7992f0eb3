<script setup lang="ts">
import { capitalised, COMPONENT_FIELDS, counted, isError, type ComponentChange, type TableChoices } from '@engine'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { AppButton, AppDialog, CheckField, EmptyState, ResultTable, type ResultColumn } from '@/controls'
import { useJob, useProjectStore, useResultsStore } from '@/store'
import ImportProblems from '../ImportProblems.vue'
import { changeText, outcomeOf, summaryOf } from './changeText'
import ColumnMappings from './ColumnMappings.vue'
import ReadingChoices from './ReadingChoices.vue'

const props = defineProps<{ name: string; bytes: Uint8Array }>()
const emit = defineEmits<{ close: [changes?: ComponentChange[]] }>()
const [store, results] = [useProjectStore(), useResultsStore()]
const choices = shallowRef<TableChoices>({})
const importButton = useTemplateRef('importButton')
const skipFaults = ref(false)

const job = useJob('previewTable', () => ({ bytes: props.bytes, choices: choices.value, project: results.inputs }))
/** The last that could be made, so that a choice which makes the file unreadable can be taken back. */
const preview = shallowRef(job.result)
watch(
  () => job.result,
  (result) => (preview.value = result ?? preview.value),
)

const problems = computed(() => job.result?.problems ?? job.errors)
const faultCount = computed(() => problems.value.filter(isError).length)
const changes = computed(() => job.result?.changes ?? [])
const effective = computed(() => changes.value.filter((change) => outcomeOf(change) !== 'unchanged'))
/** Changes to what the project has need the closest look, so they come first. */
const listed = computed(() =>
  ['changed', 'added', 'unchanged'].flatMap((outcome) => changes.value.filter((one) => outcomeOf(one) === outcome)),
)
const canImport = computed(
  () => job.status === 'done' && effective.value.length > 0 && (faultCount.value === 0 || skipFaults.value),
)
watch(preview, () => importButton.value?.$el.focus(), { once: true, flush: 'post' })
const status = computed(() => {
  if (job.status === 'running') return 'Reading…'
  const faults = faultCount.value > 0 ? counted(faultCount.value, 'fault') : ''
  return [summaryOf(changes.value), faults].filter(Boolean).join(', ')
})

const columns: ResultColumn<ComponentChange>[] = [
  { key: 'outcome', title: 'Will be', value: (change) => capitalised(outcomeOf(change)) },
  { key: 'id', title: 'Id', value: ({ after }) => after.id },
  { key: 'name', title: 'Name', value: ({ after }) => after.name },
  { key: 'kind', title: 'Kind', value: ({ after }) => COMPONENT_FIELDS[after.kind]?.label },
  { key: 'values', title: 'Values', value: (change) => changeText(change, store.project) },
]

const choose = (changed: TableChoices): void => void (choices.value = { ...choices.value, ...changed })
</script>

<template>
  <AppDialog :title="`Import ${name}`" :width="preview || job.status === 'running' ? 1080 : 520" @close="emit('close')">
    <div v-if="preview" class="body stack" :aria-busy="job.status === 'running'">
      <ReadingChoices :preview="preview" :choices="choices" @choose="choose" />
      <ColumnMappings
        v-if="preview.columns.length > 0"
        :columns="choices.columns ?? preview.columns"
        :sample="preview.sample"
        @change="choose({ columns: $event })"
      />
      <ImportProblems class="problems" :class="{ stale: job.stale, alone: listed.length === 0 }" :problems="problems" />
      <div v-if="listed.length > 0" class="grow changes" :class="{ stale: job.stale }">
        <ResultTable label="Changes" :rows="listed" :columns="columns">
          <template #cell-outcome="{ row }">
            <span class="badge" :class="{ added: 'accent', changed: 'warning', unchanged: '' }[outcomeOf(row)]">
              {{ capitalised(outcomeOf(row)) }}
            </span>
          </template>
        </ResultTable>
      </div>
      <EmptyState
        v-else-if="
          problems.some(({ code }) => code === 'no-header' || code === 'no-id-column') && preview.columns.length > 0
        "
        title="Say what each column holds"
        text="Choose it under the column’s letter; one must be the id. If the table has no header, set the header row to 0."
      />
    </div>
    <ImportProblems v-else-if="job.status === 'failed'" :problems="problems" />
    <div v-else class="body"><EmptyState title="Reading the table…" /></div>
    <template #footer>
      <span class="spacer" role="status">{{ status }}</span>
      <CheckField
        v-if="faultCount > 0 && effective.length > 0"
        v-model="skipFaults"
        class="skip"
        label="Leave out the rows that have faults"
      />
      <AppButton label="Cancel" autofocus @click="emit('close')" />
      <AppButton
        ref="importButton"
        label="Import"
        tone="primary"
        :disabled="!canImport"
        @click="emit('close', changes)"
      />
    </template>
  </AppDialog>
</template>

<style scoped>
.body {
  flex: none;
  height: clamp(420px, 100vh - 160px, 760px);
}
.problems:not(.alone) {
  flex: none;
  max-height: 104px;
}
.changes {
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.skip {
  margin-right: 12px;
}
</style>
