import { questionsOf, resolveValue, valueSlots, type ItemRef, type Project, type ValueSlot } from '@engine'
import { itemKey, useProjectStore } from '@/store'

const DERIVED_KEYS = ['term', 'experts', 'possibility', 'ruleBase', 'failures', 'scaled']

/** An item's values that come from words, a panel, a rule base or a record, and not straight from the keyboard. */
export function derivedValuesOf(item: ItemRef, project: Project): ValueSlot[] {
  const component = item.kind === 'component' ? useProjectStore().componentsById.get(item.id) : undefined
  const models = project.models.filter(({ id }) => id === item.model)
  return [...valueSlots({ ...project, components: component ? [component] : [], models })].filter(
    ({ item: holder, value }) =>
      itemKey(holder) === itemKey(item) &&
      typeof value === 'object' &&
      DERIVED_KEYS.some((key) => key in (value ?? {})),
  )
}

export function isLiteralWord({ value, quantity }: ValueSlot, project: Project): boolean {
  return resolveValue(value, quantity, project).faults.some(({ code }) => code === 'literal-word')
}

/** A switch or a stand-in for a model has no value to derive. */
export function hasValues(id: string, project: Project): boolean {
  const component = useProjectStore().componentsById.get(id)
  return component !== undefined && questionsOf({ ...project, components: [component] }).length > 0
}
