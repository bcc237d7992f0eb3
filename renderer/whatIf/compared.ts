import type { CaseRef } from '@engine'
import type { ShallowRef } from 'vue'
import { useRemembered, useViewStore } from '@/store'

export function caseKey({ kind, id }: CaseRef): string {
  return `${kind} ${id}`
}

/** The cases that the user has ticked or unticked, by `caseKey`. Otherwise scenarios are compared and saved results are not. */
export function useTicks(): ShallowRef<ReadonlyMap<string, boolean>> {
  return useRemembered<ReadonlyMap<string, boolean>>('compared cases', new Map())
}

export function tickCase(ref: CaseRef, isOn: boolean): void {
  const ticks = useTicks()
  ticks.value = new Map(ticks.value).set(caseKey(ref), isOn)
}

/** Opens the comparison with a scenario or a saved result in it. */
export function compareWith(ref: CaseRef): void {
  tickCase(ref, true)
  useViewStore().openTab('compare')
}
