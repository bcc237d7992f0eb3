<script setup lang="ts">
import { silInWords, silLabel, type AnalysisResult, type Model } from '@engine'
import { useViewStore } from '@/store'

defineProps<{ model: Model; result: AnalysisResult }>()
const view = useViewStore()
</script>

<template>
  <p v-if="result.sil" class="note" :class="{ warning: result.sil.best > result.sil.supported }">
    <button type="button" class="link" title="Show the Safety panel" @click="view.showPanel('safety')">
      <strong>{{ silLabel(result.sil.supported) }}</strong></button
    >. {{ silInWords(result) }}
  </p>
</template>
