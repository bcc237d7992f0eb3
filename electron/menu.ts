import type { MenuItemConstructorOptions } from 'electron'
import type { MenuItem, Submenu } from '@/host/types'

const KEY_NAMES = new Map([
  ['Mod', 'CmdOrCtrl'],
  ['ArrowUp', 'Up'],
  ['ArrowDown', 'Down'],
  ['ArrowLeft', 'Left'],
  ['ArrowRight', 'Right'],
  ['+', 'Plus'],
])

/** Electron's own labels are in title case, and its zoom would be taken for a diagram's. */
const ROLE_LABELS = new Map([
  ['selectAll', 'Select all'],
  ['zoomIn', 'Larger text'],
  ['zoomOut', 'Smaller text'],
  ['resetZoom', 'Normal text size'],
  ['togglefullscreen', 'Full screen'],
])

/** The native menu bar for the workbench's menus, with what each system expects added. */
export function menuTemplate(bar: Submenu[], run: (id: string) => void, isMac: boolean): MenuItemConstructorOptions[] {
  function convert(item: MenuItem): MenuItemConstructorOptions {
    switch (item.type) {
      case 'separator':
        return item
      case 'role':
        // On macOS, Quit stands in the application's own menu.
        return {
          role: item.role,
          ...(ROLE_LABELS.has(item.role) && { label: ROLE_LABELS.get(item.role) }),
          visible: !(isMac && item.role === 'quit'),
        }
      case 'submenu':
        return { label: literal(item.label), submenu: item.items.map(convert) }
      case 'command':
        return {
          id: item.id,
          type: item.checked === undefined ? 'normal' : 'checkbox',
          label: literal(item.label),
          enabled: item.enabled,
          checked: item.checked,
          accelerator: item.shortcut && accelerator(item.shortcut),
          registerAccelerator: false,
          click: (clicked) => {
            // Electron has toggled the tick, but the page decides it.
            clicked.checked = item.checked ?? false
            run(item.id)
          },
        }
    }
  }
  if (isMac)
    return [
      { role: 'appMenu' },
      ...bar.slice(0, -1).map(convert),
      { role: 'windowMenu' },
      ...bar.slice(-1).map(convert),
    ]
  // Alt and its first letter open a menu.
  return bar.map((menu) => ({ ...convert(menu), label: `&${literal(menu.label)}` }))
}

/** A lone ampersand would mark an access key. */
function literal(label: string): string {
  return label.replaceAll('&', '&&')
}

function accelerator(shortcut: string): string {
  return shortcut
    .split(/\+(?!$)/)
    .map((key) => KEY_NAMES.get(key) ?? key)
    .join('+')
}
