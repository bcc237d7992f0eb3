import { shallowRef, watch, type ShallowRef } from 'vue'

/** Where the focus came from, while the inspector has been asked to take it. */
const request = shallowRef<{ giveBack: () => void }>()

/** Moves the focus to the selected item's main field. Enter or Escape there calls `giveBack`. */
export function editInInspector(giveBack: () => void): void {
  request.value = { giveBack }
}

/** Answers `editInInspector` with the first control inside `holder`. Gives the handler for the fields' keys. */
export function useInspectorFocus(holder: Readonly<ShallowRef<HTMLElement | null>>): (event: KeyboardEvent) => void {
  let giveBack: (() => void) | undefined
  watch(
    [request, holder],
    () => {
      const control = holder.value?.querySelector<HTMLElement>('input, select')
      if (!request.value || !control) return
      giveBack = request.value.giveBack
      request.value = undefined
      control.focus()
      if (control instanceof HTMLInputElement) control.select()
    },
    { flush: 'post', immediate: true },
  )
  return ({ key, target }) => {
    if (key !== 'Escape' && !(key === 'Enter' && target instanceof HTMLInputElement)) return
    giveBack?.()
    giveBack = undefined
  }
}
