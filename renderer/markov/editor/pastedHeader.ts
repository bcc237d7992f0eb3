import type { CellEdit } from '@/controls'

/** Drops a paste's first row if some cell of it is its column's heading, and moves the other rows up. */
export function withoutHeader(
  edits: readonly CellEdit[],
  headings: Partial<Record<string, RegExp>>,
): readonly CellEdit[] {
  const rows = [...new Set(edits.map(({ row }) => row))]
  const hasHeader =
    rows.length > 1 && edits.some(({ row, column, text }) => row === rows[0] && headings[column]?.test(text.trim()))
  if (!hasHeader) return edits
  const rowAbove = new Map(rows.slice(1).map((row, at) => [row, rows[at]]))
  return edits.flatMap((edit) => {
    const row = rowAbove.get(edit.row)
    return row === undefined ? [] : [{ ...edit, row }]
  })
}
