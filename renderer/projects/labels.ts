export function titleOf({ title }: { title?: string }): string {
  return title || 'Untitled study'
}

/** In the user's own locale and time zone. */
export function dateAndTime(moment: number | string): string {
  const date = new Date(moment)
  return Number.isNaN(date.getTime())
    ? String(moment)
    : date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
}
