import type { Component, ComponentKind } from '../../project/types'
import { hasRoomFor, keysGiven, keysOfKind, kindFor } from './kinds'
import type { ComponentRow } from './rowReader'

export interface ComponentChange {
  /** Missing for a component that is added. */
  before?: Component
  after: Component
  /** The keys whose values differ; none if the row changes nothing. */
  changed: (keyof Component)[]
}

/** The row's kind; else the present one if it has room for the row's data; else the simplest that has. */
function kindAfter(before: Component, row: ComponentRow): ComponentKind {
  const given = keysGiven(row)
  if (row.kind || hasRoomFor(before.kind, given)) return row.kind ?? before.kind
  const kept = keysGiven(before).filter((key) => keysOfKind(before.kind).includes(key))
  return kindFor([...kept, ...given]) ?? kindFor(given) ?? before.kind
}

function merged(before: Component, row: ComponentRow): Component {
  const kind = kindAfter(before, row)
  const after: Component = { ...before }
  if (kind !== before.kind) for (const key of keysGiven(before)) if (!keysOfKind(kind).includes(key)) delete after[key]
  if (row.repairTime !== undefined) delete after.repairRate
  if (row.repairRate !== undefined) delete after.repairTime
  const testDetails = row.testDetails && { testDetails: { ...after.testDetails, ...row.testDetails } }
  return { ...after, ...row, ...testDetails, kind }
}

function sortedJson(value: unknown): string | undefined {
  return JSON.stringify(value, (_, inner: unknown) =>
    inner && typeof inner === 'object' && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  )
}

/** Merges by id. A filled cell replaces the component's own; an empty one leaves it. */
export function planMerge(
  existing: readonly Component[],
  rows: ComponentRow[],
  blankKind: ComponentKind,
): ComponentChange[] {
  const byId = new Map(existing.map((component) => [component.id, component]))
  return rows.map((row) => {
    const before = byId.get(row.id)
    const given = keysGiven(row)
    const after = before
      ? merged(before, row)
      : { ...row, kind: row.kind ?? ((given.length > 0 && kindFor(given)) || blankKind) }
    const keys = Object.keys({ ...before, ...after }) as (keyof Component)[]
    const differs = (key: keyof Component): boolean =>
      !before || (before[key] !== after[key] && sortedJson(before[key]) !== sortedJson(after[key]))
    return { before, after, changed: keys.filter(differs) }
  })
}

/** The components after the changes: each changed one in its place, and the new ones at the end. */
export function mergedComponents(existing: readonly Component[], changes: ComponentChange[]): Component[] {
  const replaced = new Map(changes.filter(({ changed }) => changed.length > 0).map(({ after }) => [after.id, after]))
  const added = changes.filter(({ before }) => !before).map(({ after }) => after)
  return existing.map((component) => replaced.get(component.id) ?? component).concat(added)
}
