import { generateChain, isRepaired } from '../../markov/generator'
import { partsOfRate, rateOfParts } from '../../markov/rateText'
import { error, InputError } from '../../project/problems'
import type { ChainRecipe, MarkovModel, Project, Transition, TransitionRate } from '../../project/types'
import { isComponentRate } from '../values'

/** The way back from a failure is most likely its repair. */
function likelyRate(project: Project, model: MarkovModel, from: string, to: string): TransitionRate | undefined {
  const opposite = model.transitions.find((transition) => transition.from === to && transition.to === from)?.rate
  if (!isComponentRate(opposite)) return undefined
  const { event, component } = partsOfRate(opposite)
  const canBeRepaired = project.components.some((one) => one.id === component && isRepaired(one))
  return event === 'failure' && canBeRepaired ? rateOfParts({ event: 'repair', component, times: 1 }) : undefined
}

/** Adds a transition and gives its index. */
export function connectStates(project: Project, model: MarkovModel, from: string, to: string): number {
  if (from === to) {
    throw new InputError([
      error('self-transition', `A transition from ${from} to itself has no effect; choose another state.`),
    ])
  }
  const rate = likelyRate(project, model, from, to)
  return model.transitions.push(rate ? { from, to, rate } : { from, to }) - 1
}

/**
 * Changes transitions by index, as a table does; an index past the end adds rows. A rate given as undefined is
 * removed. States that the changes name and the chain lacks are added, so that one paste makes a whole chain.
 */
export function changeTransitions(model: MarkovModel, changes: Iterable<[number, Partial<Transition>]>): void {
  const known = new Set(model.states.map(({ id }) => id))
  for (const [index, fields] of changes) {
    while (model.transitions.length <= index) model.transitions.push({ from: '', to: '' })
    const transition = Object.assign(model.transitions[index], fields)
    if (transition.rate === undefined) delete transition.rate
    for (const id of [fields.from, fields.to]) {
      if (!id || known.has(id)) continue
      known.add(id)
      model.states.push({ id, up: true })
    }
  }
}

/** Replaces the states and transitions, and keeps the recipe for next time. */
export function regenerateChain(project: Project, model: MarkovModel, recipe: ChainRecipe): void {
  Object.assign(model, generateChain(project, recipe), { generator: recipe })
}
