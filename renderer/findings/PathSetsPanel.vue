<script setup lang="ts">
import { EmptyState, ResultFrame } from '@/controls'
import { useAnalysis, useRemembered } from '@/store'
import { messagesOf } from './format'
import MinimalSetsView from './MinimalSetsView.vue'
import PanelNotes from './PanelNotes.vue'

const listed = useRemembered('findings.pathSets.listed', 100)
const live = useAnalysis(() => ({ parts: ['pathSets'], cutSets: listed.value, method: 'exact' }))
</script>

<template>
  <ResultFrame v-slot="{ result }" :live="live">
    <MinimalSetsView
      v-if="result.pathSets && result.pathSets.count !== '0'"
      v-model:listed="listed"
      kind="path"
      :sets="result.pathSets"
    />
    <EmptyState
      v-else
      title="No path sets"
      :text="messagesOf(result, 'not-applicable')[0] ?? 'The system is failed whatever its components do.'"
    />
    <PanelNotes :messages="messagesOf(result, 'part-left-out')" />
  </ResultFrame>
</template>
