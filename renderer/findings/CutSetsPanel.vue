<script setup lang="ts">
import { atTime } from '@engine'
import { EmptyState, ResultFrame } from '@/controls'
import { useAnalysis, useRemembered } from '@/store'
import { messagesOf } from './format'
import MinimalSetsView from './MinimalSetsView.vue'
import PanelNotes from './PanelNotes.vue'

const listed = useRemembered('findings.cutSets.listed', 100)
const live = useAnalysis(() => ({ parts: ['cutSets'], cutSets: listed.value, method: 'exact' }))
</script>

<template>
  <ResultFrame v-slot="{ result }" :live="live">
    <MinimalSetsView
      v-if="result.cutSets && result.cutSets.count !== '0'"
      v-model:listed="listed"
      kind="cut"
      :sets="result.cutSets"
      :single-points="result.cutSets.singlePoints"
      :when="atTime(result)"
    />
    <EmptyState v-else title="No cut sets" text="No combination of failures leads to the top event." />
    <PanelNotes :messages="messagesOf(result, 'negated-events-dropped', 'part-left-out')" />
  </ResultFrame>
</template>
