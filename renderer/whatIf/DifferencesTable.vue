<script setup lang="ts">
import type { InputDifference } from '@engine'
import { Download } from '@lucide/vue'
import { AppButton } from '@/controls'
import { exportActions } from '@/controls/tables/exportTable'
import { showMenu, useViewStore } from '@/store'

const props = defineProps<{ label: string; differences: readonly InputDifference[] }>()
const MOST_LISTED = 200
const view = useViewStore()

function offerExport(event: Event): void {
  const lines = props.differences.map(({ label, before, after }) => [label, before, after])
  showMenu(
    event,
    exportActions('Inputs that differ', () => [['Input', 'Base', props.label], ...lines]),
  )
}
</script>

<template>
  <div @contextmenu="offerExport">
    <div class="row">
      <h2 class="section-title spacer">Inputs that differ: {{ label }}</h2>
      <AppButton
        :label="`Export the inputs that differ in ${label}`"
        :icon="Download"
        icon-only
        tone="quiet"
        @click="offerExport"
      />
    </div>
    <table class="table" :aria-label="`Inputs that differ in ${label}`">
      <thead>
        <tr>
          <th scope="col">Input</th>
          <th scope="col">Base</th>
          <th scope="col">{{ label }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(difference, row) in differences.slice(0, MOST_LISTED)" :key="row">
          <td>
            <button v-if="difference.before" type="button" class="link" @click="view.reveal(difference.item)">
              {{ difference.label }}
            </button>
            <template v-else>{{ difference.label }}</template>
          </td>
          <td>{{ difference.before ?? '–' }}</td>
          <td>{{ difference.after ?? '–' }}</td>
        </tr>
        <tr v-if="differences.length > MOST_LISTED">
          <td colspan="3" class="muted">{{ differences.length - MOST_LISTED }} more are in the export only.</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.table {
  table-layout: fixed;
  overflow-wrap: anywhere;
}
.table thead th {
  position: static;
  white-space: normal;
}
</style>
