import type { Named } from '../project/types'

/** "A, B, C and 40 more". */
export function listNames(names: readonly string[], most = 12): string {
  const listed = names.slice(0, most).join(', ')
  return names.length > most ? `${listed} and ${names.length - most} more` : listed
}

/** "1 component", "1,200 components". */
export function counted(count: number | bigint, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${Number(count) === 1 ? '' : 's'}`
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** An empty name counts as none. */
export function nameOrId({ id, name }: Named): string {
  return name || id
}

/** "Feed pump (P-101)", or the bare id of what has no name. */
export function nameAndId({ id, name }: Named): string {
  return name && name !== id ? `${name} (${id})` : id
}
