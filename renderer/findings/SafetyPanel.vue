<script setup lang="ts">
import { silInWords, silIsDoubtful, silLabel } from '@engine'
import { computed } from 'vue'
import { EmptyState, LinePlot, ResultFrame } from '@/controls'
import { showNumber, useAnalysis, useResultsStore } from '@/store'
import { bandText, messagesOf } from './format'
import PanelNotes from './PanelNotes.vue'
import SilScale from './SilScale.vue'
import { lineOf } from './timeSeries'

const { answer } = useResultsStore()
const average = computed(() => answer.result?.measures?.averageFailureProbability)
const curve = useAnalysis(() => (answer.result?.sil ? { parts: ['overTime'] } : undefined))
const sawTooth = computed(() => curve.result?.overTime?.find(({ measure }) => measure === 'failureProbability'))
</script>

<template>
  <ResultFrame v-slot="{ result }" :live="answer">
    <template v-if="average && result.sil">
      <div class="safety grow">
        <div class="verdict stack scroll" tabindex="0" role="group" aria-label="Safety integrity">
          <p class="row">
            <strong class="level">{{ silLabel(result.sil.supported) }}</strong>
            <span class="grow">
              PFDavg <strong class="number">{{ showNumber(average.nominal) }}</strong>
              <span v-if="bandText(average)" class="band muted number small">band {{ bandText(average) }}</span>
            </span>
          </p>
          <SilScale :average="average" :supported="result.sil.supported" />
          <p :class="{ 'warning-text': silIsDoubtful(result) }">{{ silInWords(result) }}</p>
          <p class="muted small">
            IEC 61508, low demand. A claim also needs its architectural constraints and systematic capability.
          </p>
        </div>
        <ResultFrame :live="curve">
          <LinePlot
            v-if="sawTooth"
            label="Probability of failure on demand over time"
            :x-label="`Time (${result.timeUnit})`"
            y-label="PFD"
            :series="[lineOf(sawTooth)]"
            :marks="[{ label: 'PFDavg', y: average.nominal }]"
          />
        </ResultFrame>
      </div>
      <PanelNotes :messages="messagesOf(curve.result, 'curve-thinned')" />
    </template>
    <EmptyState
      v-else
      title="No PFDavg"
      :text="messagesOf(result, 'part-left-out')[0] ?? 'No proof-tested component takes part in this model.'"
    />
  </ResultFrame>
</template>

<style scoped>
.safety {
  display: grid;
  grid-template: minmax(0, 1fr) / 310px minmax(0, 1fr);
}
.verdict {
  gap: 6px;
  padding: 8px 12px;
  border-right: 1px solid var(--border);
}
.level {
  margin-right: 8px;
  font-size: 22px;
  font-weight: 600;
  white-space: nowrap;
}
.band {
  display: block;
  line-height: 1.2;
}
</style>
