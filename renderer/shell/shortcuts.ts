import { host } from '@/host'

const MAC_SIGNS: Record<string, string> = { Mod: '⌘', Shift: '⇧', Alt: '⌥', Ctrl: '⌃' }
const KEY_SIGNS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→', Plus: '+' }

function partsOf(shortcut: string): { modifiers: string[]; key: string } {
  const modifiers = shortcut.split(/\+(?=.)/)
  return { key: modifiers.pop() ?? '', modifiers }
}

export function shortcutLabel(shortcut: string): string {
  const { modifiers, key } = partsOf(shortcut)
  const signs = modifiers.map((name) => (host.isMac ? MAC_SIGNS[name] : name === 'Mod' ? 'Ctrl' : name))
  return [...signs, KEY_SIGNS[key] ?? key].join(host.isMac ? '' : '+')
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const { modifiers, key } = partsOf(shortcut)
  const has = (name: string): boolean => modifiers.includes(name)
  const wanted = key === 'Space' ? ' ' : key === 'Plus' ? '+' : key
  // On another script's layout the letter is known only by its place; a sign may need Shift to be typed at all.
  const byPlace = /^[^ -~]$/.test(event.key) && event.code === `Key${wanted}`
  const isSign = /^[^\w ]$/.test(wanted)
  return (
    (event.key.toLowerCase() === wanted.toLowerCase() || byPlace) &&
    event.ctrlKey === (has('Ctrl') || (has('Mod') && !host.isMac)) &&
    event.metaKey === (has('Mod') && host.isMac) &&
    event.altKey === has('Alt') &&
    (isSign || event.shiftKey === has('Shift'))
  )
}
