<script setup lang="ts" generic="Output">
import type { Live } from '@/store/jobs'
import { useViewStore } from '@/store/view'
import AppButton from './AppButton.vue'
import EmptyState from './EmptyState.vue'

/** Shows a live result through its slot, dimmed while it is stale; or else the progress, or why there is none. */
defineProps<{ live: Live<Output> }>()
defineSlots<{ default(props: { result: Output }): unknown }>()
const view = useViewStore()
const MOST_ERRORS = 3
</script>

<template>
  <div class="result-frame fill" :aria-busy="live.status === 'running'">
    <div v-if="live.result !== undefined" class="fill grow" :class="{ stale: live.stale }">
      <slot :result="live.result" />
    </div>
    <div v-else-if="live.errors.length > 0" class="stack padded scroll" :class="{ stale: live.status === 'running' }">
      <p><strong>No answer yet</strong></p>
      <template v-for="{ message, item } in live.errors.slice(0, MOST_ERRORS)" :key="message">
        <button v-if="item" type="button" class="note error fault" @click="view.reveal(item)">{{ message }}</button>
        <p v-else class="note error">{{ message }}</p>
      </template>
      <button v-if="live.errors.length > MOST_ERRORS" type="button" class="link" @click="view.showPanel('problems')">
        Show all {{ live.errors.length }} problems
      </button>
      <div v-if="live.errors[0].code === 'engine'"><AppButton label="Try again" @click="live.retry()" /></div>
    </div>
    <EmptyState v-else-if="live.status === 'idle'" title="Nothing to analyse" text="Add a model to see its answer." />
    <div v-if="live.status === 'running'" key="running" class="state row small late">
      <progress :value="live.progress?.fraction" aria-label="Progress" />
      <span class="truncate">{{ live.stale ? 'Out of date · ' : '' }}{{ live.progress?.stage ?? 'Calculating' }}</span>
      <button type="button" class="link" @click="live.cancel()">Cancel</button>
    </div>
    <div v-else-if="live.status === 'cancelled'" class="state row small">
      {{ live.stale ? 'Out of date · cancelled' : 'Cancelled' }}
      <button type="button" class="link" @click="live.retry()">Resume</button>
    </div>
  </div>
</template>

<style scoped>
.result-frame {
  position: relative;
}
.fault {
  border: 0;
  text-align: left;
  cursor: pointer;
}
.state {
  position: absolute;
  z-index: 5;
  top: 40px;
  left: 50%;
  max-width: 94%;
  padding: 4px 12px;
  transform: translateX(-50%);
  border: 1px solid var(--border);
  border-radius: 14px;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  white-space: nowrap;
}
.late {
  animation: hidden-at-first 0.4s;
}
progress {
  flex: none;
  width: 48px;
  accent-color: var(--accent);
}
@keyframes hidden-at-first {
  from,
  to {
    visibility: hidden;
  }
}
</style>
