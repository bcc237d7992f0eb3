import { visitReferences } from '../edits/references'
import type { Project } from '../project/types'

export interface Reach {
  /** The model itself, and those that its components stand for. */
  models: Set<string>
  /** The components that those models name, and the other members of their common causes. */
  components: Set<string>
}

/** What a model's answer can depend on. */
export function reachOf(project: Project, modelId: string): Reach {
  const standsFor = new Map(
    project.components.flatMap(({ id, kind, model }) => (kind === 'model' ? [[id, model]] : [])),
  )
  const reach: Reach = { models: new Set([modelId]), components: new Set() }
  for (const id of reach.models) {
    const models = project.models.filter((model) => model.id === id)
    visitReferences({ ...project, models, commonCauses: [], scenarios: [] }, (component) => {
      reach.components.add(component)
      const inner = standsFor.get(component)
      if (inner !== undefined) reach.models.add(inner)
    })
  }
  for (const { members } of project.commonCauses ?? []) {
    if (members.some((id) => reach.components.has(id))) for (const id of members) reach.components.add(id)
  }
  return reach
}
