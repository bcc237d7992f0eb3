<script setup lang="ts">
import type { AnalysisResult, Model } from '@engine'
import { computed } from 'vue'
import { useViewStore } from '@/store'

const props = defineProps<{ model: Model; result: AnalysisResult }>()
const view = useViewStore()
const firstSentence = computed(() => props.result.methodGap?.explanation.split(/(?<=\.) /)[0])
</script>

<template>
  <p v-if="firstSentence" class="note" :class="{ warning: result.method === 'classic' }">
    {{ firstSentence }}
    <button type="button" class="link" @click="view.showPanel('markov.fuzzyNumber')">See why</button>
  </p>
</template>
