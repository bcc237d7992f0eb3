import type { Tab } from '@/shell/types'

export interface OpenTabs {
  tabs: Tab[]
  active?: Tab
}

const STORAGE_KEY = 'frel.tabs'
const MOST_PROJECTS = 50

function isTab(tab: Partial<Tab> | undefined): boolean {
  return typeof tab?.kind === 'string' && typeof tab.id === 'string'
}

function readAll(): Map<string, OpenTabs> {
  try {
    const entries: [string, OpenTabs][] = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]')
    return new Map(entries.filter(([, { tabs }]) => tabs.every(isTab)))
  } catch {
    return new Map()
  }
}

export function recallTabs(projectKey: string): OpenTabs | undefined {
  return readAll().get(projectKey)
}

export function rememberTabs(projectKey: string, open: OpenTabs): void {
  const others = [...readAll()].filter(([key]) => key !== projectKey)
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify([...others, [projectKey, open]].slice(-MOST_PROJECTS)))
  } catch {
    // A full or closed storage costs only the memory of which tabs were open.
  }
}
