<script setup lang="ts">
import type { Problem } from '@engine'
import { CircleAlert, CircleCheck, TriangleAlert } from '@lucide/vue'
import { ref } from 'vue'
import { EmptyState } from '@/controls'
import { useResultsStore, useViewStore } from '@/store'
import { moveFocus } from './rovingFocus'

const BATCH = 200
const [results, view] = [useResultsStore(), useViewStore()]
const shown = ref(BATCH)
const go = ({ item }: Problem): void => item && view.reveal(item)
</script>

<template>
  <EmptyState v-if="results.problems.length === 0" :icon="CircleCheck" title="No problems" />
  <ul v-else class="problems fill scroll" aria-label="Problems" @keydown="moveFocus($event, 'button', 'column')">
    <li v-for="(problem, index) in results.problems.slice(0, shown)" :key="problem.message">
      <button type="button" :tabindex="index === 0 ? 0 : -1" @click="go(problem)">
        <component
          :is="problem.severity === 'error' ? CircleAlert : TriangleAlert"
          :class="`${problem.severity}-text`"
        />
        <span class="visually-hidden">{{ problem.severity }}:</span>
        {{ problem.message }}
      </button>
    </li>
    <li v-if="results.problems.length > shown">
      <button type="button" class="muted" tabindex="-1" @click="shown += BATCH">
        Show more of the other {{ results.problems.length - shown }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
.problems {
  margin: 0;
  padding: 4px 0;
  list-style: none;
}
button {
  position: relative;
  display: flex;
  gap: 8px;
  width: 100%;
  padding: 4px 12px;
  border: 0;
  background: none;
  text-align: left;
  overflow-wrap: anywhere;
  cursor: pointer;
}
button:hover {
  background: var(--hover);
}
.lucide {
  margin-top: 2px;
}
</style>
