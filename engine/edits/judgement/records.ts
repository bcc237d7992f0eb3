import { checkNewId } from '../ids'

/** A record with one key renamed in its place. Refuses a name that is empty or taken. */
export function withKeyRenamed<Entry>(
  record: Record<string, Entry>,
  from: string,
  to: string,
  what: string,
): Record<string, Entry> {
  if (from !== to)
    checkNewId(
      to,
      Object.keys(record).map((id) => ({ id })),
      what,
    )
  return Object.fromEntries(Object.entries(record).map(([key, entry]) => [key === from ? to : key, entry]))
}

/** A record with one entry set, or taken out. Built afresh, since assigning to a key such as `__proto__` would not store it. */
export function withEntry<Entry>(
  record: Record<string, Entry>,
  key: string,
  entry: Entry | undefined,
): Record<string, Entry> {
  const entries = new Map(Object.entries(record))
  if (entry === undefined) entries.delete(key)
  else entries.set(key, entry)
  return Object.fromEntries(entries)
}
