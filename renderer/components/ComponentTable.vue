<script setup lang="ts">
import { Columns3, Plus, Trash2 } from '@lucide/vue'
import { computed, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { AppButton, CommandButton, DataGrid, type CellEdit } from '@/controls'
import { runCommand, steady, useProjectStore, useRemembered, useViewStore } from '@/store'
import { importPasted, insertComponent, removeRows } from './actions'
import { applyCellEdits } from './cellEdits'
import { ALL_FIELDS, componentColumns, fieldsShown, type Field } from './columns'

const [store, view] = [useProjectStore(), useViewStore()]
const grid = useTemplateRef('grid')
const filter = useRemembered('component filter', '')
const showAll = useRemembered('all component columns', false)
const selectedRows = shallowRef<number[]>([])
const rows = computed(() => store.project.components)
const usualFields = computed<Field[]>((shown = []) => fieldsShown(rows.value, shown))
// New columns would draw every cell in view again.
const fields = steady(() => [...new Set([...usualFields.value, ...(showAll.value ? ALL_FIELDS : [])])])
const setting = steady(() => {
  const { timeUnit, experts, scales, ruleBases } = store.project
  return { timeUnit, experts, scales, ruleBases }
})
const columns = computed(() => componentColumns(setting.value, fields.value))

function edit(edits: CellEdit[]): void {
  const before = store.project
  const what = edits.length === 1 ? before.components[edits[0].row]?.id : `${edits.length} cells`
  store.edit(what === undefined ? 'Add component' : `Edit ${what}`, (draft) => applyCellEdits(draft, edits, before))
}

function select(indices: number[], field: string): void {
  selectedRows.value = indices
  view.select(
    indices.flatMap((row) => (row < rows.value.length ? [{ kind: 'component', id: rows.value[row].id, field }] : [])),
  )
}

onMounted(() =>
  watch(
    () => view.revealed,
    (item) => {
      const row = item?.kind === 'component' ? rows.value.findIndex(({ id }) => id === item.id) : -1
      if (row >= 0) void grid.value?.goTo(row, item?.field)
    },
    { immediate: true },
  ),
)
</script>

<template>
  <div class="fill table-tab">
    <div class="toolbar">
      <AppButton label="Add" :icon="Plus" tone="quiet" title="Add a component" @click="runCommand('component.add')" />
      <AppButton
        label="Delete"
        :icon="Trash2"
        tone="quiet"
        title="Delete the selected rows"
        :disabled="selectedRows.length === 0 || view.selection.length === 0"
        @click="removeRows(selectedRows)"
      />
      <CommandButton command="component.widen" label="Uncertainty" />
      <span class="divider" />
      <CommandButton command="import.components" label="Import" />
      <CommandButton command="export.components" label="Export" />
      <span class="spacer" />
      <AppButton label="Show all columns" :icon="Columns3" icon-only :pressed="showAll" @click="showAll = !showAll" />
      <input
        v-model="filter"
        class="input filter"
        type="search"
        placeholder="Filter"
        aria-label="Filter components"
        @keydown.enter="grid?.focus()"
      />
    </div>
    <div class="grow">
      <DataGrid
        ref="grid"
        v-model:filter="filter"
        label="Components"
        :rows="rows"
        :columns="columns"
        can-add
        :takes-paste="importPasted"
        :menu="['component.draw', 'component.widen']"
        @edit="edit"
        @select="select"
        @insert="insertComponent"
        @remove="removeRows"
      />
    </div>
    <div v-if="rows.length === 0" class="first-steps stack">
      <p><strong>List the things that can fail</strong></p>
      <p class="muted">Type in the first row, or paste rows from a spreadsheet. Write each value as you know it:</p>
      <p class="row samples">
        <code
          v-for="sample in ['2e-4', '2e-4 ±15%', '1e-3 EF 3', '0.01..0.03', 'fairly low', '3 /yr', '45 min']"
          :key="sample"
          >{{ sample }}</code
        >
      </p>
    </div>
  </div>
</template>

<style scoped>
.table-tab {
  position: relative;
}
.filter {
  width: 150px;
}
.first-steps {
  position: absolute;
  inset: 100px 16px 16px;
  align-items: center;
  justify-content: center;
  text-align: center;
  pointer-events: none;
}
.samples {
  flex-wrap: wrap;
  justify-content: center;
}
code {
  padding: 2px 7px;
  border-radius: 4px;
  background: var(--surface-sunken);
}
</style>
