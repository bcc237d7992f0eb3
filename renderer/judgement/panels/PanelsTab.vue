<script setup lang="ts">
import { addExpert, nextExpertName, panelIn, questionsOf, type Question } from '@engine'
import { FileDown, FileUp, Users } from '@lucide/vue'
import { computed, watch } from 'vue'
import { AppButton, CheckField, DataGrid, EmptyState, type CellEdit } from '@/controls'
import { openDialog, runCommand, useProjectStore, useRemembered, useViewStore } from '@/store'
import { applyPanelEdits, panelColumns, seatsOf } from './columns'
import ExpertsDialog from './ExpertsDialog.vue'
import PanelDetail from './PanelDetail.vue'

defineProps<{ id: string }>()
const [store, view] = [useProjectStore(), useViewStore()]
const onlyPanels = useRemembered('panels.only', false)
const hasPanel = ({ component, field }: Question): boolean => panelIn(component[field]) !== undefined
const allQuestions = computed(() => questionsOf(store.project))
const questions = computed(() => (onlyPanels.value ? allQuestions.value.filter(hasPanel) : allQuestions.value))
const seats = computed(() => seatsOf(store.project, allQuestions.value))
const columns = computed(() => panelColumns(store.project, seats.value))
const chosen = computed(() => {
  const item = view.selected
  return (
    questions.value.find(({ component, field }) => component.id === item?.id && field === item.field) ??
    questions.value.find(hasPanel)
  )
})

function select(rows: number[]): void {
  const question = questions.value.at(rows[0] ?? Infinity)
  if (question) view.select({ kind: 'component', id: question.component.id, field: question.field })
}

function edit(edits: CellEdit[]): void {
  store.edit('Enter opinions', (draft) => applyPanelEdits(draft, questions.value, seats.value, edits))
}

const editExperts = (): Promise<unknown> => openDialog(ExpertsDialog)

function addFirstExpert(): Promise<unknown> {
  store.edit('Add expert', (draft) => addExpert(draft, nextExpertName(draft)))
  return editExperts()
}

watch(
  () => view.revealed,
  (item) => item?.kind === 'expert' && editExperts(),
  { immediate: true },
)
</script>

<template>
  <div class="fill">
    <div class="toolbar">
      <AppButton label="Experts…" :icon="Users" tone="quiet" @click="editExperts" />
      <span class="divider" />
      <AppButton
        label="Export questionnaire…"
        :icon="FileDown"
        tone="quiet"
        :disabled="!store.project.experts?.length"
        @click="runCommand('judgement.exportQuestionnaire')"
      />
      <AppButton label="Import answers…" :icon="FileUp" tone="quiet" @click="runCommand('judgement.importAnswers')" />
      <span class="spacer" />
      <CheckField v-model="onlyPanels" label="Only rows with opinions" />
    </div>
    <EmptyState
      v-if="allQuestions.length === 0"
      :icon="Users"
      title="There is nothing to ask about yet"
      text="Add components first. Each of their values then gets a row here."
    >
      <AppButton label="Go to the components" @click="view.openTab('components')" />
    </EmptyState>
    <EmptyState
      v-else-if="seats.length === 0"
      :icon="Users"
      title="Ask the people who know the plant"
      text="Name your experts. Each gets a column, in which a word, a number or a range is their opinion."
    >
      <AppButton label="Add experts" tone="primary" @click="addFirstExpert" />
    </EmptyState>
    <template v-else>
      <div class="grow">
        <DataGrid label="Opinions" :rows="questions" :columns="columns" @edit="edit" @select="select" />
      </div>
      <PanelDetail class="detail" :question="chosen" />
    </template>
  </div>
</template>

<style scoped>
.detail {
  flex: 0 0 clamp(200px, 44%, 360px);
  height: auto;
  min-height: 0;
  border-top: 1px solid var(--border);
}
</style>
