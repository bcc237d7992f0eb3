import { watchEffect } from 'vue'
import { host } from '@/host'
import type { MenuItem, MenuRole, Submenu } from '@/host/types'
import { commands, dialogs, isEnabled, type Command, type MenuEntry, type MenuName } from '@/store'
import { runAfterTyping } from './keyboard'

export const MENU_NAMES: MenuName[] = ['File', 'Edit', 'Insert', 'View', 'Analysis', 'Help']

const ROLES: Partial<Record<MenuName, { group: number; roles: MenuRole[] }>> = {
  File: { group: 1000, roles: host.isMac ? [] : ['quit'] },
  Edit: { group: 15, roles: ['cut', 'copy', 'paste', 'selectAll'] },
  View: { group: 1000, roles: ['zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'] },
}

function itemOf(command: Command): MenuItem {
  const { id, label, shortcut } = command
  const enabled = dialogs.value.length === 0 && isEnabled(command)
  return { type: 'command', id, label, shortcut, enabled, checked: command.checked?.() }
}

function itemsOf(name: MenuName): MenuItem[] {
  const groups = new Map<number, MenuItem[]>()
  const submenus = new Map<string, Submenu>()
  const add = (group: number, item: MenuItem): unknown => groups.set(group, [...(groups.get(group) ?? []), item])
  for (const command of commands.value) {
    if (command.menu?.name !== name) continue
    const { group, submenu: label } = command.menu
    if (label === undefined) add(group, itemOf(command))
    else if (!submenus.get(label)?.items.push(itemOf(command))) {
      const submenu: Submenu = { type: 'submenu', label, items: [itemOf(command)] }
      submenus.set(label, submenu)
      add(group, submenu)
    }
  }
  const system = ROLES[name]
  if (system && host.menus.native) for (const role of system.roles) add(system.group, { type: 'role', role })
  return [...groups]
    .sort(([one], [other]) => one - other)
    .flatMap(([, items], index): MenuItem[] => (index === 0 ? items : [{ type: 'separator' }, ...items]))
}

/** A menu of the bar that the page draws where the host has none. */
export function entriesOf(name: MenuName): MenuEntry[] {
  const entry = (item: MenuItem): MenuEntry => {
    if (item.type === 'submenu') return { label: item.label, entries: item.items.map(entry) }
    return item.type === 'command' ? item.id : '-'
  }
  return itemsOf(name).map(entry)
}

export function useNativeMenus(): void {
  if (!host.menus.native) return
  host.menus.onCommand(runAfterTyping)
  watchEffect(() => {
    const bar = MENU_NAMES.map((label): Submenu => ({ type: 'submenu', label, items: itemsOf(label) }))
    host.menus.set(bar.filter(({ items }) => items.length > 0))
  })
}
