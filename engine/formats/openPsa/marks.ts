import type { Named, Project } from '../../project/types'
import type { Definitions } from './definitions'
import { attributesOf, bodyOf, type Definition } from './names'
import { attribute } from './xml'

/** The attributes in which an export keeps what Open-PSA has no place for. Other tools pass them by. */
export const MARKS = {
  /** An id that is no legal name. A group carries its members', as `frel-id-NAME`. */
  id: 'frel-id',
  /** On a group, as `frel-label-NAME`: a member's name. */
  label: 'frel-label',
  /** On a top gate: the id of its model. */
  model: 'frel-model',
  /** On the parameter that fixes the mission time. */
  missionTime: 'frel-mission-time',
} as const

export function markOf({ element }: Definition, mark: string): string | undefined {
  if (element.children.length < 2) return undefined
  return attributesOf(element).find(([name]) => name === mark)?.[1] || undefined
}

/** The hours that a parameter fixes as the mission time, if it is the one that does. */
export function fixedMissionTime(parameter: Definition): number | undefined {
  const [value] = bodyOf(parameter.element)
  if (!markOf(parameter, MARKS.missionTime) || value?.tag !== 'float') return undefined
  const hours = Number(attribute(value, 'value') || NaN)
  return hours >= 0 && hours < Infinity ? hours : undefined
}

/** Renames those of `items` that have an original id, unless that would make two alike. Gives what was renamed. */
function restore(
  items: Named[],
  originals: Map<string, string>,
  isTaken: (id: string) => boolean,
): Map<string, string> {
  const [taken, renamed] = [new Set(items.map(({ id }) => id)), new Map<string, string>()]
  for (const item of items) {
    const original = originals.get(item.id)
    if (original === undefined || taken.has(original) || isTaken(original)) continue
    taken.add(original)
    renamed.set(item.id, original)
    item.id = original
  }
  return renamed
}

/** Gives an exported model its own ids and its members' names back. */
export function restoreMarked(project: Project, { events, members }: Definitions): void {
  const [originals, labels] = [new Map<string, string>(), new Map<string, string>()]
  const keep = (into: Map<string, string>, id: string, text?: string): unknown => text && into.set(id, text)
  for (const event of events.all) keep(originals, event.id, markOf(event, MARKS.id))
  for (const [group, own] of members) {
    const marks = new Map(attributesOf(group.element))
    if (!events.withId(group.id)) keep(originals, group.id, marks.get(MARKS.id))
    for (const { id } of own) keep(originals, id, marks.get(`${MARKS.id}-${id}`))
    for (const { id } of own) keep(labels, id, marks.get(`${MARKS.label}-${id}`))
  }
  if (labels.size + originals.size === 0) return
  const { components, commonCauses = [], models } = project
  for (const component of components) if (labels.has(component.id)) component.name = labels.get(component.id)
  const trees = models.filter((model) => model.kind === 'faultTree')
  const gateIds = new Set(trees.flatMap(({ gates }) => gates.map(({ id }) => id)))
  const renamed = restore([...components, ...commonCauses], originals, (id) => gateIds.has(id))
  const componentIds = new Set(components.map(({ id }) => id))
  for (const group of commonCauses) group.members = group.members.map((id) => renamed.get(id) ?? id)
  for (const tree of trees) {
    const own = restore(tree.gates, originals, (id) => componentIds.has(id))
    for (const gate of tree.gates) gate.inputs = gate.inputs.map((id) => own.get(id) ?? renamed.get(id) ?? id)
    tree.top = own.get(tree.top ?? '') ?? tree.top
  }
}
