<script setup lang="ts">
import { EmptyState, ResultFrame } from '@/controls'
import { useAnalysis } from '@/store'
import { messagesOf } from './format'
import ImportanceView from './ImportanceView.vue'
import PanelNotes from './PanelNotes.vue'

const live = useAnalysis(() => ({ parts: ['importance'] }))
</script>

<template>
  <ResultFrame v-slot="{ result }" :live="live">
    <ImportanceView v-if="result.importance?.length" :result="result" :rows="result.importance" />
    <EmptyState v-else title="Nothing to rank" text="The model has no components that can fail." />
    <PanelNotes :messages="messagesOf(result, 'part-left-out', 'importance-approximate')" />
  </ResultFrame>
</template>
