<script setup lang="ts">
import { useResultsStore, useViewStore } from '@/store'
import { ResultFrame } from '@/controls'
import MeasureTables from './MeasureTables.vue'

const [view, results] = [useViewStore(), useResultsStore()]
</script>

<template>
  <ResultFrame v-slot="{ result }" :live="results.answer">
    <MeasureTables v-if="view.model" :model="view.model" :result="result" />
  </ResultFrame>
</template>
