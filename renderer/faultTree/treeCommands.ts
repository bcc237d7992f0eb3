import {
  addGate,
  detachInput,
  foldsToShow,
  GATE_LABELS,
  insertGateAbove,
  setGateType,
  setTop,
  type GateType,
  type TreeNode,
} from '@engine'
import { ChevronsDownUp, CirclePlus, Repeat2, Trash2 } from '@lucide/vue'
import { PICTURE_COMMANDS } from '@/canvas'
import type { Command, MenuEntry } from '@/store'
import * as act from './treeActions'
import { occurrenceOf, type TreeEditor } from './useTreeEditor'

export const GATE_TYPES = Object.keys(GATE_LABELS) as GateType[]
const GATE_KEYS: Partial<Record<GateType, string>> = { or: 'O', and: 'A', atLeast: 'V', not: 'N', xor: 'X' }

export const ADD_GATE_MENU = [...GATE_TYPES.map((type) => `tree.add.${type}`), '-', 'tree.insertAbove']

/** What few nodes can do is listed only for those, so that the menu fits a small window. */
export function treeMenu({ cursor: { value: node }, shownAs }: TreeEditor): MenuEntry[] {
  const types = { label: 'Gate type', entries: GATE_TYPES.map((type) => `tree.type.${type}`) }
  return [
    'tree.addEvent',
    { label: 'Add gate', entries: ADD_GATE_MENU },
    'tree.reuse',
    'tree.addSwitch',
    '-',
    ...(node?.gate ? [types] : []),
    ...(node?.role === 'switch' ? ['tree.flip'] : []),
    ...(node && act.leadsElsewhere(node) ? ['tree.follow'] : []),
    'tree.rename',
    {
      label: 'Move',
      entries: ['tree.earlier', 'tree.later', 'tree.outward', 'tree.inward', '-', 'tree.setTop', 'tree.detach'],
    },
    { label: 'Fold', entries: ['tree.fold', 'tree.foldAll', 'tree.unfoldAll'] },
    '-',
    'tree.cut',
    'tree.copy',
    { label: 'Paste', entries: ['tree.paste', 'tree.pasteNew'] },
    'tree.delete',
    '-',
    'tree.toDiagram',
    ...(shownAs.value === 'outline' ? [] : [{ label: 'Picture', entries: PICTURE_COMMANDS }]),
  ]
}

/** The part of a command that acts on the selected node, where it is one that it applies to. */
function onCursor(
  { cursor }: TreeEditor,
  run: (node: TreeNode) => unknown,
  applies: (node: TreeNode) => unknown = () => true,
): Pick<Command, 'enabled' | 'run'> {
  return { enabled: () => !!cursor.value && !!applies(cursor.value), run: () => cursor.value && run(cursor.value) }
}

function insertCommands(editor: TreeEditor): Command[] {
  const menu = { name: 'Insert', group: 1 } as const
  const gateMenu = { ...menu, submenu: 'Add gate' }
  const gates = GATE_TYPES.map((type) => ({
    id: `tree.add.${type}`,
    label: `Add ${GATE_LABELS[type]} gate`,
    shortcut: GATE_KEYS[type],
    menu: gateMenu,
    run: () => editor.edit('Add gate', (draft) => addGate(draft, editor.model, editor.slot.value, { type })),
  }))
  const insertAbove = (node: TreeNode): boolean =>
    editor.edit('Insert gate', (draft) =>
      insertGateAbove(draft, editor.model, occurrenceOf(node), {
        type: node.parent?.gate?.type === 'or' ? 'and' : 'or',
      }),
    )
  return [
    {
      id: 'tree.addEvent',
      label: 'Add event…',
      icon: CirclePlus,
      shortcut: 'E',
      menu,
      run: () => act.addEvent(editor, false),
    },
    ...gates,
    {
      id: 'tree.insertAbove',
      label: 'Insert gate above',
      shortcut: 'I',
      menu: gateMenu,
      ...onCursor(editor, insertAbove),
    },
    {
      id: 'tree.reuse',
      label: 'Reuse event, gate or model…',
      icon: Repeat2,
      shortcut: 'R',
      menu,
      run: () => act.addEvent(editor, true),
    },
    { id: 'tree.addSwitch', label: 'Add switch', shortcut: 'H', menu, run: () => act.addSwitch(editor) },
  ]
}

function changeCommands(editor: TreeEditor): Command[] {
  const { model } = editor
  const menu = { name: 'Edit', group: 30 } as const
  const types = GATE_TYPES.map((type) => ({
    id: `tree.type.${type}`,
    label: `Change to ${GATE_LABELS[type]}`,
    shortcut: GATE_KEYS[type] && `Shift+${GATE_KEYS[type]}`,
    menu: { ...menu, submenu: 'Gate type' },
    checked: () => editor.cursor.value?.gate?.type === type,
    ...onCursor(
      editor,
      ({ id }) => editor.edit('Change gate type', (draft) => void setGateType(draft, model, id, type)),
      ({ gate }) => gate,
    ),
  }))
  const arrows = editor.shownAs.value === 'outline' ? ['Up', 'Down', 'Left', 'Right'] : ['Left', 'Right', 'Up', 'Down']
  const labels = {
    earlier: 'Move earlier',
    later: 'Move later',
    outward: 'Move up a level',
    inward: 'Move under the gate before',
  }
  const moving = { ...menu, submenu: 'Move' }
  const moves = (['earlier', 'later', 'outward', 'inward'] as const).map((way, index) => {
    const run = (node: TreeNode): void => {
      const slot = act.slotsAround(node)[way]
      if (slot) act.move(editor, node, slot)
    }
    return {
      id: `tree.${way}`,
      label: labels[way],
      shortcut: `Alt+Arrow${arrows[index]}`,
      menu: moving,
      ...onCursor(editor, run, (node) => act.slotsAround(node)[way]),
    }
  })
  const makeTop = ({ id }: TreeNode): boolean => editor.edit('Set top', (draft) => void setTop(draft, model, id))
  const detach = (node: TreeNode): boolean =>
    editor.edit(`Detach ${node.id}`, (draft) => void detachInput(draft, model, occurrenceOf(node)))
  return [
    ...types,
    {
      id: 'tree.rename',
      label: 'Name…',
      shortcut: 'F2',
      menu,
      ...onCursor(
        editor,
        (node) => act.rename(editor, node),
        ({ role }) => role !== 'unknown',
      ),
    },
    {
      id: 'tree.flip',
      label: 'Flip switch',
      shortcut: 'Space',
      menu,
      ...onCursor(editor, act.flip, ({ role }) => role === 'switch'),
    },
    ...moves,
    {
      id: 'tree.setTop',
      label: 'Make it the top',
      menu: moving,
      ...onCursor(editor, makeTop, ({ gate, id }) => gate && id !== editor.tree.value.top),
    },
    {
      id: 'tree.detach',
      label: 'Detach branch',
      shortcut: 'D',
      menu: moving,
      ...onCursor(editor, detach, ({ gate, parent }) => gate && parent),
    },
    {
      id: 'tree.toDiagram',
      label: 'Convert to block diagram',
      menu: { name: 'Edit', group: 35 },
      run: () => act.convertToDiagram(editor),
    },
  ]
}

function clipboardCommands(editor: TreeEditor): Command[] {
  const menu = { name: 'Edit', group: 20 } as const
  const cut = (node: TreeNode): Promise<void> =>
    act.copy(editor, node).then(() => act.remove(editor, node, `Cut ${node.id}`))
  return [
    { id: 'tree.cut', label: 'Cut branch', shortcut: 'Mod+X', ...onCursor(editor, cut) },
    { id: 'tree.copy', label: 'Copy branch', shortcut: 'Mod+C', ...onCursor(editor, (node) => act.copy(editor, node)) },
    { id: 'tree.paste', label: 'Paste branch', shortcut: 'Mod+V', run: () => act.paste(editor, false) },
    {
      id: 'tree.pasteNew',
      label: 'Paste with new events',
      shortcut: 'Mod+Shift+V',
      menu,
      run: () => act.paste(editor, true),
    },
    {
      id: 'tree.delete',
      label: 'Delete branch',
      icon: Trash2,
      shortcut: 'Delete',
      menu,
      ...onCursor(editor, (node) => act.remove(editor, node)),
    },
  ]
}

function viewCommands(editor: TreeEditor): Command[] {
  const menu = { name: 'View', group: 25 } as const
  const { folded, unrolled, shownAs } = editor
  const foldAll = (): void => {
    editor.select(unrolled.value.roots[0])
    folded.value = foldsToShow(unrolled.value, 0)
  }
  const views = (
    [
      ['diagram', 'Show as diagram', '1'],
      ['outline', 'Show as outline', '2'],
      ['petriNet', 'Show as Petri net', '3'],
    ] as const
  ).map(([way, label, digit]) => ({
    id: `tree.show.${way}`,
    label,
    shortcut: `Mod+${digit}`,
    menu,
    checked: () => shownAs.value === way,
    run: () => (shownAs.value = way),
  }))
  return [
    ...views,
    {
      id: 'tree.fold',
      label: 'Fold or unfold branch',
      icon: ChevronsDownUp,
      shortcut: 'Space',
      menu,
      ...onCursor(
        editor,
        ({ id }) => editor.toggleFold(id),
        ({ inputs }) => inputs.length > 0,
      ),
    },
    { id: 'tree.foldAll', label: 'Fold all', menu, run: foldAll },
    { id: 'tree.unfoldAll', label: 'Unfold all', menu, run: () => (folded.value = new Set()) },
    {
      id: 'tree.follow',
      label: 'Follow transfer',
      shortcut: 'Enter',
      menu,
      ...onCursor(editor, (node) => act.follow(editor, node), act.leadsElsewhere),
    },
  ]
}

export function treeCommands(editor: TreeEditor): Command[] {
  return [insertCommands, changeCommands, clipboardCommands, viewCommands].flatMap((commands) => commands(editor))
}
