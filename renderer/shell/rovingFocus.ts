/** Moves the focus among the container's items with the arrow keys, Home and End. Gives the item that it moved to. */
export function moveFocus(event: KeyboardEvent, selector: string, axis: 'row' | 'column'): HTMLElement | undefined {
  if (!(event.currentTarget instanceof Element) || event.ctrlKey || event.metaKey || event.altKey) return undefined
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)]
  const at = items.findIndex((item) => item === event.target)
  const [back, on] = axis === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']
  const to = { [back]: at - 1, [on]: at + 1, Home: 0, End: -1 }[event.key]
  if (at < 0 || to === undefined) return undefined
  event.preventDefault()
  const item = items.at(to % items.length)
  item?.focus()
  return item
}
