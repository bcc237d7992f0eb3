import { comparisonRows, verdictInWords, type ComparedCase, type ProjectSettings } from '@engine'

/** The comparison for a spreadsheet: a line for each measure and case, with its numbers unrounded. */
export function comparisonCells(
  cases: readonly ComparedCase[],
  settings: ProjectSettings | undefined,
  targeted: string | undefined,
): (string | number | undefined)[][] {
  const lines = comparisonRows(cases, settings).flatMap(({ key, label, cells }) =>
    cells.flatMap((cell, index) => {
      if (!cell) return []
      const [{ nominal, band }, base, { verdict }] = [cell.estimate, cells[0]?.estimate.nominal, cases[index]]
      const change = index > 0 && base !== undefined ? (nominal === base ? 0 : nominal - base) : undefined
      const target = key === targeted && verdict ? verdictInWords(verdict) : undefined
      return [[label, cases[index].label, nominal, band?.low, band?.high, change, target]]
    }),
  )
  return [['Measure', 'Case', 'Nominal', 'Low', 'High', 'Change', 'Target'], ...lines]
}
