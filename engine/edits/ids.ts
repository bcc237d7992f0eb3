import { refuse } from '../project/problems'
import type { Project } from '../project/types'
import { settled } from './drafts'

/** Refuses an id that is empty or taken. */
export function checkNewId(id: string, taken: readonly { id: string }[], what: string): void {
  if (id.trim() === '') refuse('bad-id', 'An id cannot be empty; type one.')
  if (taken.some((item) => item.id === id))
    refuse('duplicate-id', `There is already ${what} with the id ${id}; choose another id.`)
}

/** `stem`, or `stem-2`, `stem-3` …: the first that is free. */
export function freeId(stem: string, taken: readonly { id: string }[]): string {
  const ids = new Set(taken.map(({ id }) => id))
  let id = stem
  for (let count = 2; ids.has(id); count++) id = `${stem}-${count}`
  return id
}

/** Gives `G1`, `G2` …: ids that no component, common cause or gate has, and that it has not given before. */
export function idMaker(project: Project): (stem: string) => string {
  const { components, commonCauses = [], models } = settled(project)
  const taken = new Set<string>()
  for (const items of [
    components,
    commonCauses,
    ...models.map((model) => (model.kind === 'faultTree' ? model.gates : [])),
  ]) {
    for (const { id } of items) taken.add(id)
  }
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
