import type { Project } from '@engine'
import { watch } from 'vue'
import { notify, sameTab, useProjectStore, useViewStore, type Tab } from '@/store'

/** The tab that was in front when each state of the project came about. */
const madeIn = new WeakMap<Project, Tab | undefined>()
let dismiss: (() => void) | undefined

export function noteWhereEditsAreMade(): void {
  const [store, view] = [useProjectStore(), useViewStore()]
  watch(
    () => store.project,
    (project) => madeIn.has(project) || madeIn.set(project, view.activeTab),
    { flush: 'sync' },
  )
}

/** A change that the tab in front may not show is named, so that none passes unseen. */
function mention(message: string, edited: Project): void {
  const view = useViewStore()
  const tab = madeIn.get(edited)
  dismiss?.()
  if (tab && !sameTab(tab, view.activeTab))
    dismiss = notify(message, 'info', { label: 'Show', run: () => view.openTab(tab.kind, tab.id) })
}

export function undo(): void {
  const store = useProjectStore()
  const edited = store.project
  store.undo()
  mention(`Undone: ${store.redoLabel}`, edited)
}

export function redo(): void {
  const store = useProjectStore()
  store.redo()
  mention(`Redone: ${store.undoLabel}`, store.project)
}
