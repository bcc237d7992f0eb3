import { nextTick } from 'vue'
import type { Theme } from '@/host'
import { usePreferences, useViewStore, type Command } from '@/store'
import { focusNextRegion, focusRegion } from './regions'

const THEMES: Record<Theme, string> = { system: 'As the system', light: 'Light', dark: 'Dark' }

export function viewCommands(): Command[] {
  const [view, preferences] = [useViewStore(), usePreferences()]
  const inGroup = (group: number, list: Command[]): Command[] =>
    list.map((command) => ({ menu: { name: 'View', group }, ...command }))

  function stepTab(step: 1 | -1): void {
    const tab = view.tabs.at((view.tabs.findIndex((open) => open === view.activeTab) + step) % view.tabs.length)
    if (tab) view.openTab(tab.kind, tab.id)
  }

  const goTo = (region: string, show: () => unknown) => async (): Promise<void> => {
    show()
    await nextTick()
    focusRegion(document.getElementById(region))
  }

  return [
    ...inGroup(5, [
      {
        id: 'view.navigator',
        label: 'Navigator',
        shortcut: 'Mod+B',
        checked: () => preferences.navigatorShown,
        run: () => (preferences.navigatorShown = !preferences.navigatorShown),
      },
      {
        id: 'view.panels',
        label: 'Results',
        shortcut: 'Mod+J',
        checked: () => view.panelsShown,
        run: () => (view.panelsShown = !view.panelsShown),
      },
      {
        id: 'view.side',
        label: 'Inspector and answer',
        shortcut: 'Mod+Alt+B',
        checked: () => preferences.sideShown,
        run: () => (preferences.sideShown = !preferences.sideShown),
      },
    ]),
    ...inGroup(80, [
      {
        id: 'view.components',
        label: 'Go to components',
        shortcut: 'Mod+Shift+L',
        run: goTo('tab-content', () => view.openTab('components')),
      },
      {
        id: 'view.problems',
        label: 'Go to problems',
        shortcut: 'Mod+Shift+M',
        run: goTo('panel-content', () => view.showPanel('problems')),
      },
      {
        id: 'view.inspector',
        label: 'Go to inspector',
        shortcut: 'Alt+Enter',
        run: goTo('inspector', () => (preferences.sideShown = true)),
      },
      { id: 'view.nextRegion', label: 'Next pane', shortcut: 'F6', run: () => focusNextRegion(1) },
      { id: 'view.previousRegion', label: 'Previous pane', shortcut: 'Shift+F6', run: () => focusNextRegion(-1) },
    ]),
    ...inGroup(85, [
      { id: 'view.nextTab', label: 'Next tab', shortcut: 'Ctrl+Tab', run: () => stepTab(1) },
      { id: 'view.previousTab', label: 'Previous tab', shortcut: 'Ctrl+Shift+Tab', run: () => stepTab(-1) },
      {
        id: 'view.closeTab',
        label: 'Close tab',
        shortcut: 'Mod+W',
        enabled: () => !!view.activeTab,
        run: () => view.activeTab && view.closeTab(view.activeTab),
      },
    ]),
    ...(Object.keys(THEMES) as Theme[]).map((theme): Command => ({
      id: `view.theme.${theme}`,
      label: THEMES[theme],
      menu: { name: 'View', group: 90, submenu: 'Theme' },
      withoutProject: true,
      checked: () => preferences.theme === theme,
      run: () => (preferences.theme = theme),
    })),
  ]
}
