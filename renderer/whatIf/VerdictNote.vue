<script setup lang="ts">
import { verdictInWords, type Verdict } from '@engine'
import { computed } from 'vue'
import { TONES } from './tones'

const props = defineProps<{ verdict: Verdict }>()
const text = computed(() => verdictInWords(props.verdict).replace(/α = (\S+) /, 'α\u00a0=\u00a0$1\u00a0'))
</script>

<template>
  <span
    class="note"
    :class="verdict.doubtful ? 'warning' : TONES[verdict.outcome]"
    title="α grades plausibility: the whole band is at 0, and the most plausible values are at the top."
  >
    {{ text }}
  </span>
</template>

<style scoped>
.note {
  display: inline-block;
  padding: 1px 7px;
  overflow-wrap: normal;
  text-align: left;
}
</style>
