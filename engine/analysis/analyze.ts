import { analyzeLogic } from '../logic/analyzeLogic'
import { analyzeMarkov } from '../markov/analyzeMarkov'
import { checkCounts } from '../project/checkCounts'
import { distinctProblems, error, InputError, quote } from '../project/problems'
import { MOST_VALUES_LISTED, Study } from '../project/study'
import type { Model, Project } from '../project/types'
import { nominalOf } from '../values/layers'
import { applyScenario } from '../whatIf/scenario'
import type { AnalysisRequest, RunContext } from './request'
import type { AnalysisResult } from './result'
import { settingsFor } from './settings'

const MOST_IDS_OFFERED = 20

function chooseModel(study: Study, id: string | undefined): Model | undefined {
  const ids = study.project.models.map((model) => model.id)
  const model = ids.length > 0 ? study.model(id ?? ids[0]) : undefined
  if (model) return model
  const offered = ids.slice(0, MOST_IDS_OFFERED).join(', ') + (ids.length > MOST_IDS_OFFERED ? ' …' : '')
  const message =
    ids.length > 0
      ? `There is no model ${quote(id)}; choose one of ${offered}.`
      : 'The project has no model; add a fault tree, a block diagram or a Markov model.'
  study.problems.push(error('no-model', message))
  return undefined
}

/** Analyses one model. Throws an `InputError` with every fault that touches it, or a `LimitError`. */
export function analyze(project: Project, request: AnalysisRequest = {}, context: RunContext = {}): AnalysisResult {
  checkCounts(project)
  const study = new Study(
    request.scenario === undefined ? project : applyScenario(project, request.scenario, request.model),
  )
  const model = chooseModel(study, request.model)
  const settings = settingsFor(project, model, request, study.problems)
  if (!model) throw new InputError(study.problems)
  const findings =
    model.kind === 'markov'
      ? analyzeMarkov(study, model, settings, context)
      : analyzeLogic(study, model, settings, context)
  const uncertain =
    study.uncertain.length <= MOST_VALUES_LISTED ? study.uncertain.map((index) => study.parameters[index]) : []
  return {
    model: model.id,
    method: settings.method,
    ...(settings.time !== undefined && { time: settings.time }),
    timeUnit: project.timeUnit,
    ...(request.scenario !== undefined && { scenario: request.scenario }),
    ...findings,
    ...(study.parameters.some(({ twoShapes }) => twoShapes) && { twoShapes: true }),
    ...(uncertain.length > 0 && {
      parameters: uncertain.map(({ label, item, layers }) => ({ label, item, nominal: nominalOf(layers) })),
    }),
    warnings: distinctProblems(study.problems).map(({ severity: _severity, ...warning }) => warning),
  }
}
