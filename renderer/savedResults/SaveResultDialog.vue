<script setup lang="ts">
import { answerInWords, modelTitle, type AnalysisResult } from '@engine'
import { computed, ref, useId } from 'vue'
import { AppButton, AppDialog } from '@/controls'
import { useAnalysis, useProjectStore, useResultsStore, useViewStore } from '@/store'

const MOST_STATES = 100
const ABOUT_FINDINGS: Partial<Record<string, string>> = {
  running: 'are still being found; save now to leave them out.',
  done: 'are included.',
  failed: 'could not be found, and are left out.',
}

const emit = defineEmits<{ close: [answer?: { name: string; notes: string; result: AnalysisResult }] }>()
const [store, view, { answer }] = [useProjectStore(), useViewStore(), useResultsStore()]
const id = useId()
const name = ref(`${view.model ? modelTitle(view.model) : 'Result'} ${(store.project.savedResults?.length ?? 0) + 1}`)
const notes = ref('')

// Found while the name is typed. On a large model they may take long, and the answer can be saved without them.
const findings = useAnalysis(() => {
  if (view.model?.kind !== 'markov') return { parts: ['cutSets', 'importance', 'lambdaTau'] }
  return view.model.states.length <= MOST_STATES ? { parts: ['states'], alphas: [0] } : undefined
})
const aboutFindings = computed(() => {
  const progress = ABOUT_FINDINGS[findings.status]
  return progress && `${view.model?.kind === 'markov' ? 'State probabilities' : 'Cut sets and importance'} ${progress}`
})
const canSave = computed(() => answer.status === 'done' && name.value.trim() !== '')

function save(): void {
  if (!canSave.value || !answer.result) return
  const { cutSets, importance, lambdaTau, states } = (findings.status === 'done' && findings.result) || {}
  const result = { ...answer.result, cutSets, importance, lambdaTau, states }
  emit('close', { name: name.value.trim(), notes: notes.value.trim(), result })
}
</script>

<template>
  <AppDialog title="Save result" :width="480" @close="emit('close')" @submit="save">
    <p v-if="answer.status === 'done' && answer.result && view.model" class="note">
      {{ answerInWords(answer.result, view.model) }}
    </p>
    <p v-else-if="answer.status === 'running'" class="note">The answer is being worked out…</p>
    <p v-else class="note error">There is no answer to save. {{ answer.errors[0]?.message }}</p>
    <label :for="`${id}-name`">Name</label>
    <input :id="`${id}-name`" v-model="name" class="input" autocomplete="off" />
    <label :for="`${id}-notes`">Notes</label>
    <textarea :id="`${id}-notes`" v-model="notes" class="input" rows="2" />
    <p class="small muted" role="status">
      It is kept in the project with all the inputs that gave it. {{ aboutFindings }}
    </p>
    <template #footer>
      <AppButton label="Cancel" @click="emit('close')" />
      <AppButton label="Save result" tone="primary" type="submit" :disabled="!canSave" />
    </template>
  </AppDialog>
</template>
