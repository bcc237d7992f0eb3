import { checkFailureData } from '../../project/checkComponent'
import { error, refuse, warning, type Problem } from '../../project/problems'
import type { Project } from '../../project/types'
import type { DecimalMark } from '../../values/text/number'
import { checkCount } from '../counts'
import { listNames } from '../../text/wording'
import type { Cell, Delimiter, Sheet } from './cells'
import { isNumericField } from './fields'
import { readTableFile, type TableFile } from './files'
import { findHeaderRow, guessMapping, headerRecogniser, type ColumnMapping } from './mapping'
import { planMerge, type ComponentChange } from './merge'
import { readComponentRows } from './readRows'

/** What the user has settled. Whatever is left out is found from the file. */
export interface TableChoices {
  /** The name of a workbook's sheet. */
  sheet?: string
  /** The code page of a file that is neither marked nor UTF-8. */
  encoding?: string
  delimiter?: Delimiter
  decimalMark?: DecimalMark
  /** An index into the rows; −1 for a table that has no header. */
  headerRow?: number
  columns?: ColumnMapping[]
}

/** How a table was understood, and what importing it would do. */
export interface TablePreview extends Pick<TableFile, 'text'> {
  sheetNames: string[]
  sheet: string
  headerRow: number
  columns: ColumnMapping[]
  /** The first rows under the header, each with its index. */
  sample: { row: number; cells: Cell[] }[]
  /** Undefined if the cells show none, or both. */
  decimalMark?: DecimalMark
  /** Of the rows that have no fault. */
  changes: ComponentChange[]
  problems: Problem[]
}

const SAMPLE_ROWS = 4

const isFilled = (row: Cell[]): boolean => row.some((cell) => cell !== '')
const quotedNames = (sheets: Sheet[]): string => listNames(sheets.map(({ name }) => `“${name}”`))

/** The sheets that have a header, those with failure data first. */
function componentSheets(sheets: Sheet[]): Sheet[] {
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
    refuse('no-sheet', `There is no sheet “${name}”; choose one of ${quotedNames(sheets)}.`)
  }
  const [chosen = sheets[0], ...others] = sheets.length > 1 ? componentSheets(sheets) : sheets
  if (others.length > 0) {
    const message = `Only the sheet “${chosen.name}” is imported, not ${quotedNames(others)}; choose another to import that.`
    problems.push(warning('sheet-left-out', message))
  }
  return chosen
}

function noHeader(rows: Cell[][]): Problem {
  const cause = rows.some(isFilled) ? 'No row is a header that Frel knows' : 'The table is empty'
  return error('no-header', `${cause}; start it with headers such as Tag, Name, Failure rate (1/h), MTTR (h).`)
}

function sampleOf(rows: Cell[][], firstRow: number): TablePreview['sample'] {
  const sample: TablePreview['sample'] = []
  for (let row = firstRow; row < rows.length && sample.length < SAMPLE_ROWS; row++)
    if (isFilled(rows[row])) sample.push({ row, cells: rows[row] })
  return sample
}

/** Reads a component table in a project's units and words, and plans its merge by id. The project is not changed. */
export async function previewTable(bytes: Uint8Array, choices: TableChoices, project: Project): Promise<TablePreview> {
  const { encoding, delimiter } = choices
  const { sheets, text } = await readTableFile(bytes, { encoding, delimiter, isHeader: headerRecogniser() })
  const notes: Problem[] = []
  const { name: sheet, rows } = chooseSheet(sheets, choices.sheet, notes)
  if (text?.guessed) {
    const message = `The file is not UTF-8, so it is read as ${text.encoding}; if letters look wrong, choose its encoding.`
    notes.push(warning('encoding-assumed', message))
  }
  const known = choices.headerRow ?? findHeaderRow(rows)
  const headerRow = known ?? Math.max(rows.findIndex(isFilled), 0)
  const guessed = guessMapping(rows, headerRow)
  const mapping = { ...guessed, columns: choices.columns ?? guessed.columns }
  const { firstRow, columns } = mapping
  const sheetNames = sheets.map(({ name }) => name)
  const layout = { sheetNames, sheet, text, headerRow, columns, sample: sampleOf(rows, firstRow) }
  if (known === undefined && !choices.columns) return { ...layout, changes: [], problems: [noHeader(rows), ...notes] }

  const { components, blankKind, decimalMark, problems } = readComponentRows(rows, mapping, {
    timeUnit: project.timeUnit,
    judgement: project,
    delimiter: text?.delimiter,
    decimalMark: choices.decimalMark,
  })
  const changes = planMerge(project.components, components, blankKind)
  checkCount(project.components.length + changes.filter(({ before }) => !before).length, 'components')
  const unfinished = changes.filter(({ after }) => checkFailureData(after).length > 0).map(({ after }) => after.id)
  if (unfinished.length > 0)
    notes.push(warning('missing-value', `Values are still to be entered for ${listNames(unfinished)}.`))
  const hasRepairs = columns.some(({ field }) => field === 'repairTime' || field === 'repairRate')
  const unrepaired = changes.filter(({ before, after }, at) => !before && !components[at].kind && after.kind === 'rate')
  if (hasRepairs && unrepaired.length > 0) {
    const ids = listNames(unrepaired.map(({ after }) => after.id))
    notes.push(warning('no-repair-time', `Without a repair time, these are taken as never repaired: ${ids}.`))
  }
  if (layout.sample.length === 0) notes.push(warning('no-rows', 'The table has a header, but no components under it.'))
  return { ...layout, decimalMark, changes, problems: notes.concat(problems) }
}
