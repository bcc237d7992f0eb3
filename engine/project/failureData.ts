import { resolveValue } from '../values/resolve'
import type { Judgement } from '../values/types'
import { FIELDS, fieldsOf, isValueField, type DataField } from './componentFields'
import { quote } from './problems'
import type { Component } from './types'

/** 0.2 ± 50 % ends at 0.30000000000000004, and is the same data as (0.1, 0.2, 0.3). */
const ROUNDING = 1e-12

/** A field's corners and heights; none where it is absent or cannot be read. */
function numbersOf(component: Component, field: DataField, judgement: Judgement): number[] {
  if (!isValueField(field)) return [component[field]].filter((value) => typeof value === 'number')
  const { layers } = resolveValue(component[field], FIELDS[field].quantity, judgement)
  return layers ? [layers.inner, layers.outer].flatMap(({ corners, height }) => [...corners, ...height]) : []
}

function areEqual(one: number[], other: number[]): boolean {
  return one.length === other.length && one.every((x, at) => Math.abs(x - other[at]) <= ROUNDING * Math.abs(x))
}

/** The first difference between two components' failure data, in words; none for equal data, however written. */
export function differenceInData(one: Component, other: Component, judgement: Judgement): string | undefined {
  const against = (what: string, first: unknown, second: unknown): string =>
    `${what} ${quote(first)} against ${quote(second)}`
  if (one.kind !== other.kind) return against('kind', one.kind, other.kind)
  const field = fieldsOf(one.kind).find(
    (name) => !areEqual(numbersOf(one, name, judgement), numbersOf(other, name, judgement)),
  )
  if (field) return against(FIELDS[field].label, one[field], other[field])
  const details = [one, other].map(({ testDetails = {} }) => JSON.stringify(Object.entries(testDetails).sort()))
  return details[0] === details[1] ? undefined : against('test details', one.testDetails, other.testDetails)
}
