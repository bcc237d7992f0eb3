export interface Sort {
  key: string
  descending: boolean
}

export type SortValue = string | number | undefined

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' })

/** A click on a heading: one way, the other way, then unsorted. */
export function nextSort(sort: Sort | undefined, key: string, descendingFirst = false): Sort | undefined {
  if (sort?.key !== key) return { key, descending: descendingFirst }
  return sort.descending === descendingFirst ? { key, descending: !descendingFirst } : undefined
}

export function ariaSort(sort: Sort | undefined, key: string): 'ascending' | 'descending' | undefined {
  if (sort?.key !== key) return undefined
  return sort.descending ? 'descending' : 'ascending'
}

/** Stable. P2 comes before P10, and empty cells last either way. */
export function sortedBy<Item>(
  items: readonly Item[],
  valueOf: (item: Item) => SortValue,
  descending: boolean,
): Item[] {
  const isEmpty = (value: SortValue): number => Number(value === undefined || value === '')
  const compare = (one: SortValue, other: SortValue): number =>
    typeof one === 'number' && typeof other === 'number'
      ? Number(one > other) - Number(one < other)
      : collator.compare(String(one), String(other))
  return items
    .map((item) => ({ item, value: valueOf(item) }))
    .sort((a, b) => isEmpty(a.value) - isEmpty(b.value) || compare(a.value, b.value) * (descending ? -1 : 1))
    .map(({ item }) => item)
}
