import type { Ref } from 'vue'
import { host } from '@/host'
import type { MenuEntry } from '@/shell/types'
import { isEnabled, type Action } from '@/store/commands'
import type { Sort } from '../tables/sorting'
import type { BlockEdits } from './blockEdits'
import type { Cursor } from './cursor'

interface Grid {
  cursor: Cursor
  edits: BlockEdits
  sort: Ref<Sort | undefined>
  activeKey: () => string
  hasWholeRows: () => boolean
  beginEditing: (typed?: string) => void
  insertRow: Pick<Action, 'enabled' | 'run'>
  removeRows: Pick<Action, 'enabled' | 'run'>
}

/** What a grid does at a key, of which the first that is enabled runs, and what its menu offers. */
export function gridActions(grid: Grid): { keys: Action[]; menu: MenuEntry[] } {
  const { cursor, edits, sort, beginEditing } = grid
  const copy = (): Promise<void> => host.clipboard.writeText(edits.copiedText())
  const sortBy = (descending: boolean): Sort => (sort.value = { key: grid.activeKey(), descending })
  const insertRow: Action = { label: 'Insert row above', shortcut: 'Insert', ...grid.insertRow }
  const removeRows: Action = { label: 'Delete rows', shortcut: 'Mod+-', ...grid.removeRows }
  const changes: Action[] = [
    { label: 'Fill down', shortcut: 'Mod+D', run: edits.fillDown },
    { label: 'Clear cells', shortcut: 'Delete', run: edits.clear },
    insertRow,
    removeRows,
  ]
  return {
    keys: [
      { ...removeRows, shortcut: 'Delete', enabled: () => grid.hasWholeRows() && isEnabled(removeRows) },
      ...changes,
      { ...insertRow, shortcut: 'Mod+Plus' },
      { label: 'Edit', shortcut: 'F2', run: () => beginEditing() },
      { label: 'Offer the choices', shortcut: 'Alt+ArrowDown', run: () => beginEditing() },
      { label: 'Type afresh', shortcut: 'Backspace', run: () => beginEditing('') },
      { label: 'Select all', shortcut: 'Mod+A', run: () => cursor.widen('rows', 'columns') },
      { label: 'Select rows', shortcut: 'Shift+Space', run: () => cursor.widen('rows') },
      { label: 'Select columns', shortcut: 'Ctrl+Space', run: () => cursor.widen('columns') },
    ],
    menu: [
      { label: 'Cut', shortcut: 'Mod+X', run: () => copy().then(edits.clear) },
      { label: 'Copy', shortcut: 'Mod+C', run: copy },
      { label: 'Paste', shortcut: 'Mod+V', run: () => host.clipboard.readText().then(edits.paste) },
      '-',
      ...changes,
      '-',
      {
        label: 'Sort',
        entries: [
          { label: 'Sort ascending', run: () => sortBy(false) },
          { label: 'Sort descending', run: () => sortBy(true) },
          { label: 'Original order', enabled: () => !!sort.value, run: () => (sort.value = undefined) },
        ],
      },
    ],
  }
}
