<script setup lang="ts" generic="Row">
import { ArrowDown, ArrowUp, Download } from '@lucide/vue'
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue'
import { showMenu } from '@/store/menus'
import { showNumber } from '@/store/project'
import AppButton from '../AppButton.vue'
import { exportActions } from './exportTable'
import { useRowWindow } from './rowWindow'
import { ariaSort, nextSort, sortedBy, type Sort, type SortValue } from './sorting'

export interface ResultColumn<Row> {
  key: string
  title: string
  hint?: string
  /** What is sorted and exported. A number is shown with the project's digits. */
  value: (row: Row) => SortValue
  text?: (row: Row) => string
  /** From 0 to 1: a bar behind the text. */
  bar?: (row: Row) => number | undefined
}

const props = defineProps<{
  label: string
  rows: readonly Row[]
  columns: readonly ResultColumn<Row>[]
  selected?: Row
  onSelect?: (row: Row) => void
}>()
defineSlots<{ toolbar?(): unknown } & Record<`cell-${string}`, (props: { row: Row }) => unknown>>()
const scroller = useTemplateRef<HTMLElement>('scroller')
const sort = shallowRef<Sort>()

const sorted = computed(() => {
  const column = props.columns.find(({ key }) => key === sort.value?.key)
  return column ? sortedBy(props.rows, column.value, sort.value?.descending ?? false) : props.rows
})
const numeric = computed(() =>
  props.columns.map(({ value }) => props.rows.slice(0, 20).some((row) => typeof value(row) === 'number')),
)
const { drawn, pageSize, scrollToLine } = useRowWindow(scroller, () => props.rows.length)

function textOf({ text, value }: ResultColumn<Row>, row: Row): string {
  const shown = text ? text(row) : value(row)
  return typeof shown === 'number' ? showNumber(shown) : (shown ?? '')
}

function offerExport(event: Event): void {
  const cells = (): SortValue[][] => [
    props.columns.map(({ title }) => title),
    ...sorted.value.map((row) => props.columns.map(({ value }) => value(row))),
  ]
  showMenu(event, exportActions(props.label, cells))
}

async function onKey(event: KeyboardEvent): Promise<void> {
  const at = sorted.value.findIndex((row) => row === props.selected)
  const page = pageSize.value
  const to = { ArrowDown: at + 1, ArrowUp: at - 1, PageDown: at + page, PageUp: at - page, Home: 0, End: Infinity }[
    event.key
  ]
  if (to === undefined || !props.onSelect || props.rows.length === 0) return
  event.preventDefault()
  const line = Math.max(0, Math.min(to, props.rows.length - 1))
  props.onSelect(sorted.value[line])
  await nextTick()
  scrollToLine(line)
}
</script>

<template>
  <div class="result-table fill">
    <div v-if="$slots.toolbar" class="toolbar">
      <slot name="toolbar" />
      <AppButton class="export" :label="`Export ${label}`" :icon="Download" icon-only @click="offerExport" />
    </div>
    <div
      ref="scroller"
      class="scroller scroll"
      tabindex="0"
      role="group"
      :aria-label="`${label} table`"
      @keydown="onKey"
      @contextmenu="offerExport"
    >
      <table class="table" :aria-label="label" :aria-rowcount="rows.length + 1">
        <thead>
          <tr>
            <th
              v-for="({ key, title, hint }, index) in columns"
              :key="key"
              scope="col"
              :class="{ number: numeric[index] }"
              :title="hint"
              :aria-sort="ariaSort(sort, key)"
            >
              <button type="button" @click="sort = nextSort(sort, key, numeric[index])">
                {{ title }}<component :is="sort.descending ? ArrowDown : ArrowUp" v-if="sort?.key === key" />
              </button>
            </th>
            <td class="corner">
              <AppButton
                v-if="!$slots.toolbar"
                :label="`Export ${label}`"
                :icon="Download"
                icon-only
                @click="offerExport"
              />
            </td>
          </tr>
        </thead>
        <tbody :style="{ '--above': `${drawn.above}px`, '--below': `${drawn.below}px` }">
          <tr
            v-for="line in drawn.lines"
            :key="line"
            :class="{ choosable: onSelect }"
            :aria-rowindex="line + 2"
            :aria-current="sorted[line] === selected || undefined"
            @click="onSelect?.(sorted[line])"
          >
            <td
              v-for="(column, index) in columns"
              :key="column.key"
              :class="{ number: numeric[index], barred: column.bar }"
              :style="column.bar && { '--bar': `${100 * (column.bar(sorted[line]) ?? 0)}%` }"
            >
              <slot :name="`cell-${column.key}`" :row="sorted[line]">{{ textOf(column, sorted[line]) }}</slot>
            </td>
            <td class="corner" />
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.scroller {
  flex: 1 1 auto;
  min-height: 0;
  overflow-anchor: none;
}
.export {
  margin-left: auto;
}
th button {
  padding: 0;
  border: 0;
  background: none;
  outline-offset: 1px;
  cursor: pointer;
}
th .lucide {
  width: 12px;
  height: 12px;
  margin: 0 0 -2px 2px;
}
td {
  white-space: nowrap;
}
.table td.corner {
  --control-height: 24px;
  width: 1px;
  padding: 0;
}
thead .corner {
  position: sticky;
  z-index: 2;
  top: 0;
  right: 0;
  background: var(--surface-panel);
}
.corner .button {
  display: flex;
  margin-right: 4px;
}
tbody::before,
tbody::after {
  content: '';
  display: table-row;
  height: var(--above);
}
tbody::after {
  height: var(--below);
}
tbody tr:hover {
  background: var(--hover);
}
.choosable {
  cursor: pointer;
}
tbody tr[aria-current] {
  background: var(--accent-soft);
}
.barred {
  min-width: 96px;
  background: linear-gradient(90deg, color-mix(in srgb, var(--series-1) 22%, transparent) var(--bar), transparent 0)
    center / calc(100% - 10px) 18px no-repeat;
}
</style>
