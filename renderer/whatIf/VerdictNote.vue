<script setup lang="ts">
import { verdictInWords, type Verdict } from '@engine'

defineProps<{ verdict: Verdict }>()
const TONES = { met: 'success', missed: 'error', undecided: 'warning' }
</script>

<template>
  <span
    class="note"
    :class="TONES[verdict.outcome]"
    title="α grades plausibility: the whole band is at 0, and the most plausible values are at the top."
  >
    {{ verdictInWords(verdict) }}
  </span>
</template>

<style scoped>
.note {
  display: inline-block;
  padding: 1px 7px;
  overflow-wrap: normal;
}
</style>
