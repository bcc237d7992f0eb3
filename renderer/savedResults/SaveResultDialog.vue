<script setup lang="ts">
import { answerInWords, modelTitle, type AnalysisResult } from '@engine'
import { computed, ref, useId } from 'vue'
import { AppButton, AppDialog, ResultFrame } from '@/controls'
import { useAnalysis, useProjectStore, useResultsStore, useViewStore } from '@/store'

const emit = defineEmits<{ close: [answer?: { name: string; notes: string; result: AnalysisResult }] }>()
const [store, view, { answer }] = [useProjectStore(), useViewStore(), useResultsStore()]
const id = useId()
const name = ref(`${view.model ? modelTitle(view.model) : 'Result'} ${(store.project.savedResults?.length ?? 0) + 1}`)
const notes = ref('')

// Found while the name is typed. On a large model they may take long, and the answer can be saved without them.
const findings = useAnalysis(() =>
  view.model?.kind === 'markov' ? undefined : { parts: ['cutSets', 'importance', 'lambdaTau'] },
)
const canSave = computed(() => answer.status === 'done' && name.value.trim() !== '')

function save(): void {
  if (!canSave.value || !answer.result) return
  const { cutSets, importance, lambdaTau } = findings.result ?? {}
  const result = { ...answer.result, cutSets, importance, lambdaTau }
  emit('close', { name: name.value.trim(), notes: notes.value.trim(), result })
}
</script>

<template>
  <AppDialog title="Save result" :width="480" @close="emit('close')" @submit="save">
    <ResultFrame v-slot="{ result }" :live="answer" class="answer">
      <p v-if="view.model" class="note">{{ answerInWords(result, view.model) }}</p>
    </ResultFrame>
    <label :for="`${id}-name`">Name</label>
    <input :id="`${id}-name`" v-model="name" class="input" autocomplete="off" />
    <label :for="`${id}-notes`">Notes</label>
    <textarea :id="`${id}-notes`" v-model="notes" class="input" rows="2" />
    <p class="small muted" role="status">
      It is kept in the project with all the inputs that gave it.
      <template v-if="findings.status === 'running'"
        >Cut sets and importance are still being found; save now to leave them out.</template
      >
      <template v-else-if="findings.status === 'done'">Cut sets and importance are included.</template>
      <template v-else-if="findings.status === 'failed'"
        >Cut sets and importance could not be found, and are left out.</template
      >
    </p>
    <template #footer>
      <AppButton label="Cancel" @click="emit('close')" />
      <AppButton label="Save result" tone="primary" type="submit" :disabled="!canSave" />
    </template>
  </AppDialog>
</template>

<style scoped>
.answer {
  height: auto;
}
</style>
