import { freeId } from '../edits/references'
import type { Component, FailureData, Project } from '../project/types'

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
