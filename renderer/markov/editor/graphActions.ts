import {
  addState,
  connectStates,
  deleteFromChain,
  freePosition,
  placeStates,
  releaseStates,
  STATE_PITCH,
  statePositions,
  type MarkovModel,
  type Point,
} from '@engine'
import { openDialog, useViewStore } from '@/store'
import { editChain, indicesIn, stateItem, transitionItem } from '../chain'
import ConnectDialog from './ConnectDialog.vue'

/** What can be done on one state graph. `editFields` takes the user to the selected item's fields. */
export class GraphActions {
  private readonly view = useViewStore()

  constructor(
    private readonly model: () => MarkovModel,
    private readonly editFields: () => void,
  ) {}

  get picked(): { states: number[]; transitions: number[] } {
    return indicesIn(this.model(), this.view.selection)
  }

  /** At a position, or else to the right of the selected or the last state. Given `from`, with a transition to it. */
  addState(up: boolean, position?: Point, from?: string): void {
    const { id: model, transitions } = this.model()
    const positions = statePositions(this.model())
    const beside = positions.at(this.picked.states.at(-1) ?? -1)
    const place =
      position ?? freePosition(positions, beside ? { ...beside, x: beside.x + STATE_PITCH.x } : { x: 0, y: 0 })
    let id = ''
    editChain(model, 'Add state', (draft, project) => {
      id = addState(draft, { up })
      placeStates(draft, [...positions, place])
      if (from !== undefined) connectStates(project, draft, from, id)
    })
    this.view.select(from === undefined ? stateItem(model, id) : transitionItem(model, transitions.length))
    if (from !== undefined) this.editFields()
  }

  connect(from: string, to: string): void {
    const { id, transitions } = this.model()
    const positions = statePositions(this.model())
    const connected = editChain(id, 'Add transition', (draft, project) => {
      // A new transition can change the automatic layout, and nothing should move under the pointer.
      placeStates(draft, positions)
      connectStates(project, draft, from, to)
    })
    if (!connected) return
    this.view.select(transitionItem(id, transitions.length))
    this.editFields()
  }

  /** Joins two selected states in the order they were picked, and otherwise asks which. */
  async connectPicked(): Promise<void> {
    const { states } = this.model()
    const picked = this.picked.states.map((index) => states[index].id)
    const ends = picked.length === 2 ? picked : await openDialog<string[]>(ConnectDialog, { states, start: picked[0] })
    if (ends) this.connect(ends[0], ends[1])
  }

  move(states: readonly number[], { x, y }: Point, merge?: string): void {
    const moved = statePositions(this.model()).map((at, index) =>
      states.includes(index) ? { x: at.x + x, y: at.y + y } : at,
    )
    editChain(this.model().id, 'Move state', (draft) => placeStates(draft, moved), merge)
  }

  arrange(): void {
    editChain(this.model().id, 'Arrange states', releaseStates)
  }

  toggleUp(): void {
    const { states } = this.picked
    const up = !this.model().states[states[0]].up
    editChain(this.model().id, up ? 'Mark state up' : 'Mark state down', (draft) => {
      for (const index of states) draft.states[index].up = up
    })
  }

  remove(): void {
    const { states, transitions } = this.picked
    editChain(this.model().id, states.length > 0 ? 'Delete state' : 'Delete transition', (draft) =>
      deleteFromChain(draft, states, transitions),
    )
    this.view.select()
  }

  /** Steps from a state through the transitions that leave it, and back to the state. */
  nextTransition(): void {
    const { id, states, transitions } = this.model()
    const [state, transition] = [this.picked.states.at(-1), this.picked.transitions.at(-1)]
    const source = transition === undefined ? states[state ?? 0].id : transitions[transition].from
    const next = transitions.findIndex(({ from }, index) => from === source && index > (transition ?? -1))
    this.view.select(next < 0 ? stateItem(id, source) : transitionItem(id, next))
  }
}
