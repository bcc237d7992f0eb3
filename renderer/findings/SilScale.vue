<script setup lang="ts">
import { SIL_LIMITS, wholeBand, type Measure } from '@engine'
import { computed } from 'vue'

/** PFDavg and its band on the levels of IEC 61508, each of which is one decade. */
const props = defineProps<{ average: Measure; supported: number }>()
const levels = [...SIL_LIMITS.map(({ level }) => level), 0]

function place(probability: number): number {
  return 100 * Math.min(1, Math.max(0, 1 + Math.log10(probability) / levels.length))
}

const band = computed(() => {
  const { low, high } = wholeBand(props.average) ?? { low: props.average.nominal, high: props.average.nominal }
  return { left: `${place(low)}%`, right: `${100 - place(high)}%` }
})
</script>

<template>
  <div class="scale small" aria-hidden="true">
    <span v-for="level in levels" :key="level" class="level" :class="{ supported: level === supported }">
      {{ level === 0 ? 'none' : `SIL ${level}` }}
    </span>
    <span class="band" :style="band" />
    <span class="nominal" :style="{ left: `${place(average.nominal)}%` }" />
  </div>
</template>

<style scoped>
.scale {
  position: relative;
  display: flex;
  flex: none;
  border: 1px solid var(--border-strong);
  border-radius: 4px;
}
.level {
  flex: 1;
  padding-bottom: 13px;
  color: var(--text-muted);
  text-align: center;
}
.level:not(:first-child) {
  box-shadow: inset 1px 0 var(--border-strong);
}
.supported {
  background: var(--accent-soft);
  color: var(--text);
  font-weight: 600;
}
.band,
.nominal {
  position: absolute;
  border-radius: 3px;
}
.band {
  bottom: 4px;
  height: 6px;
  background: var(--series-1);
}
.nominal {
  bottom: 1px;
  width: 2px;
  height: 12px;
  margin-left: -1px;
  background: var(--text);
}
</style>
