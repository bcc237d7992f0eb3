import { FIELDS, isValueField, type DataField } from '../project/componentFields'
import type { ItemRef } from '../project/problems'
import type { FailureData, Project, TransitionRate } from '../project/types'
import { isRecord } from '../project/unknownData'
import type { Quantity, Value } from '../values/types'

/** A place in a project that holds a value. */
export interface ValueSlot {
  item: ItemRef
  label: string
  quantity: Quantity
  value: Value
  set: (value: Value) => void
}

export function isComponentRate(rate: TransitionRate | undefined): rate is Exclude<TransitionRate, Value> {
  return isRecord(rate) && ('failureOf' in rate || 'repairOf' in rate)
}

function* slotIn<Key extends PropertyKey>(
  holder: Partial<Record<Key, Value>>,
  key: Key,
  place: Omit<ValueSlot, 'value' | 'set'>,
): Generator<ValueSlot> {
  const value = holder[key]
  if (value !== undefined) yield { ...place, value, set: (changed) => void (holder[key] = changed) }
}

function* dataSlots(data: Partial<FailureData>, item: ItemRef, owner: string): Generator<ValueSlot> {
  for (const field of (Object.keys(FIELDS) as DataField[]).filter(isValueField)) {
    yield* slotIn(data, field, {
      item: { ...item, field },
      label: `${owner}: ${FIELDS[field].label}`,
      quantity: FIELDS[field].quantity,
    })
  }
}

/** Every value that feeds a model or a scenario, saved results aside. */
export function* valueSlots(project: Project): Generator<ValueSlot> {
  for (const component of project.components)
    yield* dataSlots(component, { kind: 'component', id: component.id }, component.id)
  for (const { id, changes, values = [] } of project.scenarios ?? []) {
    for (const { component, set = {} } of changes)
      yield* dataSlots(set, { kind: 'scenario', id }, `Scenario ${id}, ${component}`)
    for (const change of values) {
      yield* slotIn(change, 'value', {
        item: { kind: 'scenario', id },
        label: `Scenario ${id}, ${change.commonCause ?? `${change.from} → ${change.to}`}`,
        quantity: change.commonCause === undefined ? 'rate' : 'probability',
      })
    }
  }
  for (const group of project.commonCauses ?? []) {
    const place = {
      item: { kind: 'commonCause', id: group.id },
      label: `Common cause ${group.id}`,
      quantity: 'probability',
    } as const
    yield* slotIn(group, 'beta', place)
    for (const index of group.factors?.keys() ?? []) yield* slotIn<number>(group.factors ?? [], index, place)
  }
  for (const model of project.models) {
    if (model.kind !== 'markov') continue
    for (const state of model.states) {
      yield* slotIn(state, 'initial', {
        item: { kind: 'state', id: state.id, model: model.id },
        label: `State ${state.id}`,
        quantity: 'probability',
      })
    }
    for (const [index, transition] of model.transitions.entries()) {
      const { from, to, rate } = transition
      if (rate === undefined || isComponentRate(rate)) continue
      const item: ItemRef = { kind: 'transition', id: String(index), model: model.id }
      yield {
        item,
        label: `${from} → ${to}`,
        quantity: 'rate',
        value: rate,
        set: (changed) => void (transition.rate = changed),
      }
    }
  }
}

/** The values that define words, sets and rule outputs. */
function* definitionSlots({ scales = [], ruleBases = [] }: Project): Generator<ValueSlot> {
  for (const { id, terms } of scales) {
    for (const word of Object.keys(terms))
      yield* slotIn(terms, word, { item: { kind: 'scale', id }, label: `Scale ${id}`, quantity: 'number' })
  }
  for (const { id, inputs, rules, output = 'number' } of ruleBases) {
    const place = { item: { kind: 'ruleBase', id }, label: `Rule base ${id}` } as const
    for (const { sets } of inputs)
      for (const name of Object.keys(sets)) yield* slotIn(sets, name, { ...place, quantity: 'number' })
    for (const rule of rules) yield* slotIn(rule, 'then', { ...place, quantity: output })
  }
}

/** A value's record and every record nested in it, a panel's opinions among them. */
export function* recordsIn(value: unknown): Generator<Record<string, unknown>> {
  if (!isRecord(value)) return
  yield value
  for (const inner of [
    value.value,
    value.possibility,
    value.scaled,
    ...(Array.isArray(value.experts) ? value.experts : []),
  ])
    yield* recordsIn(inner)
}

/** Every record in every value of the project. */
export function* allRecords(project: Project): Generator<Record<string, unknown>> {
  for (const { value } of [...valueSlots(project), ...definitionSlots(project)]) yield* recordsIn(value)
}
