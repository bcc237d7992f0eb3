import {
  COMPONENT_FIELDS,
  COMPONENT_KINDS,
  describeValue,
  FIELDS,
  fieldsOf,
  formatValue,
  nominalOf,
  scalesOf,
  unitLabel,
  type Component,
  type ComponentKind,
  type DataField,
  type Layers,
  type Problem,
} from '@engine'
import { inspectValue, type GridColumn, type ValueSetting } from '@/controls'
import { useProjectStore, useResultsStore } from '@/store'
import { DATA_FIELDS, fieldContext, fieldTitle, kindLabel, kindNamed } from './cellEdits'
import { useUsages } from './usages'

type Column = GridColumn<Component>
export type Field = DataField | 'failed' | 'model'

export const ALL_FIELDS: Field[] = [...DATA_FIELDS, 'failed', 'model']
const ALWAYS_SHOWN: DataField[] = ['probability', 'failureRate', 'repairTime']
/** How a value starts and a name does not: 0.02, 5e-6, (0.1, 0.2, 0.4). */
const FRACTION = /^[([]?(0?[.,]\d|[\d.,]+e-\d)/i
const LEAST_DATA_WIDTH = 96

function problemIn(field: string): Column['problem'] {
  return ({ id }): Problem | undefined => useResultsStore().problemsOf({ kind: 'component', id, field })[0]
}

function dataColumn(project: ValueSetting, field: DataField): Column {
  const context = fieldContext(project, field)
  const unit = unitLabel(FIELDS[field].quantity, project.timeUnit)
  const title = fieldTitle(field) + (unit ? ` (${unit})` : '')
  const counts = ({ kind }: Component): boolean => fieldsOf(kind).includes(field)
  const inspect = (row: Component): ReturnType<typeof inspectValue> =>
    inspectValue(row[field], context, fieldTitle(field))
  const layers = (row: Component): Layers | undefined => inspect(row).layers
  return {
    key: field,
    title,
    width: Math.max(LEAST_DATA_WIDTH, 22 + 6.4 * title.length),
    text: (row) => formatValue(row[field], context),
    display: (row) => describeValue(row[field], context),
    order: (row) => {
      const found = layers(row)
      return found && nominalOf(found)
    },
    options: field === 'probability' ? Object.keys(scalesOf(project)[0].terms) : undefined,
    dimmed: (row) => !counts(row),
    problem: (row) => (counts(row) ? (inspect(row).problem ?? problemIn(field)?.(row)) : undefined),
    layers,
  }
}

function textColumn(key: 'name' | 'source' | 'notes', title: string, width: number): Column {
  return { key, title, width, text: (row) => row[key] ?? '' }
}

/**
 * The data fields that get a column: those that some component has a use for, then the usual ones. Those that were
 * `shown` keep their places, so that no column moves or vanishes during the work.
 */
export function fieldsShown(components: readonly Component[], shown: readonly Field[]): Field[] {
  const kinds = new Set<string>()
  const used = new Set<string>()
  for (const component of components) {
    kinds.add(component.kind)
    for (const key in component) used.add(key)
  }
  for (const kind of COMPONENT_KINDS) if (kinds.has(kind)) for (const field of neededBy(kind)) used.add(field)
  return [...new Set([...shown, ...ALL_FIELDS.filter((field) => used.has(field)), ...ALWAYS_SHOWN])]
}

function neededBy(kind: ComponentKind): Field[] {
  return kind === 'switch' ? ['failed'] : kind === 'model' ? ['model'] : COMPONENT_FIELDS[kind].required
}

export function componentColumns(project: ValueSetting, fields: readonly Field[]): Column[] {
  const failed: Column = {
    key: 'failed',
    title: 'Switch',
    width: 80,
    text: (row) => (row.failed === undefined ? '' : row.failed ? 'Failed' : 'Working'),
    options: ['Working', 'Failed'],
    dimmed: ({ kind }) => kind !== 'switch',
    problem: problemIn('failed'),
  }
  const model: Column = {
    key: 'model',
    title: 'Stands for model',
    text: (row) => row.model ?? '',
    options: () => useProjectStore().project.models.map(({ id }) => id),
    dimmed: ({ kind }) => kind !== 'model',
    problem: problemIn('model'),
  }
  const usesOf = ({ id }: Component): string[] => [
    ...new Set(
      useUsages()
        .of(id)
        .map(({ label }) => label),
    ),
  ]
  return [
    {
      key: 'id',
      title: 'Id',
      hint: 'The tag that models use. A change follows through all of them.',
      width: 68,
      text: ({ id }) => id,
      problem: ({ id }) =>
        useResultsStore()
          .problemsOf({ kind: 'component', id })
          .find(({ item }) => !item?.field),
    },
    { ...textColumn('name', 'Name', 140), passedOverBy: (texts) => texts.every((text) => FRACTION.test(text.trim())) },
    {
      key: 'kind',
      title: 'Kind',
      hint: 'How it fails. It follows from the cells that you fill in.',
      width: 100,
      text: ({ kind }) => kindLabel(kind),
      options: COMPONENT_KINDS.map(kindLabel),
      problem: problemIn('kind'),
      passedOverBy: (texts) => texts.some((text) => /\d/.test(text)) && !texts.some(kindNamed),
    },
    ...fields.map((field) => (field === 'failed' ? failed : field === 'model' ? model : dataColumn(project, field))),
    textColumn('source', 'Data source', 150),
    textColumn('notes', 'Notes', 180),
    {
      key: 'usedIn',
      title: 'Used in',
      width: 220,
      text: (row) => usesOf(row).join('; ') || 'Not used',
      readonly: () => true,
    },
  ]
}
