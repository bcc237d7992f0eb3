import { expect, it } from 'vitest'
import { menuTemplate } from '../../electron/menu'
import type { Submenu } from '@/host/types'

const bar: Submenu[] = [
  {
    type: 'submenu',
    label: 'File',
    items: [
      { type: 'command', id: 'a', label: 'P&ID study', shortcut: 'Mod+Shift+ArrowUp', enabled: true },
      { type: 'command', id: 'b', label: 'Zoom in', shortcut: 'Mod++', enabled: false, checked: true },
    ],
  },
  { type: 'submenu', label: 'Help', items: [] },
]

it('shows labels as written and leaves the keys to the page', () => {
  expect(menuTemplate(bar, () => {}, false)[0]).toMatchObject({
    label: '&File',
    submenu: [
      { label: 'P&&ID study', type: 'normal', accelerator: 'CmdOrCtrl+Shift+Up', registerAccelerator: false },
      { type: 'checkbox', checked: true, enabled: false, accelerator: 'CmdOrCtrl+Plus' },
    ],
  })
})

it('adds the application and window menus on macOS', () => {
  const names = menuTemplate(bar, () => {}, true).map(({ role, label }) => role ?? label)
  expect(names).toEqual(['appMenu', 'File', 'windowMenu', 'Help'])
})
