import {
  capitalised,
  COMPONENT_FIELDS,
  COMPONENT_KINDS,
  FIELDS,
  fieldsOf,
  idMaker,
  isValueField,
  namespaceOf,
  quote,
  refuse,
  renameRows,
  type Component,
  type ComponentKind,
  type DataField,
  type Project,
  type Value,
  type ValueTextContext,
} from '@engine'
import type { CellEdit } from '@/controls/grid/types'
import { textContext, valueFromText, type ValueSetting } from '@/controls/values/valueText'
import { setField } from '@/store/setField'

export const DATA_FIELDS = Object.keys(FIELDS) as DataField[]

/** The kind that a component becomes when a field that its own kind has no use for is filled in. */
const KIND_FOR: Record<DataField, ComponentKind> = {
  probability: 'probability',
  reliability: 'reliability',
  failureRate: 'rate',
  failsAtStart: 'rate',
  repairTime: 'repairable',
  repairRate: 'repairable',
  testInterval: 'tested',
  firstTest: 'tested',
  testCoverage: 'tested',
  scale: 'weibull',
  shape: 'weibull',
  location: 'weibull',
}

export function kindNamed(text: string): ComponentKind | undefined {
  const typed = text.trim().toLowerCase()
  return COMPONENT_KINDS.find((kind) => kind === typed || COMPONENT_FIELDS[kind].label.toLowerCase() === typed)
}

export function kindLabel(kind: ComponentKind): string {
  return COMPONENT_KINDS.includes(kind) ? COMPONENT_FIELDS[kind].label : String(kind ?? '')
}

export function fieldTitle(field: DataField): string {
  return capitalised(FIELDS[field].label)
}

/** A word for how likely a failure is, is a judgement; for a reliability or a coverage it means what it says. */
export function fieldContext(project: ValueSetting, field: DataField): ValueTextContext {
  return textContext(project, FIELDS[field].quantity, field === 'probability' || field === 'failsAtStart')
}

/** The data of the old kind stays, so that changing back loses nothing. */
export function setKind(component: Component, kind: ComponentKind): void {
  component.kind = kind
  if (kind === 'switch') component.failed ??= false
}

function setData(component: Component, field: DataField, value: Value | undefined): void {
  if (isValueField(field)) setField(component, field, value)
  else if (value === undefined || typeof value === 'number') setField(component, field, value)
  else
    refuse(
      'bad-cell',
      `Component ${component.id}: ${FIELDS[field].label} is ${quote(value)}; enter one duration, such as 8760 or 6 months.`,
    )
  if (value !== undefined && !fieldsOf(component.kind).includes(field)) setKind(component, KIND_FOR[field])
}

function setCell(component: Component, column: string, written: string, before: Project): void {
  const text = written.trim()
  const field = DATA_FIELDS.find((name) => name === column)
  if (field) setData(component, field, valueFromText(text, fieldContext(before, field)))
  else if (column === 'name' || column === 'source' || column === 'notes') setField(component, column, text)
  else if (column === 'model') {
    setField(component, 'model', text)
    if (text) setKind(component, 'model')
  } else if (text === '') return
  else if (column === 'failed') {
    const failed = /^(failed|true|yes|1)$/i.test(text)
    if (!failed && !/^(working|false|no|0)$/i.test(text))
      refuse('bad-cell', `Component ${component.id}: the switch is ${quote(text)}; enter Failed or Working.`)
    component.failed = failed
    setKind(component, 'switch')
  } else {
    const choices = COMPONENT_KINDS.map(kindLabel).join(', ')
    setKind(
      component,
      kindNamed(text) ??
        refuse('bad-cell', `Component ${component.id}: kind is ${quote(text)}; choose one of ${choices}.`),
    )
  }
}

/** Applies a batch of the table's edits to a draft of `before`, which is read where a draft would be slow. */
export function applyCellEdits(draft: Project, edits: readonly CellEdit[], before: Project): void {
  const count = before.components.length
  const typedIds = new Map(edits.filter(({ column }) => column === 'id').map(({ row, text }) => [row, text.trim()]))
  const addedRows = [...new Set(edits.map(({ row }) => row).filter((row) => row >= count))]
  const added = new Map<number, Component>()
  if (addedRows.length > 0) {
    const taken = new Set(namespaceOf(before).map(({ id }) => id))
    const clashes = addedRows.flatMap((row) => {
      const id = typedIds.get(row)
      return id && taken.size === taken.add(id).size ? [id] : []
    })
    if (clashes.length > 0)
      refuse(
        'bad-cell',
        `That entry was refused, as the id ${quote(clashes.join(', '))} would stand twice; give each row an id of its own.`,
      )
    const newId = idMaker(
      before,
      addedRows.flatMap((row) => typedIds.get(row) ?? []),
    )
    for (const row of addedRows) added.set(row, { id: typedIds.get(row) || newId('C'), kind: 'probability' })
  }
  // A kind that was typed comes last, and so overrules the one that the other cells suggest.
  const cells = edits
    .filter(({ column }) => column !== 'id')
    .sort((a, b) => Number(a.column === 'kind') - Number(b.column === 'kind'))
  for (const { row, column, text } of cells) setCell(added.get(row) ?? draft.components[row], column, text, before)
  for (const component of added.values()) draft.components.push(component)
  // Clearing a block leaves its ids.
  const renamed = [...typedIds].filter(([row, id]) => row < count && (id !== '' || cells.length === 0))
  if (renamed.length > 0) renameRows(draft, new Map(renamed))
}
