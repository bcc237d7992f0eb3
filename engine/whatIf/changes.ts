import { freeId } from '../edits/ids'
import { FIELDS, fieldsOf, type DataField } from '../project/componentFields'
import { quote } from '../project/problems'
import type { Component, FailureData, Project, ScenarioChange } from '../project/types'
import { isNumber, own } from '../project/unknownData'
import { multiplied } from './valueChanges'

const OTHER_FIELDS: Record<string, string> = { switch: 'failed', model: 'model', tested: 'testDetails' }

/** The members of a common cause share one set of failure data, so what is set for one is set for all of these. */
export function sharersOf({ commonCauses = [] }: Project, id: string): Set<string> {
  const sharers = new Set([id])
  for (const sharer of sharers) {
    for (const { members } of commonCauses) if (members.includes(sharer)) members.forEach((id) => sharers.add(id))
  }
  return sharers
}

/** A repair time replaces a repair rate and the other way round, since no component may have both. */
export function withData(component: Component, data: Partial<FailureData>): Component {
  const changed = { ...component, ...data, id: component.id }
  if (data.repairTime !== undefined && data.repairRate === undefined) delete changed.repairRate
  if (data.repairRate !== undefined && data.repairTime === undefined) delete changed.repairTime
  return changed
}

function takes({ kind }: FailureData, field: string): boolean {
  return field === 'kind' || field === own(OTHER_FIELDS, kind) || fieldsOf(kind).includes(field as DataField)
}

function fieldName(field: string): string {
  return own(FIELDS, field)?.label ?? quote(field)
}

/** The fields that a change gives a component, its factors worked in. */
function dataOf(
  { set = {}, factors = {} }: ScenarioChange,
  component: Component,
  faults: string[],
): Partial<FailureData> {
  const given = withData(component, set)
  const products = Object.entries(factors).flatMap(([field, factor]) => {
    const value = Object.hasOwn(FIELDS, field) ? given[field as DataField] : undefined
    if (value !== undefined && isNumber(factor) && factor >= 0) return [[field, multiplied(value, factor)]]
    faults.push(
      value === undefined
        ? `${component.id} has no ${fieldName(field)} to multiply; enter one, or delete that change.`
        : `the factor on the ${fieldName(field)} of ${component.id} is ${quote(factor)}; enter a number of 0 or more.`,
    )
    return []
  })
  const data = { ...set, ...Object.fromEntries(products) }
  for (const field of Object.keys(data).filter((field) => !takes(given, field)))
    faults.push(`${component.id} is of the kind ${given.kind}, which has no ${fieldName(field)}; delete that change.`)
  return data
}

/** The components that the changes give other data, by id, and what is wrong with the changes. */
export function changedComponents(
  project: Project,
  changes: readonly ScenarioChange[],
): { changed: Map<string, Component>; faults: string[] } {
  const components = new Map(project.components.map((component) => [component.id, component]))
  const changed = new Map<string, Component>()
  const settings = new Map<string, { id: string; text: string }>()
  const faults: string[] = []
  for (const change of changes) {
    const id = change.component
    const component = components.get(id)
    if (!component) {
      faults.push(`there is no component ${quote(id)}; choose another, or delete the change.`)
      continue
    }
    const data = dataOf(change, component, faults)
    const sharers = [...sharersOf(project, id)].sort()
    for (const sharer of sharers) {
      const before = changed.get(sharer) ?? components.get(sharer)
      if (before) changed.set(sharer, withData(before, data))
    }
    for (const [field, value] of Object.entries(data)) {
      const [key, text] = [JSON.stringify([sharers[0], field]), JSON.stringify(value)]
      const earlier = settings.get(key)
      settings.set(key, { id, text })
      if (!earlier || earlier.text === text) continue
      const whose = earlier.id === id ? id : `${earlier.id} and ${id}, which share a common cause,`
      faults.push(
        `the ${fieldName(field)} of ${whose} is set to both ${earlier.text} and ${text}; keep one of the two.`,
      )
    }
  }
  return { changed, faults }
}

/**
 * Makes each of the components a failed switch. In a common cause a stand-in that no model uses takes its place, so
 * that the group keeps its size, and with it the meaning of its factors, for the members still in service.
 */
export function withOutages(project: Project, ids: ReadonlySet<string>): Project {
  if (ids.size === 0) return project
  const grouped = new Set(project.commonCauses?.flatMap(({ members }) => members))
  const standIns = new Map<string, Component>()
  const components = project.components.map((component): Component => {
    const { id, name } = component
    if (!ids.has(id)) return component
    if (grouped.has(id)) standIns.set(id, { ...component, id: freeId(`${id} (out of service)`, project.components) })
    return { id, ...(name !== undefined && { name }), kind: 'switch', failed: true }
  })
  if (standIns.size === 0) return { ...project, components }
  const commonCauses = project.commonCauses?.map((group) => ({
    ...group,
    members: [
      ...group.members.filter((id) => !ids.has(id)),
      ...group.members.flatMap((id) => standIns.get(id)?.id ?? []),
    ],
  }))
  return { ...project, components: [...components, ...standIns.values()], commonCauses }
}
