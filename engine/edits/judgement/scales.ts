import type { Project } from '../../project/types'
import type { Scale, Value } from '../../values/types'
import { DEFAULT_SCALE, scalesOf, wordOf } from '../../values/words'
import { freeId } from '../ids'
import { allRecords } from '../values'
import { withEntry, withKeyRenamed } from './records'

/** The project's own record of a scale. The built-in scale enters the project when it is first changed. */
export function editableScale(project: Project, id: string): Scale {
  const scales = (project.scales ??= [])
  if (!scales.some((scale) => scale.id === id)) scales.push({ ...DEFAULT_SCALE, id })
  return scales.filter((scale) => scale.id === id)[0]
}

/** Gives the new scale's id. It starts with three words to edit. */
export function addScale(project: Project, name: string): string {
  const id = freeId(name.trim() || 'scale', scalesOf(project))
  ;(project.scales ??= []).push({
    id,
    terms: { rare: [0, 0, 0.2, 0.4], occasional: [0.2, 0.5, 0.8], frequent: [0.6, 0.8, 1, 1] },
  })
  return id
}

/** Deleting the default scale brings the built-in one back. */
export function deleteScale(project: Project, id: string): void {
  project.scales = project.scales?.filter((scale) => scale.id !== id)
}

/** The values that use a scale, or one word of it. */
export function termUses(project: Project, id: string, word?: string): Record<string, unknown>[] {
  const scale = scalesOf(project).find((candidate) => candidate.id === id)
  return [...allRecords(project)].filter(
    ({ term, scale: named = DEFAULT_SCALE.id }) =>
      scale && typeof term === 'string' && named === id && (word === undefined || wordOf(scale, term) === word),
  )
}

/** Defines a word, or deletes it. */
export function setTerm(project: Project, id: string, word: string, value: Value | undefined): void {
  const scale = editableScale(project, id)
  scale.terms = withEntry(scale.terms, word, value)
}

export function renameTerm(project: Project, id: string, from: string, to: string): void {
  const scale = editableScale(project, id)
  const uses = termUses(project, id, from)
  scale.terms = withKeyRenamed(scale.terms, from, to, 'a word')
  for (const use of uses) use.term = to
}
