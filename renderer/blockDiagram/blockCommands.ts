import { changeLink, holderOf, setGroupForm, shiftBlock, ungroupBlocks, formOfBlock, type GroupForm } from '@engine'
import { Columns3, Rows3, Trash2, Waypoints } from '@lucide/vue'
import { PICTURE_COMMANDS } from '@/canvas'
import { useViewStore, type Command, type MenuEntry } from '@/store'
import * as act from './blockActions'
import type { BlockEditor } from './useBlockEditor'

export const FORM_LABELS: Record<GroupForm, string> = {
  series: 'Series',
  parallel: 'Parallel',
  atLeast: 'k-of-n',
  network: 'Network',
}
export const FORMS = Object.keys(FORM_LABELS) as GroupForm[]
const GROUP_KEYS: Partial<Record<GroupForm, string>> = { series: 'G', parallel: 'Shift+G', atLeast: 'K' }

export const GROUP_MENU: MenuEntry[] = [
  ...FORMS.map((form) => `blocks.group.${form}`),
  '-',
  ...FORMS.map((form) => `blocks.form.${form}`),
  '-',
  'blocks.ungroup',
  'blocks.selectGroup',
]

export const BLOCK_MENU: MenuEntry[] = [
  'blocks.addAfter',
  'blocks.addBefore',
  'blocks.addParallel',
  'blocks.addLink',
  '-',
  { label: 'Group', entries: GROUP_MENU },
  { label: 'Arrange', entries: ['blocks.earlier', 'blocks.later', '-', 'blocks.oneWay', 'blocks.reverse'] },
  'blocks.rename',
  'blocks.replace',
  'blocks.openModel',
  '-',
  'blocks.cut',
  'blocks.copy',
  { label: 'Paste', entries: ['blocks.paste', 'blocks.pasteParallel', 'blocks.pasteNew'] },
  'blocks.delete',
  '-',
  'blocks.toTree',
  { label: 'Picture', entries: PICTURE_COMMANDS },
]

function insertCommands(editor: BlockEditor): Command[] {
  const menu = { name: 'Insert', group: 1 } as const
  const addLink = (): Promise<void> =>
    act.wire(editor, { from: editor.places.value.at(-1)?.junction ?? editor.link.value?.from })
  return [
    {
      id: 'blocks.addAfter',
      label: 'Add block in series…',
      icon: Columns3,
      shortcut: 'S',
      menu,
      run: () => act.addComponent(editor, 'after'),
    },
    {
      id: 'blocks.addBefore',
      label: 'Add block in series, before…',
      shortcut: 'Shift+S',
      menu,
      run: () => act.addComponent(editor, 'before'),
    },
    {
      id: 'blocks.addParallel',
      label: 'Add block in parallel…',
      icon: Rows3,
      shortcut: 'P',
      menu,
      run: () => act.addComponent(editor, 'parallel'),
    },
    { id: 'blocks.addLink', label: 'Add network link…', icon: Waypoints, shortcut: 'L', menu, run: addLink },
  ]
}

function groupCommands(editor: BlockEditor): Command[] {
  const { model, cursor } = editor
  const menu = { name: 'Edit', group: 30, submenu: 'Group' } as const
  const path = (): string => cursor.value?.path ?? ''
  const isGroup = (): boolean => typeof cursor.value?.block === 'object'
  const around = (): string | undefined => (cursor.value ? holderOf(path())?.path : editor.places.value.at(-1)?.path)
  const groupings = FORMS.map((form) => ({
    id: `blocks.group.${form}`,
    label: `Group as ${FORM_LABELS[form].toLowerCase()}`,
    shortcut: GROUP_KEYS[form],
    enabled: () => !!cursor.value,
    run: () => act.group(editor, form),
  }))
  const forms = FORMS.map((form) => ({
    id: `blocks.form.${form}`,
    label: `Change to ${FORM_LABELS[form].toLowerCase()}`,
    enabled: isGroup,
    checked: () => !!cursor.value && formOfBlock(cursor.value.block) === form,
    run: () => editor.edit('Change group', (draft) => void setGroupForm(draft, model, path(), form)),
  }))
  return [
    ...groupings,
    ...forms,
    {
      id: 'blocks.ungroup',
      label: 'Ungroup',
      shortcut: 'U',
      enabled: isGroup,
      run: () => editor.edit('Ungroup', (draft) => void ungroupBlocks(draft, model, path())),
    },
    {
      id: 'blocks.selectGroup',
      label: 'Select the group around',
      shortcut: 'Backspace',
      enabled: () => around() !== undefined,
      run: () => editor.select([{ path: around() ?? '' }]),
    },
  ].map((command) => ({ ...command, menu }))
}

function changeCommands(editor: BlockEditor): Command[] {
  const { model, cursor, link } = editor
  const menu = { name: 'Edit', group: 30 } as const
  const arrange = { ...menu, submenu: 'Arrange' }
  const path = (): string => cursor.value?.path ?? ''
  const shift = (step: -1 | 1): Pick<Command, 'enabled' | 'run' | 'menu'> => ({
    menu: arrange,
    enabled: () => path() !== '',
    run: () => editor.edit('Move block', (draft) => shiftBlock(draft, model, path(), step)),
  })
  const rewire = (change: Parameters<typeof changeLink>[3]): boolean =>
    editor.edit('Change link', (draft) => void changeLink(draft, model, path(), change))
  const isLink = (): boolean => !!link.value
  return [
    {
      id: 'blocks.earlier',
      label: 'Move earlier',
      shortcut: 'Alt+ArrowLeft',
      otherShortcut: 'Alt+ArrowUp',
      ...shift(-1),
    },
    {
      id: 'blocks.later',
      label: 'Move later',
      shortcut: 'Alt+ArrowRight',
      otherShortcut: 'Alt+ArrowDown',
      ...shift(1),
    },
    {
      id: 'blocks.oneWay',
      label: 'One-way link',
      shortcut: 'W',
      menu: arrange,
      enabled: isLink,
      checked: () => !!link.value?.oneWay,
      run: () => rewire({ oneWay: !link.value?.oneWay }),
    },
    {
      id: 'blocks.reverse',
      label: 'Reverse link',
      shortcut: 'Shift+W',
      menu: arrange,
      enabled: isLink,
      run: () => rewire({ from: link.value?.to, to: link.value?.from }),
    },
    {
      id: 'blocks.rename',
      label: 'Name…',
      shortcut: 'F2',
      menu,
      enabled: () => editor.places.value.length > 0,
      run: () => act.rename(editor),
    },
    {
      id: 'blocks.replace',
      label: 'Replace with…',
      shortcut: 'R',
      menu,
      enabled: () => !!cursor.value,
      run: () => act.replace(editor),
    },
    {
      id: 'blocks.openModel',
      label: 'Open its model',
      shortcut: 'Enter',
      menu,
      enabled: () => act.modelStoodFor(editor) !== undefined,
      run: () => useViewStore().reveal({ kind: 'model', id: act.modelStoodFor(editor) ?? '' }),
    },
    {
      id: 'blocks.toTree',
      label: 'Convert to fault tree',
      menu: { name: 'Edit', group: 35 },
      run: () => act.convertToTree(editor),
    },
  ]
}

function clipboardCommands(editor: BlockEditor): Command[] {
  const menu = { name: 'Edit', group: 20 } as const
  const enabled = (): boolean => !!editor.cursor.value
  async function cut(): Promise<void> {
    const path = editor.cursor.value?.path ?? ''
    await act.copy(editor)
    act.remove(editor, [path])
  }
  return [
    { id: 'blocks.cut', label: 'Cut block', shortcut: 'Mod+X', enabled, run: cut },
    { id: 'blocks.copy', label: 'Copy block', shortcut: 'Mod+C', enabled, run: () => act.copy(editor) },
    { id: 'blocks.paste', label: 'Paste in series', shortcut: 'Mod+V', run: () => act.paste(editor, 'after', false) },
    { id: 'blocks.pasteParallel', label: 'Paste in parallel', menu, run: () => act.paste(editor, 'parallel', false) },
    {
      id: 'blocks.pasteNew',
      label: 'Paste in parallel, with new components',
      shortcut: 'Mod+Shift+V',
      menu,
      run: () => act.paste(editor, 'parallel', true),
    },
    {
      id: 'blocks.delete',
      label: 'Delete block',
      icon: Trash2,
      shortcut: 'Delete',
      menu,
      enabled,
      run: () => act.remove(editor),
    },
  ]
}

export function blockCommands(editor: BlockEditor): Command[] {
  return [insertCommands, groupCommands, changeCommands, clipboardCommands].flatMap((commands) => commands(editor))
}
