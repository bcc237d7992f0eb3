import { componentsBehind } from '@engine'
import { computed, onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue'
import { useProjectStore, useViewStore } from '@/store'

/** Gives the name of a result's event, where it has one beside its id. */
export function useEventNames(): (id: string) => string | undefined {
  const store = useProjectStore()
  return (id) => {
    const { name } = store.componentsById.get(id) ?? store.project.commonCauses?.find((group) => group.id === id) ?? {}
    return name === id ? undefined : name || undefined
  }
}

export interface Choice {
  label: string
  events: readonly string[]
  /** They work, as in a path set. */
  works?: boolean
}

/** The events that a panel has chosen. The diagram lights them for as long as that panel is in view. */
export function useLitEvents(): ShallowRef<Choice | undefined> {
  const [store, view] = [useProjectStore(), useViewStore()]
  const behind = computed(() => componentsBehind(store.project))
  const chosen = shallowRef<Choice>()
  watch(chosen, (choice) => {
    if (choice && view.model) view.openTab(view.model.kind, view.model.id)
    view.highlight = choice && { ...choice, events: behind.value(choice.events) }
  })
  watch(
    () => view.highlight,
    (highlight) => highlight ?? (chosen.value = undefined),
  )
  onScopeDispose(() => chosen.value && (view.highlight = undefined))
  return chosen
}
