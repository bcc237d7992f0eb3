import type { MarkovModel, State } from '../../project/types'
import { checkNewId } from '../ids'

type Position = NonNullable<State['position']>

function freeStateId({ states }: MarkovModel): string {
  const taken = new Set(states.map(({ id }) => id))
  let number = states.length
  while (taken.has(`S${number}`)) number++
  return `S${number}`
}

/** Adds an up state unless told otherwise, and gives its id. */
export function addState(model: MarkovModel, fields: Partial<State> = {}): string {
  const { id = freeStateId(model) } = fields
  checkNewId(id, model.states, 'a state')
  model.states.push({ ...fields, id, up: fields.up ?? true })
  return id
}

/** Where two states share an id, the first keeps it and with it the transitions. */
export function renameState(model: MarkovModel, index: number, id: string): void {
  const state = model.states[index]
  const before = state.id
  if (before === id) return
  checkNewId(id, model.states, 'a state')
  state.id = id
  if (model.states.some((other) => other.id === before)) return
  for (const transition of model.transitions) {
    if (transition.from === before) transition.from = id
    if (transition.to === before) transition.to = id
  }
}

/** Sets fields of a state, and removes those given as undefined. */
export function changeState(state: State, fields: Partial<Omit<State, 'id'>>): void {
  Object.assign(state, fields)
  for (const key of Object.keys(fields) as (keyof typeof fields)[]) if (fields[key] === undefined) delete state[key]
}

/** Deletes states and transitions by their indices, and the transitions of those states. */
export function deleteFromChain(
  model: MarkovModel,
  states: readonly number[],
  transitions: readonly number[] = [],
): void {
  const [doomedStates, doomedTransitions] = [new Set(states), new Set(transitions)]
  const gone = new Set(states.map((index) => model.states[index].id))
  model.states = model.states.filter((_, index) => !doomedStates.has(index))
  for (const { id } of model.states) gone.delete(id)
  model.transitions = model.transitions.filter(
    ({ from, to }, index) => !doomedTransitions.has(index) && !gone.has(from) && !gone.has(to),
  )
}

/** Saves a position for each state, in their order. */
export function placeStates(model: MarkovModel, positions: readonly Position[]): void {
  positions.forEach(({ x, y }, index) => {
    const state = model.states[index]
    const position = { x: Math.round(x), y: Math.round(y) }
    if (state.position?.x !== position.x || state.position.y !== position.y) state.position = position
  })
}

/** Forgets the saved positions, so that the chain lays itself out. */
export function releaseStates(model: MarkovModel): void {
  for (const state of model.states) delete state.position
}
