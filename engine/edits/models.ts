import type { Component, Project } from '../project/types'
import { deepCopy } from './drafts'
import { checkNewId, freeId } from './ids'

/** The `model` components that stand for a model. */
export function standIns(project: Project, model: string): Component[] {
  return project.components.filter((component) => component.kind === 'model' && component.model === model)
}

export function renameModel(project: Project, from: string, to: string): void {
  const model = project.models.find(({ id }) => id === from)
  if (!model || from === to) return
  checkNewId(to, project.models, 'a model')
  model.id = to
  const changes = (project.scenarios ?? []).flatMap((scenario) => scenario.changes.flatMap(({ set }) => set ?? []))
  const values = (project.scenarios ?? []).flatMap((scenario) => scenario.values ?? [])
  for (const data of [...project.components, ...changes, ...values]) if (data.model === from) data.model = to
  if (project.report?.models) project.report.models = project.report.models.map((id) => (id === from ? to : id))
}

/** A component that stood for the model is kept, and asks for another. */
export function deleteModel(project: Project, id: string): void {
  project.models = project.models.filter((model) => model.id !== id)
  for (const component of standIns(project, id)) delete component.model
  if (project.report?.models) project.report.models = project.report.models.filter((model) => model !== id)
}

/** Puts a copy after the model, and gives the copy's id. */
export function duplicateModel(project: Project, id: string): string | undefined {
  const index = project.models.findIndex((model) => model.id === id)
  if (index < 0) return undefined
  const copy = deepCopy(project.models[index])
  copy.id = freeId(id, project.models)
  if (copy.name) copy.name += ' (copy)'
  project.models.splice(index + 1, 0, copy)
  return copy.id
}
