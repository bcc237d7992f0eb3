<script setup lang="ts">
import { computed } from 'vue'
import { TextField } from '@/controls'
import { useProjectStore, useResultsStore } from '@/store'
import ChangeCard from './ChangeCard.vue'
import ComparisonView from './ComparisonView.vue'
import ComponentChooser from './ComponentChooser.vue'
import { editScenario, renameScenario, scenarioIn } from './scenarios'
import StudyLayout from './StudyLayout.vue'

const props = defineProps<{ id: string }>()
const [store, results] = [useProjectStore(), useResultsStore()]
const scenario = computed(() => scenarioIn(store.project, props.id))
const cases = computed(() => [{ kind: 'scenario', id: props.id } as const])
const problems = computed(() => results.problemsOf(cases.value[0]))

function setNotes(notes: string): void {
  editScenario(props.id, 'Change notes', (draft) => (notes.trim() ? (draft.notes = notes) : delete draft.notes))
}

function addChange(component: string): void {
  editScenario(props.id, 'Add to scenario', ({ changes }) => changes.push({ component }))
}
</script>

<template>
  <StudyLayout v-if="scenario">
    <template #settings>
      <TextField
        label="Name"
        :model-value="scenario.name"
        :placeholder="id"
        @update:model-value="renameScenario(id, $event)"
      />
      <TextField label="Notes" multiline :model-value="scenario.notes" @update:model-value="setNotes" />
      <h2 class="section-title">Changes from the base</h2>
      <ChangeCard
        v-for="(change, index) in scenario.changes"
        :key="`${index} ${change.component}`"
        :scenario="id"
        :index="index"
        :change="change"
      />
      <ComponentChooser :taken="scenario.changes.map(({ component }) => component)" @choose="addChange" />
      <p v-for="{ message, severity } in problems" :key="message" class="note" :class="severity">{{ message }}</p>
      <p class="muted small">
        Type a new value, or a factor such as <code>x0.5</code> that follows the base. On the command line:
        <code>--scenario {{ id }}</code>
      </p>
    </template>
    <template #default="{ model }"><ComparisonView :model="model" :cases="cases" /></template>
  </StudyLayout>
</template>
