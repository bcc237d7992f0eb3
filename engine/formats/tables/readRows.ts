import { COMPONENT_FIELDS } from '../../project/componentFields'
import { error, isError, warning, type Problem } from '../../project/problems'
import type { Component, ComponentKind, TimeUnit } from '../../project/types'
import { nominalOf } from '../../values/layers'
import { resolveValue } from '../../values/resolve'
import type { DecimalMark } from '../../values/text/number'
import type { Judgement, Value } from '../../values/types'
import { checkCount } from '../counts'
import { CellFault, readField, type CellContext, type FieldColumns } from './cellValues'
import { cellAddress, textOf, type Cell, type Delimiter } from './cells'
import { marksShown } from './decimalMark'
import { isTestField, numericField, type NumericField, type TextField } from './fields'
import { keysGiven, keysOfKind, kindFor, kindNamed, type DataKey } from './kinds'
import { layOut, type Layout } from './layout'
import type { TableMapping } from './mapping'

export interface RowSettings {
  timeUnit: TimeUnit
  judgement?: Judgement
  /** Of a text file. */
  delimiter?: Delimiter
  /** Found from the cells when left out. */
  decimalMark?: DecimalMark
}

/** What one row gives. It has a kind only if the row names one. */
export type ComponentRow = Partial<Component> & { id: string }

export interface ReadRows {
  components: ComponentRow[]
  /** The kind for a row that has no data yet, from the table's columns. */
  blankKind: ComponentKind
  /** The one chosen or found; undefined if the cells show none, or both. */
  decimalMark?: DecimalMark
  problems: Problem[]
}

const MOST_PROBLEMS = 1000
/** A rate and a time that a sheet derives from each other differ by its rounding. */
const ROUNDING = 0.05

function isDash(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && /^[-–—]{1,3}$/.test(cell)
}

function isNotApplicable(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && /^n[./]?a\.?$/i.test(cell)
}

function keyOf(field: NumericField): DataKey {
  return field === 'mtbf' ? 'failureRate' : isTestField(field) ? 'testDetails' : field
}

class RowReader {
  readonly faults: { column: number; field: string; message: string }[] = []
  private readonly given = new Map<NumericField, { value: Value; column: number }>()

  constructor(
    private readonly row: Cell[],
    private readonly layout: Layout,
    private readonly context: CellContext,
  ) {}

  read(id: string): ComponentRow {
    const component: ComponentRow = { id }
    for (const field of ['name', 'source', 'notes', 'model'] as const)
      if (this.text(field)) component[field] = this.text(field)
    const kind = this.choice('kind', kindNamed, `one of ${Object.keys(COMPONENT_FIELDS).join(', ')}`)
    const [failed, availableInTest] = [this.truth('failed'), this.truth('availableInTest')]
    if (kind) component.kind = kind
    if (failed !== undefined) component.failed = failed
    if (availableInTest !== undefined) component.testDetails = { availableInTest }

    const placeholders = this.row.some((cell) => isDash(cell) || isNotApplicable(cell))
    const cells = placeholders ? this.row.map((cell) => (isDash(cell) || isNotApplicable(cell) ? '' : cell)) : this.row
    for (const columns of this.layout.numeric) this.take(columns, cells)
    this.dropDerived('mtbf', 'failureRate', (derived, own) => derived / own)
    this.dropDerived('repairRate', 'repairTime', (derived, own) => derived * own)
    for (const [field, { value }] of this.given) {
      if (isTestField(field)) component.testDetails = { ...component.testDetails, [field]: value }
      else Object.assign(component, { [keyOf(field)]: value })
    }
    const settled = kind ?? kindFor(keysGiven(component))
    if (!settled) this.refuseMixture()
    else if (placeholders) this.checkPlaceholders(component, settled)
    return component
  }

  private text(field: TextField): string {
    return textOf(this.row[this.layout.text.get(field) ?? -1])
  }

  private choice<Chosen>(
    field: TextField,
    read: (text: string) => Chosen | undefined,
    allowed: string,
  ): Chosen | undefined {
    const text = this.text(field)
    if (text === '' || isDash(text)) return undefined
    const chosen = read(text)
    if (chosen === undefined) {
      this.faults.push({
        column: this.layout.text.get(field) ?? 0,
        field,
        message: `“${text}” is not ${allowed}; write one of those.`,
      })
    }
    return chosen
  }

  private truth(field: TextField): boolean | undefined {
    const read = (text: string): boolean | undefined =>
      /^(true|yes|y|1|wahr|ja|vrai)$/i.test(text)
        ? true
        : /^(false|no|n|0|falsch|nein|faux)$/i.test(text)
          ? false
          : undefined
    return this.choice(field, read, 'true or false')
  }

  private refuse(field: NumericField, column: number, message: string): void {
    this.faults.push({ column, field: numericField(field).label, message })
  }

  private take(columns: FieldColumns, cells: Cell[]): void {
    try {
      const value = readField(columns, cells, this.context)
      const column = (columns.parts.get('value') ?? columns.parts.get('low'))?.column ?? 0
      if (value !== undefined) this.given.set(columns.field, { value, column })
    } catch (thrown) {
      if (!(thrown instanceof CellFault)) throw thrown
      this.refuse(columns.field, thrown.column, thrown.message)
    }
  }

  /** Sheets often have one quantity twice, as a rate and as a time. One is kept, provided that they agree. */
  private dropDerived(derived: NumericField, own: NumericField, ratio: (derived: number, own: number) => number): void {
    const [second, first] = [this.given.get(derived), this.given.get(own)]
    if (!second || !first) return
    this.given.delete(derived)
    const nominal = (value: Value): number => {
      const { layers } = resolveValue(value, 'number', this.context.judgement)
      return layers ? nominalOf(layers) : NaN
    }
    if (Math.abs(ratio(nominal(second.value), nominal(first.value)) - 1) <= ROUNDING) return
    const rival = `the ${numericField(own).label} “${this.row[first.column]}”`
    this.refuse(
      derived,
      second.column,
      `“${this.row[second.column]}” disagrees with ${rival}; check their units, or clear one.`,
    )
  }

  private refuseMixture(): void {
    const fields = [...this.given.keys()]
    const [field, { column } = { column: 0 }] = [...this.given].at(-1) ?? ['probability']
    const labels = fields.map((each) => numericField(each).label).join(', ')
    this.refuse(
      field,
      column,
      `no kind of component takes all that this row gives (${labels}); clear a cell, or add a “Kind” column.`,
    )
  }

  /** A dash may stand for whatever the component can do without; "n/a" only for what it has no use for. */
  private checkPlaceholders(component: ComponentRow, kind: ComponentKind): void {
    const isBlank = keysGiven(component).length === 0 && !component.kind
    for (const { field, parts } of this.layout.numeric) {
      const [key, column = -1] = [keyOf(field), parts.get('value')?.column]
      const cell = this.row[column]
      if (component[key] !== undefined || !(isDash(cell) || isNotApplicable(cell))) continue
      const isNeeded = isBlank || COMPONENT_FIELDS[kind].required.some((required) => required === key)
      const couldUse = component.kind
        ? keysOfKind(kind).includes(key)
        : kindFor([...keysGiven(component), key]) !== undefined
      if (isNeeded || (couldUse && !isDash(cell)))
        this.refuse(field, column, `“${cell}” is not a value; enter one, or clear the cell.`)
    }
  }
}

function contextFor(rows: Cell[][], layout: Layout, settings: RowSettings): CellContext {
  const { delimiter, decimalMark: chosen, ...rest } = settings
  const columns = layout.numeric.flatMap(({ parts }) =>
    [...parts].filter(([part]) => part !== 'unit').map(([, { column }]) => column),
  )
  const shown = chosen ? [chosen] : marksShown(rows.flatMap((row) => columns.map((column) => row[column] ?? '')))
  // Where commas part the cells, a point is a decimal point unless the cells show otherwise.
  const pointIsDoubtful = shown.length === 2 || (shown.length === 0 && delimiter !== ',')
  return { ...rest, decimalMark: shown.length === 1 ? shown[0] : undefined, pointIsDoubtful }
}

/** Reads the rows under the header. Every fault is listed under its cell, and a row that has one gives no component. */
export function readComponentRows(
  rows: Cell[][],
  { firstRow, columns }: TableMapping,
  settings: RowSettings,
): ReadRows {
  const problems: Problem[] = []
  const layout = layOut(columns, settings.timeUnit, problems)
  const body = rows.slice(firstRow)
  const context = contextFor(body, layout, settings)
  const blankKind = kindFor(layout.numeric.map(({ field }) => keyOf(field))) ?? 'probability'
  const read: ReadRows = { components: [], blankKind, decimalMark: context.decimalMark, problems }
  const idColumn = layout.text.get('id')
  if (idColumn === undefined || problems.some(isError)) return read

  const dataColumns = layout.numeric.flatMap(({ parts }) => [...parts.values()].map(({ column }) => column))
  const headedWidth = columns.findLastIndex(({ header, field }) => header !== '' || field) + 1
  const firstOfId = new Map<string, number>()
  for (let at = firstRow; at < rows.length && problems.length < MOST_PROBLEMS; at++) {
    const row = rows[at]
    const filled = row.filter((cell) => cell !== '')
    const [id, idCell] = [textOf(row[idColumn]), `Cell ${cellAddress(at, idColumn)}`]
    const isHeaderAgain =
      filled.length > 1 && row.every((cell, column) => cell === (rows[firstRow - 1]?.[column] ?? ''))
    if (filled.length === 0 || isHeaderAgain) continue
    const hasData = dataColumns.some((column) => (row[column] ?? '') !== '')
    const isRemark =
      String(filled[0]).startsWith('# ') || (filled.length === 1 && headedWidth > 1 && /^#|[\s:]/.test(id))
    const isTotal = /^((sub|grand )?totals?|sum(me)?|gesamt):?$/i.test(id) && !layout.text.has('kind')
    if (
      (id === '' && !hasData) ||
      (isRemark && !layout.text.has('kind')) ||
      (isRemark && filled.length === 1) ||
      isTotal
    ) {
      problems.push(
        warning(
          'row-left-out',
          `Row ${at + 1} (“${textOf(filled[0]).slice(0, 60)}”) is not a component, and is not imported.`,
        ),
      )
      continue
    }
    const surplus = row.findIndex((cell, column) => column >= headedWidth && cell !== '')
    const earlier = firstOfId.get(id)
    if (id === '')
      problems.push(error('no-id', `${idCell} is empty, but its row has values; give the component an id.`))
    else if (earlier !== undefined && row.join('\0') === rows[earlier].join('\0')) {
      problems.push(warning('row-left-out', `Row ${at + 1} repeats ${id} of row ${earlier + 1}, and is taken once.`))
    } else if (earlier !== undefined) {
      problems.push(
        error(
          'duplicate-id',
          `${idCell}: the id ${id} is also in cell ${cellAddress(earlier, idColumn)}; rename or remove one.`,
        ),
      )
    } else if (surplus >= 0 && settings.delimiter) {
      const message = `Cell ${cellAddress(at, surplus)} (${id}): “${row[surplus]}” has no header, so the row may have been split wrongly; put quotes round a cell that holds the delimiter, or head the column.`
      problems.push(error('surplus-cell', message))
    } else {
      if (surplus >= 0)
        problems.push(
          warning('column-left-out', `Cell ${cellAddress(at, surplus)} has no header, and is not imported.`),
        )
      checkCount(firstOfId.set(id, at).size, 'components')
      const reader = new RowReader(row, layout, context)
      const component = reader.read(id)
      for (const { column, field, message } of reader.faults) {
        problems.push(error('bad-cell', `Cell ${cellAddress(at, column)} (${id}, ${field}): ${message}`))
      }
      if (reader.faults.length === 0) read.components.push(component)
    }
  }
  return read
}
