import { freeId } from '../../edits/ids'
import { changeTimeUnit } from '../../edits/timeUnit'
import { refuse } from '../../project/problems'
import type { Component, Project } from '../../project/types'
import { checkCount } from '../counts'
import { listNames } from '../../text/wording'
import { keysGiven } from '../tables/kinds'

/** Whose failure data and common causes count where both have an id. */
export type Precedence = 'project' | 'file'

export interface Adoption extends Pick<Project, 'components' | 'commonCauses' | 'models'> {
  /** The ids of the components that the project had already. */
  shared: string[]
}

const hasData = (component: Component): boolean => keysGiven(component).length > 0

function joined(own: Component, incoming: Component, precedence: Precedence): Component {
  if (!hasData(incoming) || (hasData(own) && precedence === 'project')) return own
  const kept = { ...own }
  for (const key of keysGiven(own)) delete kept[key]
  return { ...kept, ...incoming }
}

function refuseClashes(project: Project, imported: Project): void {
  const gateIds = ({ models }: Project): Set<string> =>
    new Set(models.flatMap((model) => (model.kind === 'faultTree' ? model.gates.map(({ id }) => id) : [])))
  const among = ({ components }: Project, gates: Set<string>): string[] =>
    components.map(({ id }) => id).filter((id) => gates.has(id))
  const clashes = [...among(project, gateIds(imported)), ...among(imported, gateIds(project))]
  if (clashes.length === 0) return
  const message = `${listNames(clashes)} would name both a gate and a component; rename the project's, or open the model as a new project.`
  refuse('duplicate-id', message)
}

/** The project's lists once an imported model has joined them, in the project's time unit. Its trees are always added. */
export function adoptModels(project: Project, source: Project, precedence: Precedence): Adoption {
  refuseClashes(project, source)
  const imported = structuredClone(source)
  changeTimeUnit(imported, project.timeUnit)
  const incoming = new Map(imported.components.map((component) => [component.id, component]))
  const shared: string[] = []
  const components = project.components.map((own) => {
    const other = incoming.get(own.id)
    if (incoming.delete(own.id)) shared.push(own.id)
    return other ? joined(own, other, precedence) : own
  })
  checkCount(components.length + incoming.size, 'components')

  const groups = new Map((project.commonCauses ?? []).map((group) => [group.id, group]))
  for (const group of imported.commonCauses ?? [])
    if (precedence === 'file' || !groups.has(group.id)) groups.set(group.id, group)

  const models = [...project.models]
  for (const model of imported.models) models.push({ ...model, id: freeId(model.id, models) })
  const commonCauses = groups.size > 0 ? { commonCauses: [...groups.values()] } : {}
  return { components: [...components, ...incoming.values()], ...commonCauses, models, shared }
}
