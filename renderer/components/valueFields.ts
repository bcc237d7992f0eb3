import { fieldsOf, isValueField, type Component, type Value, type ValueField } from '@engine'

/** The values that a component holds and its kind uses. */
export function valueFieldsOf(component: Component): { field: ValueField; value: Value }[] {
  return fieldsOf(component.kind)
    .filter(isValueField)
    .flatMap((field) => {
      const value = component[field]
      return value === undefined ? [] : [{ field, value }]
    })
}
