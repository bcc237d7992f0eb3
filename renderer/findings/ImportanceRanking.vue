<script setup lang="ts">
import { improveFirst, measureFirst, type AnalysisResult, type Importance } from '@engine'
import { Ruler, Wrench } from '@lucide/vue'
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { BarPlot } from '@/controls'
import { useProjectStore } from '@/store'
import { useEventNames } from './events'
import type { RankingInfo } from './importanceMeasures'

const props = defineProps<{ result: AnalysisResult; rows: readonly Importance[]; ranking: RankingInfo }>()
const emit = defineEmits<{ select: [row: Importance] }>()
const [AXIS_HEIGHT, BAR_HEIGHT, LEAST_BARS] = [44, 16, 4]

const [store, nameOf] = [useProjectStore(), useEventNames()]
const { height } = useElementSize(useTemplateRef('plot'))
const bars = computed(() =>
  props.rows.slice(0, Math.max(LEAST_BARS, Math.floor((height.value - AXIS_HEIGHT) / BAR_HEIGHT))).map((row) => ({
    label: [row.id, nameOf(row.id)].filter(Boolean).join(' · '),
    value: row[props.ranking.key] ?? 0,
  })),
)
const axisTitle = computed(() => {
  const { length } = props.rows
  return bars.value.length < length
    ? `${props.ranking.title}: first ${bars.value.length} of ${length}`
    : props.ranking.title
})
const unbroken = (sentence?: string): string | undefined => sentence?.replace(' %', '\u00a0%')
const improve = computed(() => unbroken(improveFirst(props.result, store.project)))
const measure = computed(() => unbroken(measureFirst(props.result, store.project)))
</script>

<template>
  <div class="ranking grow">
    <div ref="plot" class="fill">
      <BarPlot
        label="Events ranked by importance"
        :bars="bars"
        :x-label="axisTitle"
        @select="emit('select', rows[$event])"
      />
    </div>
    <div class="advice stack scroll" tabindex="0" role="group" aria-label="What to do first">
      <p>
        <Wrench aria-hidden="true" />
        <span v-if="improve">{{ improve }}</span>
        <span v-else class="muted">No one improvement lowers the probability of failure.</span>
      </p>
      <p>
        <Ruler aria-hidden="true" />
        <span v-if="measure">{{ measure }}</span>
        <span v-else class="muted">Give values a range, such as 2e-4 ±30%, to learn where better data pays.</span>
      </p>
    </div>
  </div>
</template>

<style scoped>
.ranking {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 6fr) minmax(0, 5fr);
}
.advice {
  padding: 10px 12px;
  border-left: 1px solid var(--border);
}
p {
  display: flex;
  gap: 8px;
  overflow-wrap: anywhere;
}
.lucide {
  margin-top: 2px;
  color: var(--accent);
}
</style>
