import { COMPONENT_FIELDS, COMPONENT_KINDS, FIELDS, fieldsOf, type DataField } from '../../project/componentFields'
import type { ComponentKind, FailureData } from '../../project/types'

export type GivenData = Partial<FailureData>
export type DataKey = Exclude<keyof FailureData, 'kind'>

const OTHER_NAMES = new Map<string, ComponentKind>([
  ['exponential', 'rate'],
  ['nonrepairable', 'rate'],
  ['failurerate', 'rate'],
  ['fixed', 'probability'],
  ['ondemand', 'probability'],
  ['periodictest', 'tested'],
  ['house', 'switch'],
  ['houseevent', 'switch'],
])

export function kindNamed(text: string): ComponentKind | undefined {
  const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '')
  const wanted = bare(text)
  return (
    COMPONENT_KINDS.find((kind) => kind === wanted || bare(COMPONENT_FIELDS[kind].label) === wanted) ??
    OTHER_NAMES.get(wanted)
  )
}

export function keysOfKind(kind: ComponentKind): DataKey[] {
  if (kind === 'switch' || kind === 'model') return [kind === 'switch' ? 'failed' : 'model']
  return kind === 'tested' ? [...fieldsOf(kind), 'testDetails'] : fieldsOf(kind)
}

export function keysGiven(data: GivenData): DataKey[] {
  const keys: DataKey[] = [...(Object.keys(FIELDS) as DataField[]), 'testDetails', 'failed', 'model']
  return keys.filter((key) => data[key] !== undefined)
}

export function hasRoomFor(kind: ComponentKind, keys: DataKey[]): boolean {
  const own = keysOfKind(kind)
  return keys.every((key) => own.includes(key))
}

/** Undefined when no one kind uses all of these. */
export function kindFor(keys: DataKey[]): ComponentKind | undefined {
  return COMPONENT_KINDS.find((kind) => hasRoomFor(kind, keys))
}
