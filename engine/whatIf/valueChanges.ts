import { isComponentRate } from '../edits/values'
import { quote } from '../project/problems'
import type { CommonCause, Model, Project, TransitionRate, ValueChange } from '../project/types'
import { tidy } from '../project/units'
import { isNumber } from '../project/unknownData'
import type { Value } from '../values/types'

/** A value that belongs to no component: a common cause's β, or the rate of a Markov transition. */
export interface ChangeableValue {
  place: Pick<ValueChange, 'commonCause' | 'model' | 'from' | 'to'>
  base: TransitionRate | undefined
}

export function placeKey({ commonCause, model, from, to }: ValueChange): string {
  return JSON.stringify(commonCause === undefined ? [model, from, to] : [commonCause])
}

export function placeInWords({ commonCause, model, from, to }: ValueChange): string {
  return commonCause === undefined ? `transition ${from} → ${to} of ${model}` : `β of the common cause ${commonCause}`
}

export function changeableValues({ commonCauses = [], models }: Project): ChangeableValue[] {
  return [
    ...commonCauses.flatMap(({ id, model = 'beta', beta }) =>
      model === 'beta' ? { place: { commonCause: id }, base: beta } : [],
    ),
    ...models.flatMap((model) =>
      model.kind === 'markov'
        ? model.transitions.map(({ from, to, rate }) => ({ place: { model: model.id, from, to }, base: rate }))
        : [],
    ),
  ]
}

export function multiplied(value: Value, factor: number): Value {
  return typeof value === 'number' ? tidy(value * factor) : { scaled: value, factor }
}

function changedValue(base: Value | undefined, { value = base, factor }: ValueChange): Value | undefined {
  return value === undefined || factor === undefined ? value : multiplied(value, factor)
}

function changedRate(base: TransitionRate | undefined, change: ValueChange): TransitionRate | undefined {
  if (!isComponentRate(base)) return changedValue(base, change)
  if (change.value !== undefined) return changedValue(undefined, change)
  return { ...base, times: tidy((base.times ?? 1) * (change.factor ?? 1)) }
}

export function valueChangeFaults(project: Project, changes: readonly ValueChange[]): string[] {
  if (changes.length === 0) return []
  const places = changeableValues(project).map(({ place }) => placeKey(place))
  const keys = changes.map(placeKey)
  return changes.flatMap((change, index) => {
    const [name, matches] = [placeInWords(change), places.filter((place) => place === keys[index]).length]
    if (matches === 0) return `there is no ${name}; choose another, or delete the change.`
    if (keys.indexOf(keys[index]) < index) return `the ${name} is changed twice; keep one of the two.`
    if (matches > 1 && change.value !== undefined)
      return `the ${name} is drawn ${matches} times, so one rate cannot replace it; give a factor, or merge them.`
    if (change.factor !== undefined && !(isNumber(change.factor) && change.factor >= 0))
      return `the factor on the ${name} is ${quote(change.factor)}; enter a number of 0 or more.`
    return []
  })
}

/** The changes must be free of faults. A model that none of them touches stays the same object. */
export function withValueChanges(project: Project, changes: readonly ValueChange[]): Project {
  if (changes.length === 0) return project
  const byPlace = new Map(changes.map((change) => [placeKey(change), change]))
  const commonCauses = project.commonCauses?.map((group): CommonCause => {
    const change = byPlace.get(placeKey({ commonCause: group.id }))
    return change ? { ...group, beta: changedValue(group.beta, change) } : group
  })
  const models = project.models.map((model): Model => {
    if (model.kind !== 'markov' || !changes.some((change) => change.model === model.id)) return model
    const transitions = model.transitions.map((transition) => {
      const change = byPlace.get(placeKey({ model: model.id, from: transition.from, to: transition.to }))
      return change ? { ...transition, rate: changedRate(transition.rate, change) } : transition
    })
    return { ...model, transitions }
  })
  return { ...project, commonCauses, models }
}

function allValueChanges({ scenarios = [] }: Project): ValueChange[] {
  return scenarios.flatMap(({ values = [] }) => values)
}

/** An edit of a draft: the scenarios follow a state to its new id. */
export function renameStateInScenarios(project: Project, model: string, from: string, to: string): void {
  for (const change of allValueChanges(project).filter((change) => change.model === model))
    for (const end of ['from', 'to'] as const) if (change[end] === from) change[end] = to
}

/** An edit of a draft: the scenarios follow a common cause to its new id. */
export function renameCommonCauseInScenarios(project: Project, from: string, to: string): void {
  for (const change of allValueChanges(project)) if (change.commonCause === from) change.commonCause = to
}
