import { LimitError, type Problem } from '../project/problems'
import type { Project } from '../project/types'
import type { Findings } from './result'

function missing(..._given: unknown[]): Findings {
  throw new LimitError('This build has no solver for that kind of model.')
}

export const analyzeLogic = missing
export const analyzeMarkov = missing
export const checkLogic = (..._given: unknown[]): void => undefined
export const checkMarkov = checkLogic
export const applyScenario = (project: Project, _id: string): Project => project
export const checkScenarios = (_project: Project): Problem[] => []
