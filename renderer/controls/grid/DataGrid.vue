<script setup lang="ts" generic="Row">
import { Plus } from '@lucide/vue'
import { computed, nextTick, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { matchesShortcut } from '@/shell/shortcuts'
import type { MenuEntry } from '@/shell/types'
import { isEnabled, runCommand } from '@/store/commands'
import { showMenu } from '@/store/menus'
import { useRemembered } from '@/store/view'
import { useRowWindow } from '../tables/rowWindow'
import { ariaSort, nextSort, type Sort } from '../tables/sorting'
import { gridActions } from './actions'
import { useBlockEdits } from './blockEdits'
import CellEditor from './CellEditor.vue'
import { useColumnWidths } from './columnWidths'
import { useCursor } from './cursor'
import './grid.css'
import GridCellContent from './GridCellContent.vue'
import GridHeading from './GridHeading.vue'
import { useLineOrder } from './lineOrder'
import { usePointer } from './pointer'
import type { Cell, CellEdit, GridColumn } from './types'

/** An editable table that behaves as a spreadsheet. It holds no data: it shows `rows` and reports what was asked for. */
const props = defineProps<{
  label: string
  rows: readonly Row[]
  columns: readonly GridColumn<Row>[]
  /** Keeps an empty line at the end, and lets a paste run past it. */
  canAdd?: boolean
  /** Added to the context menu. */
  menu?: MenuEntry[]
  /** True when the owner has dealt with the pasted text itself. */
  takesPaste?: (text: string) => boolean
  /** Each of these two is offered only when it has a listener. */
  onInsert?: (row: number) => void
  onRemove?: (rows: number[]) => void
}>()
const emit = defineEmits<{ edit: [edits: CellEdit[]]; select: [rows: number[], column: string] }>()
const filter = defineModel<string>('filter', { default: '' })

const id = useId()
const element = useTemplateRef<HTMLElement>('element')
const sort = useRemembered<Sort | undefined>(`sort of ${props.label}`, undefined)
const { widths, resize } = useColumnWidths(props)
const editing = shallowRef<{ start: string; replacing: boolean }>()

const order = useLineOrder(props, sort, filter)
const lineCount = computed(() => order.value.length + Number(props.canAdd))
const { drawn, pageSize, scrollToLine } = useRowWindow(element, () => lineCount.value)
const size = computed(() => ({
  lines: lineCount.value,
  rows: order.value.length,
  columns: props.columns.length,
  page: pageSize.value,
}))
const cursor = useCursor(() => size.value)
const { active, block } = cursor
const edits = useBlockEdits(props, { order, cursor, element }, (batch) => emit('edit', batch))
const pointer = usePointer({ element, cursor, size: () => size.value, scrollToLine, repeat: edits.repeat })

const gutter = computed(() => 20 + 7 * Math.max(2, String(props.rows.length).length))
const selectedRows = computed(() => order.value.slice(block.value.top, block.value.bottom + 1))
const rowAt = (line: number): Row | undefined => props.rows[order.value[line]]
const isActive = (line: number, column: number): boolean => line === active.value.line && column === active.value.column
const hasLine = (line: number): boolean => line >= block.value.top && line <= block.value.bottom
const hasColumn = (column: number): boolean => column >= block.value.left && column <= block.value.right
const focus = (): void => element.value?.focus({ preventScroll: true })
const announce = (): void => emit('select', selectedRows.value, props.columns[active.value.column].key)
const options = computed(() => {
  const offered = props.columns[active.value.column].options ?? []
  return typeof offered === 'function' ? offered(rowAt(active.value.line)) : offered
})

function scrollTo({ line, column }: Cell): void {
  scrollToLine(line)
  if (!element.value || column === 0) return
  // The first column stays in view, over the others.
  const before = widths.value.slice(1, column).reduce((sum, width) => sum + width, 0)
  const least = gutter.value + widths.value[0] + before + widths.value[column] - element.value.clientWidth
  element.value.scrollLeft = Math.min(before, Math.max(element.value.scrollLeft, least))
}

function beginEditing(typed?: string): void {
  const row = rowAt(active.value.line)
  if (lineCount.value === 0 || (row !== undefined && props.columns[active.value.column].readonly?.(row))) return
  scrollTo(active.value)
  editing.value = { start: typed ?? edits.textAt(active.value), replacing: typed !== undefined }
}

async function endEditing(text: string | undefined, key?: KeyboardEvent): Promise<void> {
  if (element.value?.contains(document.activeElement)) focus()
  editing.value = undefined
  if (text !== undefined && key?.key === 'Enter' && (key.ctrlKey || key.metaKey)) return edits.fill(text)
  if (text !== undefined) edits.write([{ ...active.value, text }])
  // Only a new row must exist before the move; otherwise the edit and the move are drawn at once.
  if (active.value.line >= order.value.length) await nextTick()
  if (key) move(key)
}

function move(event: KeyboardEvent): boolean {
  const to = cursor.moveBy(event)
  if (to) scrollTo(to)
  return to !== undefined
}

/** Shows a row, taking the filter off if that hides it. With `edit`, starts editing there. */
async function goTo(row: number, key?: string, edit = false): Promise<void> {
  await nextTick()
  if (row < props.rows.length && !order.value.includes(row)) {
    filter.value = ''
    await nextTick()
  }
  const line = row < props.rows.length ? order.value.indexOf(row) : order.value.length
  cursor.select({
    line,
    column: Math.max(
      0,
      props.columns.findIndex((column) => column.key === key),
    ),
  })
  scrollTo(active.value)
  focus()
  announce()
  if (edit) beginEditing()
}

function insertRow(): void {
  const row = selectedRows.value.at(0) ?? props.rows.length
  props.onInsert?.(row)
  void goTo(row)
}

const actions = gridActions({
  cursor,
  edits,
  sort,
  beginEditing,
  activeKey: () => props.columns[active.value.column].key,
  hasWholeRows: () => hasColumn(0) && hasColumn(props.columns.length - 1),
  insertRow: { enabled: () => !!props.onInsert, run: insertRow },
  removeRows: {
    enabled: () => !!props.onRemove && selectedRows.value.length > 0,
    run: () => props.onRemove?.(selectedRows.value),
  },
})

/** Tab moves among the cells, so Escape and then Tab is the way out. */
let escaped = false

function onKey(event: KeyboardEvent): void {
  if (event.target !== element.value || event.key === 'Shift') return
  const leaves = escaped && event.key === 'Tab'
  escaped = event.key === 'Escape'
  const action = actions.keys.find((one) => matchesShortcut(event, one.shortcut ?? '') && isEnabled(one))
  // AltGr arrives as Ctrl with Alt.
  const isTyping = [...event.key].length === 1 && !event.metaKey && (!event.ctrlKey || event.altKey)
  if (event.key === 'Dead' || event.key === 'Process') return beginEditing('')
  if (action) void runCommand(action)
  else if (isTyping) beginEditing(event.key)
  else if (leaves || event.altKey || !move(event)) return
  event.preventDefault()
}

function offerActions(event: MouseEvent): void {
  if (editing.value) return
  event.preventDefault()
  const own = props.menu ? ['-', ...props.menu] : []
  const at = event.target === element.value ? document.getElementById(`${id}-active`) : undefined
  showMenu(at ?? event, [...actions.menu, ...own])
}

// Rows that change under the cursor do not take the selection from another part of the window.
watch([selectedRows, active, () => props.rows], () => element.value?.contains(document.activeElement) && announce())

// A cell that is scrolled out of the page commits its typing first.
watch(drawn, ({ lines }) => editing.value && !lines.includes(active.value.line) && focus())

defineExpose({ goTo, focus })
</script>

<template>
  <div
    ref="element"
    class="data-grid"
    role="grid"
    tabindex="0"
    aria-multiselectable="true"
    aria-description="Tab moves among the cells; press Escape and then Tab to leave."
    :aria-label="label"
    :aria-rowcount="lineCount + 1"
    :aria-activedescendant="drawn.lines.includes(active.line) ? `${id}-active` : undefined"
    :style="{ '--gutter': `${gutter}px`, '--columns': widths.map((width) => `${width}px`).join(' ') }"
    @keydown="onKey"
    @focus="announce"
    @contextmenu="offerActions"
  >
    <div class="line headings" role="row" aria-rowindex="1">
      <div class="cell gutter" role="columnheader" @click="cursor.widen('rows', 'columns')">
        <span class="visually-hidden">Row</span>
      </div>
      <GridHeading
        v-for="({ key, title, hint }, column) in columns"
        :key="key"
        :class="{ first: column === 0, current: hasColumn(column) }"
        :title="title"
        :hint="hint"
        :width="widths[column]"
        :sorted="ariaSort(sort, key)"
        @sort="sort = nextSort(sort, key)"
        @resize="resize(column, $event)"
      />
    </div>
    <div role="rowgroup" :style="{ padding: `${drawn.above}px 0 ${drawn.below}px` }">
      <div v-for="line in drawn.lines" :key="line" class="line" role="row" :aria-rowindex="line + 2">
        <div
          class="cell gutter"
          :class="{ current: hasLine(line) }"
          role="rowheader"
          @pointerdown="pointer.press($event, line)"
          @pointerenter="pointer.enter(line)"
        >
          <template v-if="line < order.length">{{ order[line] + 1 }}</template>
          <template v-else><Plus /><span class="visually-hidden">New row</span></template>
        </div>
        <div
          v-for="(definition, column) in columns"
          :id="isActive(line, column) ? `${id}-active` : undefined"
          :key="definition.key"
          class="cell"
          :class="{ first: column === 0, active: isActive(line, column) }"
          role="gridcell"
          :data-column="definition.key"
          :aria-selected="hasLine(line) && hasColumn(column)"
          @pointerdown="pointer.press($event, line, column)"
          @pointerenter="pointer.enter(line, column)"
          @dblclick="beginEditing()"
        >
          <GridCellContent v-if="order[line] < rows.length" :row="rows[order[line]]" :column="definition" />
          <CellEditor
            v-if="editing && isActive(line, column)"
            v-bind="editing"
            :label="definition.title"
            :options="options"
            @done="endEditing"
          />
          <span
            v-else-if="line === block.bottom && column === block.right && line < order.length"
            class="fill-handle"
            title="Drag to fill down"
            @pointerdown.left.stop.prevent="pointer.pressFillHandle"
          />
        </div>
      </div>
    </div>
  </div>
</template>
