<script setup lang="ts">
import { answerInWords } from '@engine'
import { ResultFrame } from '@/controls'
import { useResultsStore, useViewStore } from '@/store'

const [view, results] = [useViewStore(), useResultsStore()]
</script>

<template>
  <section class="fill" aria-label="Answer" data-region>
    <div class="pane-title row"><h2 class="section-title">Answer</h2></div>
    <ResultFrame v-slot="{ result }" :live="results.answer" class="grow">
      <p v-if="view.model" class="padded">{{ answerInWords(result, view.model) }}</p>
    </ResultFrame>
  </section>
</template>
