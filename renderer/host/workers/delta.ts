/**
 * What turns one piece of immutable plain data into the next. Copying a large project to a worker holds the window up for
 * tens of milliseconds, while an edit shares nearly all of it with the project that the worker has already.
 */
export type Delta =
  | { kind: 'same' }
  | { kind: 'whole'; value: unknown }
  | { kind: 'record'; fields: [key: string, delta: Delta][] }
  | { kind: 'elements'; changed: [index: number, delta: Delta][] }
  | { kind: 'splice'; start: number; removed: number; inserted: unknown[] }

type Fields = Record<string, unknown>

/** Only what is frozen is known to be as it was when it was sent. */
function isSettled(value: unknown): value is Fields | unknown[] {
  return typeof value === 'object' && value !== null && Object.isFrozen(value)
}

function listDelta(before: unknown[], after: unknown[]): Delta {
  if (before.length === after.length) {
    const changed: [number, Delta][] = []
    for (let index = 0; index < after.length; index++)
      if (before[index] !== after[index]) changed.push([index, deltaBetween(before[index], after[index])])
    return { kind: 'elements', changed }
  }
  const shorter = Math.min(before.length, after.length)
  let [start, tail] = [0, 0]
  while (start < shorter && before[start] === after[start]) start++
  while (start + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  return {
    kind: 'splice',
    start,
    removed: before.length - start - tail,
    inserted: after.slice(start, after.length - tail),
  }
}

/** What is frozen must be frozen throughout, as the project store's projects are. */
export function deltaBetween(before: unknown, after: unknown): Delta {
  if (isSettled(before) && isSettled(after)) {
    if (before === after) return { kind: 'same' }
    if (Array.isArray(before) && Array.isArray(after)) return listDelta(before, after)
    if (!Array.isArray(before) && !Array.isArray(after)) {
      const held = new Map(Object.entries(before))
      return {
        kind: 'record',
        fields: Object.entries(after).map(([key, value]) => [key, deltaBetween(held.get(key), value)]),
      }
    }
  }
  return { kind: 'whole', value: after }
}

export function applyDelta(before: unknown, delta: Delta): unknown {
  const list = before as unknown[]
  switch (delta.kind) {
    case 'same':
      return before
    case 'whole':
      return delta.value
    case 'record':
      return Object.fromEntries(delta.fields.map(([key, field]) => [key, applyDelta((before as Fields)[key], field)]))
    case 'splice':
      return list.slice(0, delta.start).concat(delta.inserted, list.slice(delta.start + delta.removed))
    case 'elements': {
      const after = [...list]
      for (const [index, element] of delta.changed) after[index] = applyDelta(list[index], element)
      return after
    }
  }
}
