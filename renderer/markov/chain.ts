import { renameState, renameStateInScenarios, type ItemRef, type MarkovModel, type Project } from '@engine'
import { useProjectStore } from '@/store'

export function findChain(project: Project, id: string | undefined): MarkovModel | undefined {
  return project.models.find((model): model is MarkovModel => model.kind === 'markov' && model.id === id)
}

/** One undo step on a Markov model. False when the edit was refused. */
export function editChain(
  id: string | undefined,
  label: string,
  recipe: (model: MarkovModel, project: Project) => unknown,
  merge?: string,
): boolean {
  const change = (project: Project): void => {
    const model = findChain(project, id)
    if (model) recipe(model, project)
  }
  return useProjectStore().edit(label, change, { merge })
}

/** An edit of a draft. Scenarios follow the state, as its transitions do. */
export function renameStateEverywhere(project: Project, model: MarkovModel, index: number, id: string): void {
  const before = model.states[index].id
  renameState(model, index, id)
  if (!model.states.some((state) => state.id === before)) renameStateInScenarios(project, model.id, before, id)
}

export function stateItem(model: string, id: string, field?: string): ItemRef {
  return { kind: 'state', id, model, ...(field && { field }) }
}

export function transitionItem(model: string, index: number, field?: string): ItemRef {
  return { kind: 'transition', id: String(index), model, ...(field && { field }) }
}

/** The indices of the items that are this model's states and transitions, in the items' order. */
export function indicesIn(model: MarkovModel, items: readonly ItemRef[]): { states: number[]; transitions: number[] } {
  const idsOf = (kind: ItemRef['kind']): string[] =>
    items.filter((item) => item.kind === kind && item.model === model.id).map(({ id }) => id)
  return {
    states: idsOf('state')
      .map((id) => model.states.findIndex((state) => state.id === id))
      .filter((index) => index >= 0),
    transitions: idsOf('transition')
      .map(Number)
      .filter((index) => index < model.transitions.length),
  }
}
