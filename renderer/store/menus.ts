import { shallowRef } from 'vue'
import type { MenuEntry } from '@/shell/types'

export const popupMenu = shallowRef<{ x: number; y: number; entries: MenuEntry[] }>()

/** Opens a menu at the pointer for a `contextmenu` event, and otherwise under the element. */
export function showMenu(at: Event | Element | { x: number; y: number }, entries: MenuEntry[]): void {
  if (at instanceof Event) at.preventDefault()
  const anchor = at instanceof Event && at.type !== 'contextmenu' ? (at.currentTarget ?? at.target) : at
  if (anchor instanceof Element) {
    const { left, bottom } = anchor.getBoundingClientRect()
    popupMenu.value = { x: left, y: bottom + 2, entries }
  } else if (anchor && 'x' in anchor) {
    popupMenu.value = { x: anchor.x, y: anchor.y, entries }
  }
}
