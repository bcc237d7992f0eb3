<script setup lang="ts">
import type { AnalysisResult, Measure } from '@engine'
import { AlphaTable, FuzzyPlot } from '@/controls'

/** A measure's plot beside its α table. `title` has the unit. */
defineProps<{ title: string; measure: Measure; result: AnalysisResult }>()
</script>

<template>
  <div class="measure grow">
    <div class="plot fill">
      <FuzzyPlot :label="title" :series="[{ label: title, measure }]" :two-shapes="result.twoShapes" :x-label="title" />
    </div>
    <AlphaTable
      :label="title"
      :measures="[{ label: title, measure }]"
      :two-shapes="result.twoShapes"
      :parameters="result.parameters"
    />
  </div>
</template>

<style scoped>
.measure {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 6fr);
}
.plot {
  border-right: 1px solid var(--border);
}
</style>
