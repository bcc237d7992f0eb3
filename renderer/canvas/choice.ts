import { createEvent, eventForModel, type Component, type Project } from '@engine'

/** What is to stand in a place: something that the project has, another model, or a new component. */
export type Choice = { existing: string } | { model: string } | { create: Partial<Component> }

/** Gives the id of what was chosen, making its component where it needs one. */
export function idOfChoice(draft: Project, choice: Choice): string {
  if ('existing' in choice) return choice.existing
  return 'model' in choice ? eventForModel(draft, choice.model) : createEvent(draft, choice.create)
}
