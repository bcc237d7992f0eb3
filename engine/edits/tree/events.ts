import { refuse } from '../../project/problems'
import type { Component, Project } from '../../project/types'
import { settled } from '../drafts'
import { checkNewId, freeId, idMaker, namespaceOf } from '../ids'
import { componentUsages } from '../references'
import { refuseLoop } from './loops'

/** Adds a component: `E1`, `E2` … unless it has an id, and of the kind of the last one unless it has a kind. */
export function createEvent(project: Project, wanted: Partial<Component>): string {
  const last = settled(project).components.findLast(({ kind }) => kind !== 'switch' && kind !== 'model')
  const { id = idMaker(project)('E'), name, kind = last?.kind ?? 'probability', ...data } = wanted
  checkNewId(id, namespaceOf(project), 'a component or gate')
  project.components.push({ id, ...(name && { name }), kind, ...data })
  return id
}

/** The component that stands for a model, which is made if there is none yet. */
export function eventForModel(project: Project, model: string): string {
  const known = settled(project).components.find((component) => component.kind === 'model' && component.model === model)
  if (known) return known.id
  const name = project.models.find(({ id }) => id === model)?.name
  return createEvent(project, { id: freeId(model, namespaceOf(project)), name, kind: 'model', model })
}

function componentOf(project: Project, id: string): Component {
  const index = settled(project).components.findIndex((component) => component.id === id)
  return index >= 0
    ? project.components[index]
    : refuse('unknown-component', `There is no component ${id}; choose another.`)
}

/** Makes a component stand for a model, unless that model depends on it. */
export function setStoodFor(project: Project, component: string, model: string): void {
  refuseLoop(project, { kind: 'component', id: component }, [{ kind: 'model', id: model }])
  Object.assign(componentOf(project, component), { kind: 'model', model })
}

export function flipSwitch(project: Project, id: string): void {
  const component = componentOf(project, id)
  if (component.kind !== 'switch') refuse('not-a-switch', `${id} is not a switch; only a switch can be flipped.`)
  component.failed = !component.failed
}

/** Deletes those of the components that nothing uses and that hold nothing but their id and kind. */
export function dropBlankEvents(project: Project, ids: readonly string[]): void {
  const [before, named] = [settled(project), new Set(ids)]
  const blank = before.components.filter((component) => named.has(component.id) && Object.keys(component).length === 2)
  if (blank.length === 0) return
  const usages = componentUsages(before)
  const doomed = new Set(blank.filter(({ id }) => !usages.has(id)))
  if (doomed.size > 0) project.components = before.components.filter((component) => !doomed.has(component))
}

/** An empty text removes the name. */
export function nameComponent(project: Project, id: string, name: string): void {
  const component = componentOf(project, id)
  if (name.trim() === '') delete component.name
  else component.name = name
}
