import type { AnalysisResult } from '../analysis/result'
import { storeResult } from '../analysis/stored'
import type { Project, SavedResult } from '../project/types'
import { FREL_VERSION } from '../version'
import { freeId } from './ids'

/** What describes a study rather than enters a calculation: restoring leaves these as they are now. */
const KEPT_ON_RESTORE = new Set(['savedResults', 'title', 'notes', 'report'])

export function newSavedResult(project: Project, result: AnalysisResult, name: string, savedAt: Date): SavedResult {
  const { savedResults = [], ...inputs } = project
  const id = freeId('result', savedResults)
  return { id, name, savedAt: savedAt.toISOString(), frelVersion: FREL_VERSION, inputs, result: storeResult(result) }
}

export function removeSavedResult(project: Project, id: string): void {
  project.savedResults = project.savedResults?.filter((saved) => saved.id !== id)
  if (!project.savedResults?.length) delete project.savedResults
}

export function restoreInputs(project: Project, { inputs }: SavedResult): void {
  for (const key of Object.keys(project)) {
    if (!KEPT_ON_RESTORE.has(key) && !Object.hasOwn(inputs, key)) Reflect.deleteProperty(project, key)
  }
  for (const [key, value] of Object.entries(inputs)) {
    if (!KEPT_ON_RESTORE.has(key) && key !== '__proto__') Reflect.set(project, key, value)
  }
}
