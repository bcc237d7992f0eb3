import { membersOf } from '../project/blocks'
import type { Block, Model, Project } from '../project/types'

function blockIds(block: Block): string[] {
  return typeof block === 'string' ? [block] : membersOf(block).flatMap(blockIds)
}

function idsUsedBy(model: Model): string[] {
  if (model.kind === 'faultTree') return [model.top ?? '', ...model.gates.flatMap(({ inputs }) => inputs)]
  return model.kind === 'blockDiagram' && model.structure !== undefined ? blockIds(model.structure) : []
}

/** The members that a common cause's event fails: `GROUP` is all of them, and `GROUP[A, B]` those listed. */
function membersFailedBy({ commonCauses = [] }: Project, event: string): string[] {
  return commonCauses.flatMap(({ id, members }) => {
    if (event === id) return members
    if (!event.startsWith(`${id}[`)) return []
    const list = `, ${event.slice(id.length + 1, -1)}, `
    return members.filter((member) => list.includes(`, ${member}, `))
  })
}

/**
 * What stands for each event of a result in the project's diagrams: the component itself, the members that a common
 * cause fails, and every `model` component that holds one of these at any depth.
 */
export function componentsBehind(project: Project): (events: readonly string[]) => Set<string> {
  const holders = new Map<string, string[]>()
  const models = new Map(project.models.map((model) => [model.id, model]))
  for (const component of project.components) {
    const model = component.kind === 'model' ? models.get(component.model ?? '') : undefined
    for (const id of new Set(model && idsUsedBy(model))) holders.set(id, [...(holders.get(id) ?? []), component.id])
  }
  return (events) => {
    const ids = new Set(events.flatMap((event) => [event, ...membersFailedBy(project, event)]))
    for (const id of ids) for (const holder of holders.get(id) ?? []) ids.add(holder)
    return ids
  }
}
