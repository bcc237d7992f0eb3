<script setup lang="ts">
import { comparisonRows, targetInWords, type ComparedCase, type MeasureName, type Model } from '@engine'
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import { AppButton } from '@/controls'
import { exportActions } from '@/controls/tables/exportTable'
import { showMenu, useProjectStore } from '@/store'
import { comparisonCells } from './comparisonCells'
import VerdictNote from './VerdictNote.vue'

const props = defineProps<{ cases: readonly ComparedCase[]; model: Model; plotted: MeasureName }>()
const emit = defineEmits<{ plot: [measure: MeasureName] }>()
const NO_BREAK = '\u00a0'
const store = useProjectStore()
const rows = computed(() => comparisonRows(props.cases, store.project.settings))
/** In pixels: room for a band's two numbers on one line. */
const columnWidth = computed(() => 84 + 14 * Math.max(4, store.project.settings?.digits ?? 0))
const judged = computed(() => props.cases.find(({ verdict }) => verdict)?.result)
const basis = computed(() => props.cases.find(({ outage }) => outage)?.outage?.basis)

function offerExport(event: Event): void {
  const cells = comparisonCells(props.cases, store.project.settings, props.model.target?.measure)
  showMenu(
    event,
    exportActions('Comparison', () => cells),
  )
}
</script>

<template>
  <div class="scroll" @contextmenu="offerExport">
    <table
      class="table"
      aria-label="Measures in each case"
      :style="{ minWidth: `${(cases.length + 1) * columnWidth}px` }"
    >
      <thead>
        <tr>
          <th scope="col">
            <div class="row">
              <AppButton
                label="Export the comparison"
                :icon="Download"
                icon-only
                tone="quiet"
                @click="offerExport"
              /><span class="corner small">Nominal, whole band, change</span>
            </div>
          </th>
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
            <strong>{{ cell?.nominal ?? '–' }}</strong>
            <div v-if="cell?.band" class="muted small">{{ cell.band }}</div>
            <div v-if="cell?.change" class="small" :class="cell.trend ?? 'muted'">
              {{ cell.change.replace(/(?<=×) | (?=%)/, NO_BREAK)
              }}<span v-if="cell.trend" class="visually-hidden">, {{ cell.trend }}</span>
            </div>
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
  line-height: 1.3;
  vertical-align: top;
}
.table {
  table-layout: fixed;
}
.table thead th {
  white-space: normal;
  overflow-wrap: anywhere;
  vertical-align: middle;
}
.table th:first-child {
  position: sticky;
  left: 0;
  z-index: 2;
}
tbody th {
  background: var(--surface);
  font-weight: 400;
}
strong,
[aria-pressed='true'] {
  font-weight: 600;
}
.table .verdict {
  text-align: right;
}
.table td {
  padding-left: 2px;
  white-space: normal;
}
.corner {
  font-weight: 400;
}
.better {
  color: var(--success);
}
.worse {
  color: var(--error);
}
</style>
