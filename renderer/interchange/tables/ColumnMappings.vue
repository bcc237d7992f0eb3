<script setup lang="ts">
import {
  capitalised,
  COLUMN_PARTS,
  columnLetters,
  isNumericField,
  numericField,
  tableFieldLabel,
  tableFields,
  unitLabel,
  type ColumnMapping,
  type ColumnPart,
  type TableField,
  type TablePreview,
} from '@engine'
import { computed } from 'vue'
import { SelectField, TextField } from '@/controls'
import { useProjectStore } from '@/store'

/** The first rows as the file has them, under what each column is taken for. */
const props = defineProps<{ columns: ColumnMapping[]; sample: TablePreview['sample'] }>()
const emit = defineEmits<{ change: [columns: ColumnMapping[]] }>()
const store = useProjectStore()

const MOST_COLUMNS = 256
/** No option is undefined, so that a column in doubt shows as not yet chosen. */
const FIELD_OPTIONS: { value: TableField | 'none' | undefined; label: string }[] = [
  { value: 'none', label: 'Leave out' },
  ...tableFields().map((value) => ({ value, label: capitalised(tableFieldLabel(value)) })),
]
const PART_OPTIONS = (Object.keys(COLUMN_PARTS) as ColumnPart[]).map((value) => ({
  value,
  label: capitalised(COLUMN_PARTS[value]),
}))
const shown = computed(() => props.columns.slice(0, MOST_COLUMNS))

function set(at: number, change: Partial<ColumnMapping>): void {
  emit('change', props.columns.with(at, { ...props.columns[at], doubt: undefined, ...change }))
}

/** The unit of a bare number when the column names none; undefined for a column that takes no unit. */
function usualUnit({ field, part }: ColumnMapping): string | undefined {
  if (!field || !isNumericField(field) || part === 'unit' || part === 'errorFactor') return undefined
  const quantity = part === 'spread' ? 'probability' : numericField(field).quantity
  return unitLabel(quantity, store.project.timeUnit) || 'no unit'
}
</script>

<template>
  <div class="mappings scroll" tabindex="0" role="group" aria-label="Column mapping">
    <table class="table">
      <thead>
        <tr>
          <td class="side" />
          <th v-for="({ header }, at) in shown" :key="at" scope="col" :title="header">
            <span class="letter">{{ columnLetters(at) }}</span> {{ header }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr class="choice">
          <th scope="row" class="side">Import as</th>
          <td v-for="(column, at) in shown" :key="at">
            <SelectField
              bare
              :label="`Column ${columnLetters(at)}: import as`"
              :model-value="column.doubt ? undefined : (column.field ?? 'none')"
              :options="FIELD_OPTIONS"
              :problem="column.doubt ? { severity: 'error', message: `This column ${column.doubt}.` } : undefined"
              @update:model-value="set(at, { field: $event === 'none' ? undefined : $event })"
            />
            <div v-if="column.field && isNumericField(column.field)" class="row detail">
              <SelectField
                bare
                class="spacer"
                :label="`Column ${columnLetters(at)}: part of the value`"
                :model-value="column.part"
                :options="PART_OPTIONS"
                @update:model-value="set(at, { part: $event })"
              />
              <TextField
                v-if="usualUnit(column)"
                bare
                class="unit"
                :label="`Column ${columnLetters(at)}: unit`"
                :model-value="column.unit"
                :placeholder="usualUnit(column)"
                @update:model-value="set(at, { unit: $event })"
              />
            </div>
          </td>
        </tr>
        <tr v-for="{ row, cells } in sample" :key="row">
          <th scope="row" class="side">{{ row + 1 }}</th>
          <td v-for="({ field }, at) in shown" :key="at" class="truncate" :class="{ muted: !field }">
            {{ cells[at] }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.mappings {
  --row-height: 24px;
  flex: none;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.table :is(th, td) {
  min-width: 112px;
  max-width: 240px;
  padding: 0 6px;
}
.table thead th {
  overflow: hidden;
  color: var(--text);
  text-overflow: ellipsis;
}
.table .side {
  width: 68px;
  min-width: 68px;
  background: var(--surface-panel);
  color: var(--text-muted);
  font-size: 12px;
  font-weight: 400;
}
.letter {
  margin-right: 2px;
  color: var(--text-muted);
}
.table .choice td {
  padding-block: 5px;
  vertical-align: top;
}
.choice {
  background: var(--surface-panel);
}
.detail {
  margin-top: 4px;
  gap: 4px;
  min-width: 164px;
}
.unit {
  flex: 0 0 76px;
}
.table tr:last-child > * {
  border-bottom: 0;
}
</style>
