import {
  COMPONENT_FIELDS,
  describeValue,
  FIELDS,
  unitLabel,
  type Component,
  type ComponentChange,
  type DataField,
  type Project,
} from '@engine'

export type Outcome = 'added' | 'changed' | 'unchanged'

const OUTCOMES: Outcome[] = ['added', 'changed', 'unchanged']

export function outcomeOf({ before, changed }: ComponentChange): Outcome {
  return !before ? 'added' : changed.length > 0 ? 'changed' : 'unchanged'
}

/** "3 added, 1 changed". */
export function summaryOf(changes: readonly ComponentChange[]): string {
  return OUTCOMES.flatMap((outcome) => {
    const count = changes.filter((change) => outcomeOf(change) === outcome).length
    return count > 0 ? `${count.toLocaleString('en')} ${outcome}` : []
  }).join(', ')
}

function isDataField(key: string): key is DataField {
  return Object.hasOwn(FIELDS, key)
}

function fieldText(component: Component, key: keyof Component, { timeUnit }: Project): string {
  if (component[key] === undefined) return 'none'
  if (key === 'kind') return COMPONENT_FIELDS[component.kind]?.label ?? component.kind
  if (!isDataField(key)) return JSON.stringify(component[key])
  const { quantity } = FIELDS[key]
  return `${describeValue(component[key], { quantity, timeUnit })} ${unitLabel(quantity, timeUnit)}`.trim()
}

/** The data of an added component; of a changed one, each value before and after. */
export function changeText({ before, after, changed }: ComponentChange, project: Project): string {
  const keys = before ? changed : changed.filter((key) => !['id', 'name', 'kind', 'source', 'notes'].includes(key))
  return keys
    .map((key) => {
      const label = isDataField(key) ? FIELDS[key].label : key === 'testDetails' ? 'test details' : key
      const texts = [before, after].flatMap((component) => (component ? fieldText(component, key, project) : []))
      return `${label} ${texts.join(' → ')}`
    })
    .join(' · ')
}
