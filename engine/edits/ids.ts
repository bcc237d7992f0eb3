import { refuse } from '../project/problems'
import type { Project } from '../project/types'
import { settled } from './drafts'

/** Everything whose id a new component, gate or common cause cannot take. A group's shared event has the group's id. */
export function namespaceOf(project: Project): { id: string }[] {
  const { components, commonCauses = [], models } = settled(project)
  return [...components, ...commonCauses, ...models.flatMap((model) => (model.kind === 'faultTree' ? model.gates : []))]
}

/** Refuses ids that are empty, taken, or given twice. */
export function checkNewIds(ids: readonly string[], taken: readonly { id: string }[], what: string): void {
  const refuseTaken = (id: string): never =>
    refuse('duplicate-id', `There is already ${what} with the id ${id}; choose another id.`)
  const wanted = new Set<string>()
  for (const id of ids) {
    if (id.trim() === '') refuse('bad-id', 'An id cannot be empty; type one.')
    if (wanted.has(id)) refuseTaken(id)
    wanted.add(id)
  }
  const clash = taken.find(({ id }) => wanted.has(id))
  if (clash) refuseTaken(clash.id)
}

export function checkNewId(id: string, taken: readonly { id: string }[], what: string): void {
  checkNewIds([id], taken, what)
}

/** `stem`, or `stem-2`, `stem-3` …: the first that is free. */
export function freeId(stem: string, taken: readonly { id: string }[]): string {
  const ids = new Set(taken.map(({ id }) => id))
  let id = stem
  for (let count = 2; ids.has(id); count++) id = `${stem}-${count}`
  return id
}

/** Gives `G1`, `G2` …: ids that no component, common cause or gate has, nor `reserved`, nor given before. */
export function idMaker(project: Project, reserved: readonly string[] = []): (stem: string) => string {
  const taken = new Set([...namespaceOf(project).map(({ id }) => id), ...reserved])
  const counts = new Map<string, number>()
  return (stem) => {
    let count = counts.get(stem) ?? 1
    while (taken.has(stem + count)) count++
    counts.set(stem, count)
    taken.add(stem + count)
    return stem + count
  }
}

/** What the id of a copy starts with: `P` for `P12`, and `PUMP-` for `PUMP`. */
export function stemOf(id: string): string {
  return /\D\d+$/.test(id) ? id.replace(/\d+$/, '') : `${id}-`
}
