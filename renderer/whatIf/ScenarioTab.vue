<script setup lang="ts">
import { placeKey } from '@engine'
import { computed, nextTick } from 'vue'
import { TextField } from '@/controls'
import { useProjectStore, useResultsStore } from '@/store'
import ChangeCard from './ChangeCard.vue'
import ChangeChooser from './ChangeChooser.vue'
import ComparisonView from './ComparisonView.vue'
import { editScenario, renameScenario, scenarioIn } from './scenarios'
import StudyLayout from './StudyLayout.vue'
import ValueChangeCard from './ValueChangeCard.vue'

const props = defineProps<{ id: string }>()
const [store, results] = [useProjectStore(), useResultsStore()]
const scenario = computed(() => scenarioIn(store.project, props.id))
const cases = computed(() => [{ kind: 'scenario', id: props.id } as const])
/** Errors stand at their fields, and above the comparison that they stop. */
const warnings = computed(() => results.problemsOf(cases.value[0]).filter(({ severity }) => severity === 'warning'))

function setNotes(notes: string): void {
  editScenario(props.id, 'Change notes', (draft) => (notes.trim() ? (draft.notes = notes) : delete draft.notes))
}

async function enterCard(title: string): Promise<void> {
  await nextTick()
  const cards = [...document.querySelectorAll('#tab-content [role=group]')]
  cards
    .findLast((card) => card.getAttribute('aria-label') === title)
    ?.querySelector<HTMLElement>('input, select')
    ?.focus()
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
      <ValueChangeCard
        v-for="(change, index) in scenario.values"
        :key="`${index} ${placeKey(change)}`"
        :scenario="id"
        :index="index"
        :change="change"
      />
      <ChangeChooser :scenario="scenario" @added="enterCard" />
      <p v-for="{ message } in warnings" :key="message" class="note warning">{{ message }}</p>
      <p class="muted small">
        Type a new value, or a factor such as <code>x0.5</code> that follows the base. On the command line:
        <code>--scenario {{ id }}</code>
      </p>
    </template>
    <template #default="{ model }"><ComparisonView :model="model" :cases="cases" /></template>
  </StudyLayout>
</template>

<style scoped>
code {
  display: inline-block;
}
</style>
