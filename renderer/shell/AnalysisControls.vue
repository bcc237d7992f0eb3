<script setup lang="ts">
import { nameOrId } from '@engine'
import { computed } from 'vue'
import { SegmentedControl, SelectField } from '@/controls'
import { METHODS, useProjectStore, useViewStore } from '@/store'
import TimeField from './models/TimeField.vue'

const [store, view] = [useProjectStore(), useViewStore()]
const scenarios = computed(() =>
  (store.project.scenarios ?? []).map((scenario) => ({ value: scenario.id, label: nameOrId(scenario) })),
)
</script>

<template>
  <div class="row controls">
    <SelectField
      v-if="scenarios.length > 0"
      v-model="view.scenario"
      label="Scenario"
      bare
      class="scenario"
      :class="{ applied: view.scenario !== undefined }"
      :options="[{ value: undefined, label: 'Base case' }, ...scenarios]"
    />
    <div v-if="view.model" class="row">
      <span class="caption" aria-hidden="true">Time</span>
      <TimeField :key="view.model.id" :model="view.model" label="Time" bare class="time" />
    </div>
    <SegmentedControl v-model="view.method" label="Method" :options="METHODS" />
  </div>
</template>

<style scoped>
.controls {
  gap: 12px;
  margin: 0 6px 0 10px;
}
.caption {
  color: var(--text-muted);
  font-size: 12px;
}
.time {
  width: 88px;
}
.scenario {
  width: 140px;
}
.applied :deep(select) {
  border-color: var(--warning);
  background: var(--warning-soft);
}
</style>
