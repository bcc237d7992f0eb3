<script setup lang="ts">
import { comparisonRows, targetInWords, type ComparedCase, type MeasureName, type Model } from '@engine'
import { computed } from 'vue'
import { useProjectStore } from '@/store'
import VerdictNote from './VerdictNote.vue'

const props = defineProps<{ cases: readonly ComparedCase[]; model: Model; plotted: MeasureName }>()
const emit = defineEmits<{ plot: [measure: MeasureName] }>()
const store = useProjectStore()
const rows = computed(() => comparisonRows(props.cases, store.project.settings))
const judged = computed(() => props.cases.find(({ verdict }) => verdict)?.result)
const basis = computed(() => props.cases.find(({ outage }) => outage)?.outage?.basis)
</script>

<template>
  <div class="scroll">
    <table class="table" aria-label="Measures in each case">
      <thead>
        <tr>
          <th scope="col">Nominal and whole band</th>
          <th v-for="({ label }, index) in cases" :key="index" scope="col" class="number">{{ label }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-if="model.target && judged">
          <th scope="row">{{ targetInWords(model.target, judged) }}</th>
          <td v-for="({ verdict }, index) in cases" :key="index" class="verdict">
            <VerdictNote v-if="verdict" :verdict="verdict" />
          </td>
        </tr>
        <tr v-for="{ key, label, cells } in rows" :key="key">
          <th scope="row">
            <template v-if="key === 'downtime' || key === 'cost'">
              {{ label }}
              <div v-if="key === 'downtime'" class="muted small">from {{ basis }}</div>
            </template>
            <button
              v-else
              type="button"
              class="link"
              title="Plot this measure"
              :aria-pressed="key === plotted"
              @click="emit('plot', key)"
            >
              {{ label }}
            </button>
          </th>
          <td v-for="(cell, index) in cells" :key="index" class="number">
            <div>
              <span v-if="cell?.change" class="change small" :class="cell.trend ?? 'muted'">
                {{ cell.change }}<span v-if="cell.trend" class="visually-hidden">, {{ cell.trend }}</span>
              </span>
              <strong>{{ cell?.nominal ?? '–' }}</strong>
            </div>
            <div v-if="cell?.band" class="muted small">{{ cell.band }}</div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.table :is(th, td) {
  position: relative;
  padding-block: 3px;
}
.table thead th {
  white-space: normal;
}
tbody th {
  min-width: 150px;
  font-weight: 400;
}
strong,
[aria-pressed='true'] {
  font-weight: 600;
}
.table .verdict {
  text-align: right;
}
.change {
  margin-right: 8px;
}
.better {
  color: var(--success);
}
.worse {
  color: var(--error);
}
</style>
