import { newProject } from '../../project/newProject'
import { throwIfErrors, type Problem } from '../../project/problems'
import type { Component, Project } from '../../project/types'
import { capitalised } from '../../text/wording'
import { formatValue } from '../../values/text/format'
import { unitLabel } from '../../values/text/unit'
import { unambiguous, type Cell } from './cells'
import {
  isNumericField,
  isTestField,
  numericField,
  tableFieldLabel,
  tableFields,
  takesPossibilities,
  type TableField,
} from './fields'
import { previewTable, type TableChoices } from './preview'

/** The components of a table, in hours. Throws an `InputError` that names every cell at fault. */
export async function readComponentTable(
  bytes: Uint8Array,
  choices: TableChoices = {},
): Promise<{ components: Component[]; problems: Problem[] }> {
  const { changes, problems } = await previewTable(bytes, choices, newProject())
  throwIfErrors(problems)
  return { components: changes.map(({ after }) => after), problems }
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
    wordsAsPossibility: takesPossibilities(field),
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
    const label = capitalised(tableFieldLabel(field))
    const unit = isNumericField(field) ? unitLabel(numericField(field).quantity, timeUnit).replace('/', '1/') : ''
    return unit ? `${label} (${unit})` : label
  })
  return { name: 'Components', rows: [header, ...components.map((_, row) => columns.map(({ cells }) => cells[row]))] }
}
