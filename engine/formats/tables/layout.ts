import { error, warning, type Problem } from '../../project/problems'
import type { TimeUnit } from '../../project/types'
import type { FieldColumns } from './cellValues'
import { columnLetters } from './cells'
import { parseColumnUnit } from './columnUnit'
import { isNumericField, numericField, tableFieldLabel, type TextField } from './fields'
import type { ColumnMapping } from './mapping'

/** A mapping turned round: the columns of each field. */
export interface Layout {
  text: Map<TextField, number>
  numeric: FieldColumns[]
}

const UNIT_EXAMPLES = {
  rate: '1/h, per year, per 10^6 h or FIT',
  duration: 'h, min, days or years',
  probability: '%, or leave it off',
  positive: 'nothing: it has none',
  number: 'nothing: it has none',
}

export function layOut(columns: ColumnMapping[], timeUnit: TimeUnit, problems: Problem[]): Layout {
  const layout: Layout = { text: new Map(), numeric: [] }
  const titleOf = (column: number): string => `${columnLetters(column)} (“${columns[column].header}”)`
  const refuse = (column: number, message: string): void =>
    void problems.push(error('bad-column', `Column ${titleOf(column)} ${message}.`))
  columns.forEach(({ field, part, unit: written, doubt }, column) => {
    if (doubt) refuse(column, doubt)
    if (!field) return
    const refuseRival = (rival: number): void =>
      refuse(column, `and column ${titleOf(rival)} both give the ${tableFieldLabel(field)}; rename or leave out one`)
    if (!isNumericField(field)) {
      const rival = layout.text.get(field)
      return rival === undefined ? void layout.text.set(field, column) : refuseRival(rival)
    }
    let group = layout.numeric.find((each) => each.field === field)
    if (!group) layout.numeric.push((group = { field, parts: new Map() }))
    const rival = group.parts.get(part)
    if (rival) return refuseRival(rival.column)
    const quantity = part === 'spread' ? 'probability' : numericField(field).quantity
    const hasUnit = written.trim() !== '' && part !== 'errorFactor' && part !== 'unit'
    // "MTTR/h" is how physicists write "in hours".
    const unit = hasUnit
      ? parseColumnUnit(quantity === 'duration' ? written.replace(/^\/ ?/, '') : written, quantity, timeUnit)
      : undefined
    if (hasUnit && !unit) {
      refuse(
        column,
        `has “${written}”, which is no clear unit of the ${tableFieldLabel(field)}; write ${UNIT_EXAMPLES[quantity]}`,
      )
    }
    group.parts.set(part, { column, unit })
  })
  if (!layout.text.has('id')) problems.push(error('no-id-column', 'No column holds the ids; head one “Tag” or “Id”.'))
  const leftOut = columns.flatMap(({ header, field, doubt }, column) =>
    header && !field && !doubt ? titleOf(column) : [],
  )
  if (leftOut.length > 0) {
    const [noun, verb] = leftOut.length > 1 ? ['Columns', 'are'] : ['Column', 'is']
    problems.push(warning('column-left-out', `${noun} ${leftOut.join(', ')} ${verb} not imported.`))
  }
  return layout
}
