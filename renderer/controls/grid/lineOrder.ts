import { shallowRef, watch, type Ref, type ShallowRef } from 'vue'
import { sortedBy, type Sort } from '../tables/sorting'
import { span } from './blocks'
import type { GridColumn } from './types'

/**
 * The row that each line shows. As in a spreadsheet, sorting and filtering happen when asked for: a row never jumps
 * or vanishes because it was edited, and rows added at the end stay there.
 */
export function useLineOrder<Row>(
  table: { readonly rows: readonly Row[]; readonly columns: readonly GridColumn<Row>[] },
  sort: Ref<Sort | undefined>,
  filter: Ref<string>,
): ShallowRef<number[]> {
  const order = shallowRef<number[]>([])

  function arrange(): void {
    const { rows, columns } = table
    const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean)
    const matches = (row: Row): boolean => {
      const text = columns.map((column) => (column.display ?? column.text)(row).toLowerCase()).join('\n')
      return words.every((word) => text.includes(word))
    }
    const kept = span(0, rows.length - 1).filter((index) => words.length === 0 || matches(rows[index]))
    const column = columns.find(({ key }) => key === sort.value?.key)
    const valueOf = column?.order ?? column?.text
    order.value = valueOf ? sortedBy(kept, (index) => valueOf(rows[index]), sort.value?.descending ?? false) : kept
  }

  watch([sort, filter], arrange, { immediate: true })
  watch(
    () => table.rows,
    (rows, before) => {
      if (rows.length === before.length) return
      const appended = rows.length > before.length && rows[before.length - 1] === before.at(-1)
      if (appended)
        order.value = [...order.value.filter((row) => row < before.length), ...span(before.length, rows.length - 1)]
      else arrange()
    },
  )
  return order
}
