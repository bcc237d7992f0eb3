import { shallowRef, watch, type ShallowRef } from 'vue'

/** Where the focus came from, while the inspector has been asked to take it. */
const request = shallowRef<{ giveBack: () => void }>()

/** Moves the focus to the selected item's main field. Enter or Escape there calls `giveBack`. */
export function editInInspector(giveBack: () => void): void {
  request.value = { giveBack }
}

function takeFocus(control: HTMLElement | null): void {
  control?.focus()
  if (control instanceof HTMLInputElement) control.select()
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
      takeFocus(control)
    },
    { flush: 'post', immediate: true },
  )
  return (event) => {
    const { key, target } = event
    const goesOn = key === 'Enter' || /^[\d.(]$/.test(key)
    if (goesOn && target instanceof HTMLSelectElement && holder.value?.firstElementChild?.contains(target)) {
      // Enter goes on from the source of a rate to its number, and so does typing the number. Space opens the list.
      if (key === 'Enter') event.preventDefault()
      return takeFocus(holder.value.querySelector('input'))
    }
    if (key !== 'Escape' && !(key === 'Enter' && target instanceof HTMLInputElement)) return
    giveBack?.()
    giveBack = undefined
  }
}
