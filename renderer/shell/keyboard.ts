import { useEventListener } from '@vueuse/core'
import { commands, dialogs, isEnabled, popupMenu, runCommand, type Command } from '@/store'
import { matchesShortcut } from './shortcuts'

const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=button])'
const HISTORY = /^Mod\+(Shift\+)?[ZY]$/
const TEXT_EDITING = /^(Mod|Alt)\+(Shift\+)?([ACVX]|Arrow\w+|Home|End|Backspace|Delete)$/
const WORKS_ANYWHERE = /^(Mod|Ctrl|Alt)\+|\bF\d+$/

function appliesAt(target: Element, shortcut: string): boolean {
  const inText = target.matches(TEXT_FIELD)
  // A field marked `data-settled` holds no typing of its own to undo.
  if (HISTORY.test(shortcut)) return !inText || target.hasAttribute('data-settled')
  if (TEXT_EDITING.test(shortcut) && (inText || getSelection()?.isCollapsed === false)) return false
  if (WORKS_ANYWHERE.test(shortcut) && !TEXT_EDITING.test(shortcut)) return true
  const pressesControl = /^(Enter|Space)$/.test(shortcut) && target.matches('button, a, summary, input')
  if (inText || pressesControl || target.matches('select')) return false
  return target === document.body || target.closest('#tab-content') !== null
}

/** Runs a command after the field being typed in has committed its text, so that Save saves what is on screen. */
export function runAfterTyping(command: string | Command): void {
  const focused = document.activeElement
  if (focused instanceof HTMLElement && focused.matches(TEXT_FIELD)) {
    focused.blur()
    focused.focus()
  }
  void runCommand(command)
}

export function useShortcuts(): void {
  useEventListener(window, 'keydown', (event) => {
    const { target } = event
    if (event.defaultPrevented || event.isComposing || !(target instanceof Element)) return
    if (dialogs.value.length > 0 || popupMenu.value || target.closest('[role=dialog], [role=menu]')) return
    const pressed = (shortcut?: string): boolean =>
      shortcut !== undefined && matchesShortcut(event, shortcut) && appliesAt(target, shortcut)
    const command = commands.value.find(
      (candidate) => [candidate.shortcut, candidate.otherShortcut].some(pressed) && isEnabled(candidate),
    )
    if (!command) return
    event.preventDefault()
    runAfterTyping(command)
  })
}
