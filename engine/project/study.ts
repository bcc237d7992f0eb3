import { hasWidth, isNested } from '../values/layers'
import { resolveValue } from '../values/resolve'
import type { Layers, Quantity, Value } from '../values/types'
import { checkFailureData } from './checkComponent'
import { FIELDS, fieldsOf, isValueField, type ValueField } from './componentFields'
import { differenceInData } from './failureData'
import { error, warning, type ItemRef, type Problem } from './problems'
import type { Component, Model, Named, Project } from './types'

export interface Parameter {
  label: string
  item: ItemRef
  layers: Layers
  twoShapes: boolean
}

/** The index of a parameter that could not be read. Its problem is on record, so no solver gets to use it. */
export const NO_PARAMETER = -1

export const MOST_VALUES_LISTED = 200

export type ComponentParameters = Partial<Record<ValueField, number>>

function byId<Item extends Named>(items: readonly Item[]): { items: Map<string, Item>; doubled: Set<string> } {
  const index = { items: new Map<string, Item>(), doubled: new Set<string>() }
  for (const item of items) {
    if (index.items.has(item.id)) index.doubled.add(item.id)
    else index.items.set(item.id, item)
  }
  return index
}

/**
 * What one analysis touches of a project: its parameters, each one variable however often it is used, and the
 * problems met on the way. Whatever is never looked up can stop nothing.
 */
export class Study {
  readonly problems: Problem[] = []
  readonly parameters: Parameter[] = []
  /** The indices of the parameters that have width. */
  readonly uncertain: number[] = []
  private readonly components
  private readonly models
  private readonly fieldParameters = new Map<Component, ComponentParameters>()
  /** For each member of a common-cause group, the id of the group's first member. */
  private readonly firstMembers = new Map<string, string>()
  private readonly checked = new Set<Component>()

  constructor(readonly project: Project) {
    this.components = byId(project.components)
    this.models = byId(project.models)
    for (const { members } of project.commonCauses ?? [])
      for (const id of members) this.firstMembers.set(id, members[0])
  }

  get inputs(): Layers[] {
    return this.parameters.map(({ layers }) => layers)
  }

  component(id: string): Component | undefined {
    if (this.components.doubled.delete(id)) this.reportDoubled('component', id)
    return this.components.items.get(id)
  }

  model(id: string): Model | undefined {
    if (this.models.doubled.delete(id)) this.reportDoubled('model', id)
    return this.models.items.get(id)
  }

  /** Reads a value as a new parameter. `label` starts its messages, as in "Component P1: failure rate". */
  addParameter(value: Value | undefined, quantity: Quantity, label: string, item: ItemRef): number {
    const { layers, faults, twoShapes } = resolveValue(value, quantity, this.project)
    for (const { severity, code, message } of faults) {
      this.problems.push({ severity, code, message: `${label} ${message}`, item })
    }
    if (!layers) return NO_PARAMETER
    if (layers.inner !== layers.outer && !isNested(layers)) {
      const message = `${label} has an inner layer that is not under its outer one; both are used as given. Check for a slip in the corners.`
      this.problems.push(warning('layers-not-nested', message, item))
    }
    if (hasWidth(layers)) this.uncertain.push(this.parameters.length)
    return this.parameters.push({ label, item, layers, twoShapes }) - 1
  }

  /** One field of a component, such as the failure rate that a transition refers to. */
  componentParameter(component: Component, field: ValueField): number {
    const known = this.fieldParameters.get(component) ?? {}
    this.fieldParameters.set(component, known)
    const { label, quantity } = FIELDS[field]
    const item: ItemRef = { kind: 'component', id: component.id, field }
    return (known[field] ??= this.addParameter(component[field], quantity, `Component ${component.id}: ${label}`, item))
  }

  /** Checks all of a component's failure data, and gives a parameter for each value that it holds. */
  componentParameters(component: Component): ComponentParameters {
    if (!this.checked.has(component)) {
      this.checked.add(component)
      for (const field of fieldsOf(component.kind)) {
        if (isValueField(field) && component[field] !== undefined) this.componentParameter(component, field)
      }
      this.problems.push(...checkFailureData(component))
    }
    return this.fieldParameters.get(component) ?? {}
  }

  /** Makes a component use its twin's parameters: the members of a common-cause group are one set of data. */
  shareParameters(component: Component, twin: Component): void {
    const shared = this.fieldParameters.get(twin) ?? {}
    this.fieldParameters.set(twin, shared).set(component, shared)
  }

  /** Does the same for a member that a transition refers to, whether or not a tree opens its group. */
  shareGroupParameters(member: Component): void {
    if (this.fieldParameters.has(member)) return
    const first = this.component(this.firstMembers.get(member.id) ?? member.id)
    if (first && first !== member && !differenceInData(member, first, this.project)) this.shareParameters(member, first)
  }

  /** A point in parameter space as a bound's `at` lists it. Left out where it would swamp the result. */
  valuesAt(point: Float64Array): number[] | undefined {
    return this.uncertain.length <= MOST_VALUES_LISTED ? this.uncertain.map((index) => point[index]) : undefined
  }

  private reportDoubled(kind: 'component' | 'model', id: string): void {
    this.problems.push(
      error('duplicate-id', `More than one ${kind} has the id ${id}; rename or delete one.`, { kind, id }),
    )
  }
}
