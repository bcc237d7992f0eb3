import { COMPONENT_FIELDS } from '../../project/componentFields'
import type { Component, ComponentKind } from '../../project/types'
import { nominalOf } from '../../values/layers'
import { resolveValue } from '../../values/resolve'
import type { Value } from '../../values/types'
import { CellFault, readField, type CellContext, type FieldColumns } from './cellValues'
import { textOf, type Cell } from './cells'
import { isTestField, numericField, type NumericField, type TextField } from './fields'
import { keysGiven, keysOfKind, kindFor, kindNamed, type DataKey } from './kinds'
import type { Layout } from './layout'

/** What one row gives. It has a kind only if the row names one. */
export type ComponentRow = Partial<Component> & { id: string }

/** A rate and a time that a sheet derives from each other differ by its rounding. */
const ROUNDING = 0.05

function isDash(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && /^[-–—]{1,3}$/.test(cell)
}

function isNotApplicable(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && /^n[./]?a\.?$/i.test(cell)
}

export function keyOf(field: NumericField): DataKey {
  return field === 'mtbf' ? 'failureRate' : isTestField(field) ? 'testDetails' : field
}

export class RowReader {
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
      /^(true|yes|y|1|wahr|ja|vrai|failed)$/i.test(text)
        ? true
        : /^(false|no|n|0|falsch|nein|faux|working)$/i.test(text)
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
