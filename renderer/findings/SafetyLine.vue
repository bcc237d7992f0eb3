<script setup lang="ts">
import { silInWords, silIsDoubtful, silLabel, type AnalysisResult, type Model } from '@engine'
import { useViewStore } from '@/store'

defineProps<{ model: Model; result: AnalysisResult }>()
const view = useViewStore()
</script>

<template>
  <p
    v-if="result.sil"
    class="note row"
    :class="{ warning: silIsDoubtful(result) || result.sil.best > result.sil.supported }"
    :title="silInWords(result)"
  >
    <button type="button" class="link" @click="view.showPanel('safety')">
      <strong>Supports {{ silLabel(result.sil.supported) }}</strong>
    </button>
    <span v-if="silIsDoubtful(result)">(doubtful: use Exact)</span>
    <span v-else-if="result.sil.best > result.sil.supported">(the band straddles a limit)</span>
  </p>
</template>
