import { checkFailureData } from '../../project/checkComponent'
import { error, InputError, throwIfErrors, warning, type Problem } from '../../project/problems'
import type { Component, Project } from '../../project/types'
import { formatValue } from '../../values/text/format'
import type { DecimalMark } from '../../values/text/number'
import { unitLabel } from '../../values/text/unit'
import { listNames } from '../listNames'
import { unambiguous, type Cell, type Sheet } from './cells'
import { isNumericField, isTestField, numericField, tableFieldLabel, tableFields, type TableField } from './fields'
import { readTableFile, type TableFile, type TableReadOptions } from './files'
import { findHeaderRow, guessMapping, headerRecogniser } from './mapping'
import { planMerge } from './merge'
import { readComponentRows } from './readRows'

export interface ComponentTableOptions extends Omit<TableReadOptions, 'isHeader'> {
  /** The name of a workbook's sheet. */
  sheet?: string
  decimalMark?: DecimalMark
}

export function openComponentTable(
  bytes: Uint8Array,
  options: Omit<TableReadOptions, 'isHeader'> = {},
): Promise<TableFile> {
  return readTableFile(bytes, { ...options, isHeader: headerRecogniser() })
}

/** The sheets that have a header, those with failure data first. */
export function componentSheets(sheets: Sheet[]): Sheet[] {
  const ranked = sheets.flatMap((sheet) => {
    const headerRow = findHeaderRow(sheet.rows)
    if (headerRow === undefined) return []
    const { columns } = guessMapping(sheet.rows, headerRow)
    return { sheet, hasData: columns.some(({ field }) => field && isNumericField(field)) }
  })
  return ranked.sort((a, b) => Number(b.hasData) - Number(a.hasData)).map(({ sheet }) => sheet)
}

function chooseSheet(sheets: Sheet[], name: string | undefined, problems: Problem[]): Sheet {
  if (name !== undefined) {
    const named = sheets.find((sheet) => sheet.name === name)
    if (named) return named
    const names = listNames(sheets.map((sheet) => `“${sheet.name}”`))
    throw new InputError([error('no-sheet', `There is no sheet “${name}”; choose one of ${names}.`)])
  }
  const [chosen = sheets[0], ...others] = sheets.length > 1 ? componentSheets(sheets) : sheets
  if (others.length > 0) {
    const names = listNames(others.map((sheet) => `“${sheet.name}”`))
    problems.push(
      warning(
        'sheet-left-out',
        `Only the sheet “${chosen.name}” is imported, not ${names}; name another to import that.`,
      ),
    )
  }
  return chosen
}

/** The components of a table, in hours, by its headers alone. Throws an `InputError` that names every cell at fault. */
export async function readComponentTable(
  bytes: Uint8Array,
  options: ComponentTableOptions = {},
): Promise<{ components: Component[]; problems: Problem[] }> {
  const { sheets, text } = await openComponentTable(bytes, options)
  const problems: Problem[] = []
  const { rows } = chooseSheet(sheets, options.sheet, problems)
  if (text?.guessed) {
    problems.push(
      warning(
        'encoding-assumed',
        `The file is not UTF-8, so it is read as ${text.encoding}; if letters look wrong, name its encoding.`,
      ),
    )
  }
  const headerRow = findHeaderRow(rows)
  if (headerRow === undefined) {
    const cause = rows.some((row) => row.some((cell) => cell !== ''))
      ? 'No row is a header that Frel knows'
      : 'The table is empty'
    throw new InputError([
      error('no-header', `${cause}; start it with headers such as Tag, Name, Failure rate (1/h), MTTR (h).`),
    ])
  }
  const settings = { timeUnit: 'h' as const, delimiter: text?.delimiter, decimalMark: options.decimalMark }
  const read = readComponentRows(rows, guessMapping(rows, headerRow), settings)
  throwIfErrors(read.problems)
  const components = planMerge([], read.components, read.blankKind).map(({ after }) => after)
  const unfinished = components.filter((component) => checkFailureData(component).length > 0).map(({ id }) => id)
  if (unfinished.length > 0)
    problems.push(warning('missing-value', `Values are still to be entered for ${listNames(unfinished)}.`))
  if (components.length === 0) problems.push(warning('no-rows', 'The table has a header, but no components under it.'))
  return { components, problems: problems.concat(read.problems) }
}

function cellFor(component: Component, field: TableField, { timeUnit }: Project): Cell | undefined {
  if (field === 'mtbf') return undefined
  const held = isTestField(field) || field === 'availableInTest' ? component.testDetails?.[field] : component[field]
  if (held === undefined || typeof held === 'number') return held
  if (!isNumericField(field) || typeof held === 'boolean') return String(held)
  // Without the project's own scales, and with words marked, the text reads back the same in any project.
  const text = formatValue(held, {
    quantity: numericField(field).quantity,
    timeUnit,
    wordsAsPossibility: field === 'probability',
  })
  return text.startsWith('{') || typeof held === 'string' ? text : unambiguous(text)
}

/** The components as a table that imports back equal. It has the columns that some component uses. */
export function componentTable(project: Project): { name: string; rows: (Cell | undefined)[][] } {
  const { components, timeUnit } = project
  const columns = tableFields()
    .map((field) => ({ field, cells: components.map((component) => cellFor(component, field, project)) }))
    .filter(({ field, cells }) => ['id', 'name', 'kind'].includes(field) || cells.some((cell) => cell !== undefined))
  const header = columns.map(({ field }) => {
    const label = tableFieldLabel(field).replace(/^./, (first) => first.toUpperCase())
    const unit = isNumericField(field) ? unitLabel(numericField(field).quantity, timeUnit).replace('/', '1/') : ''
    return unit ? `${label} (${unit})` : label
  })
  return { name: 'Components', rows: [header, ...components.map((_, row) => columns.map(({ cells }) => cells[row]))] }
}
