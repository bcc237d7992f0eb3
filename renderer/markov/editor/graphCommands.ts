import type { MarkovModel } from '@engine'
import { CirclePlus, Network, Spline, SquarePlus, Trash2 } from '@lucide/vue'
import type { Command } from '@/store'
import type { GraphActions } from './graphActions'

const NUDGE = 16
const DIRECTIONS = [
  ['Left', -1, 0],
  ['Right', 1, 0],
  ['Up', 0, -1],
  ['Down', 0, 1],
] as const

export function graphCommands(actions: GraphActions, model: () => MarkovModel, editFields: () => void): Command[] {
  const insert = { name: 'Insert', group: 45 } as const
  const edit = { name: 'Edit', group: 40 } as const
  const hasState = (): boolean => actions.picked.states.length > 0
  const hasPick = (): boolean => hasState() || actions.picked.transitions.length > 0
  return [
    {
      id: 'markov.addUp',
      label: 'Add up state',
      icon: CirclePlus,
      shortcut: 'S',
      menu: insert,
      run: () => actions.addState(true),
    },
    {
      id: 'markov.addDown',
      label: 'Add down state',
      icon: SquarePlus,
      shortcut: 'D',
      menu: insert,
      run: () => actions.addState(false),
    },
    {
      id: 'markov.connect',
      label: 'Add transition…',
      icon: Spline,
      shortcut: 'T',
      menu: insert,
      enabled: () => model().states.length > 1,
      run: () => actions.connectPicked(),
    },
    { id: 'markov.edit', label: 'Edit name or rate', shortcut: 'F2', menu: edit, enabled: hasPick, run: editFields },
    {
      id: 'markov.toggleUp',
      label: 'Mark up or down',
      shortcut: 'U',
      menu: edit,
      enabled: hasState,
      run: () => actions.toggleUp(),
    },
    {
      id: 'markov.nextTransition',
      label: 'Select next transition of the state',
      shortcut: 'N',
      menu: edit,
      enabled: hasPick,
      run: () => actions.nextTransition(),
    },
    {
      id: 'markov.delete',
      label: 'Delete from the chain',
      icon: Trash2,
      shortcut: 'Delete',
      menu: edit,
      enabled: hasPick,
      run: () => actions.remove(),
    },
    ...DIRECTIONS.map(([way, x, y]): Command => ({
      id: `markov.move${way}`,
      label: `Move state ${way.toLowerCase()}`,
      shortcut: `Alt+Arrow${way}`,
      menu: { ...edit, submenu: 'Move state' },
      enabled: hasState,
      run: () =>
        actions.move(actions.picked.states, { x: NUDGE * x, y: NUDGE * y }, `move ${actions.picked.states.join()}`),
    })),
    {
      id: 'markov.arrange',
      label: 'Arrange states automatically',
      icon: Network,
      shortcut: 'L',
      menu: edit,
      enabled: () => model().states.some(({ position }) => position),
      run: () => actions.arrange(),
    },
  ]
}
