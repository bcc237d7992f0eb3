<script setup lang="ts">
import { modelTitle } from '@engine'
import { computed } from 'vue'
import { CommandButton, EmptyState, ResultFrame, SelectField } from '@/controls'
import { useProjectStore, useResultsStore, useViewStore } from '@/store'
import AnswerSummary from './AnswerSummary.vue'

const [store, view, results] = [useProjectStore(), useViewStore(), useResultsStore()]
const models = computed(() => store.project.models.map((model) => ({ value: model.id, label: modelTitle(model) })))
</script>

<template>
  <section class="answer fill" aria-label="Answer" tabindex="-1" data-region>
    <div class="pane-title row">
      <h2 class="section-title spacer">Answer</h2>
      <span v-if="view.scenario !== undefined" class="badge warning">Scenario</span>
      <SelectField
        v-if="view.modelId !== undefined && models.length > 1"
        class="model"
        label="Model to answer for"
        bare
        :model-value="view.modelId"
        :options="models"
        @update:model-value="view.chooseModel"
      />
      <CommandButton v-if="view.model" class="help" command="help.answer" icon-only />
    </div>
    <ResultFrame v-if="view.model" v-slot="{ result }" :live="results.answer" class="grow">
      <AnswerSummary :model="view.model" :result="result" />
    </ResultFrame>
    <EmptyState
      v-else
      class="grow"
      title="No model yet"
      text="A model says how failures combine. Its answer appears here and follows every edit."
    >
      <CommandButton command="model.new.faultTree" label="Fault tree" tone="plain" />
      <CommandButton command="model.new.blockDiagram" label="Block diagram" tone="plain" />
      <CommandButton command="model.new.markov" label="Markov" tone="plain" />
    </EmptyState>
  </section>
</template>

<style scoped>
.answer {
  background: var(--surface);
}
.help {
  --control-height: 24px;
  color: var(--text-muted);
}
.model {
  --control-height: 24px;
  max-width: 180px;
  font-size: 12px;
}
</style>
