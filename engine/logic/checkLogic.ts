import { error } from '../project/problems'
import type { Study } from '../project/study'
import type { LogicModel } from '../project/types'
import { compileLogic } from './compile/compileLogic'
import type { Logic } from './compile/logic'

/** Compiles a model for a given time, which it needs as soon as one of its components depends on it. */
export function compileForTime(study: Study, model: LogicModel, time: number | undefined): Logic {
  const logic = compileLogic(study, model)
  const timed = logic.sources.find(({ law }) => law.behaviour !== 'fixed')
  if (timed && time === undefined) {
    const message = `Model ${model.id} has no time, and the probability of ${timed.id} depends on it; enter the mission time.`
    study.problems.push(error('no-time', message, { kind: 'model', id: model.id, field: 'time' }))
  }
  return logic
}

/** Puts every fault that would stop the model's analysis on the study's record, without solving anything. */
export function checkLogic(study: Study, model: LogicModel): void {
  compileForTime(study, model, model.time)
}
