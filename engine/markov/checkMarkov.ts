import type { Study } from '../project/study'
import type { MarkovModel } from '../project/types'
import { compileChain } from './compileChain'

/** Puts what is wrong or odd in a model among the study's problems. */
export function checkMarkov(study: Study, model: MarkovModel): void {
  compileChain(study, model)
}
