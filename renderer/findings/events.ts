import { componentsBehind, type Named } from '@engine'
import { computed, effectScope, onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue'
import { useProjectStore, useResultsStore, useViewStore } from '@/store'

/** Gives the name of a result's event, where it has one beside its id. */
export function useEventNames(): (id: string) => string | undefined {
  const store = useProjectStore()
  return (id) => {
    const isOf = (group: Named): boolean => id === group.id || id.startsWith(`${group.id}[`)
    const { name } = store.componentsById.get(id) ?? store.project.commonCauses?.find(isOf) ?? {}
    return name === id ? undefined : name || undefined
  }
}

/**
 * A panel takes its marks off the diagram when it gives way to another. When the panels are folded away to make room
 * for the diagram, the marks stay until the result behind them changes.
 */
export function clearOnLeaving(marks: 'highlight' | 'colouring'): void {
  const [view, results] = [useViewStore(), useResultsStore()]
  onScopeDispose(() => {
    const left = view[marks]
    const clear = (): unknown => view[marks] === left && (view[marks] = undefined)
    if (view.panelsShown || !left) return clear()
    const changes = [() => results.inputs, () => view.method, () => view.scenario, () => view.panel]
    effectScope(true).run(() => watch(changes, clear, { once: true }))
  })
}

export interface Choice {
  label: string
  events: readonly string[]
  /** They work, as in a path set. */
  works?: boolean
}

/** The events that a panel has chosen. The diagram lights them. */
export function useLitEvents(): ShallowRef<Choice | undefined> {
  const [store, view] = [useProjectStore(), useViewStore()]
  const behind = computed(() => componentsBehind(store.project))
  const chosen = shallowRef<Choice>()
  watch(chosen, (choice, before) => {
    if (choice && view.model && choice.events.join() !== before?.events.join())
      view.openTab(view.model.kind, view.model.id)
    view.highlight = choice && { ...choice, events: behind.value(choice.events) }
  })
  watch(
    () => view.highlight,
    (highlight) => highlight ?? (chosen.value = undefined),
  )
  clearOnLeaving('highlight')
  return chosen
}
