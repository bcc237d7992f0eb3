import { analyze } from '../analysis/analyze'
import type { AnalysisRequest, RunContext } from '../analysis/request'
import type { AnalysisResult } from '../analysis/result'
import { quote, refuse } from '../project/problems'
import type { Model, Project } from '../project/types'
import { formatNumber } from '../values/text/format'
import { attempt } from './attempt'
import { inputDifferences, type InputDifference } from './differences'
import { yearlyOutage, type YearlyOutage } from './outage'
import { savedMeasures } from './savedCase'
import { refinedVerdict, verdictOf, type Verdict } from './verdict'

export interface CaseRef {
  kind: 'scenario' | 'savedResult'
  id: string
}

export interface ComparedCase {
  /** Missing for the base. */
  ref?: CaseRef
  label: string
  result?: AnalysisResult
  /** Why there is no result. */
  refusal?: string[]
  /** From the base. */
  differences: InputDifference[]
  verdict?: Verdict
  outage?: YearlyOutage
}

export interface ComparisonRequest extends Pick<AnalysisRequest, 'time' | 'method'> {
  model: string
  cases: CaseRef[]
}

type Outcome = Omit<ComparedCase, 'ref' | 'label'>

function analysed(project: Project, model: Model, request: AnalysisRequest, context: RunContext): Outcome {
  const { scenario } = request
  const base = { project, model: model.id }
  const result = analyze(project, request, context)
  return {
    result,
    differences: scenario === undefined ? [] : inputDifferences(base, { ...base, scenario }),
    verdict: refinedVerdict(project, request, result, model.target, context),
    outage: yearlyOutage(result, model.outageCostPerHour),
  }
}

function recalled(project: Project, model: Model, request: AnalysisRequest, id: string): Outcome {
  const saved = project.savedResults?.find((candidate) => candidate.id === id)
  if (!saved) refuse('no-saved-result', `There is no saved result ${quote(id)}; choose another.`)
  const result = savedMeasures(saved, project.timeUnit)
  const duration = (time?: number): string =>
    time === undefined ? 'none' : `${formatNumber(time, 9)} ${project.timeUnit}`
  const settings = [
    { label: 'Model', before: model.id, after: String(result.model) },
    { label: 'Mission time', before: duration(request.time ?? model.time), after: duration(result.time) },
    { label: 'Method', before: request.method ?? 'exact', after: String(result.method) },
  ]
  return {
    result,
    differences: [
      ...settings
        .filter(({ before, after }) => before !== after)
        .map((setting): InputDifference => ({ item: { kind: 'model', id: model.id }, ...setting })),
      ...inputDifferences(
        { project, model: model.id },
        { project: saved.inputs, model: result.model, scenario: result.scenario },
      ),
    ],
    verdict: verdictOf(result, model.target),
    outage: yearlyOutage(result, model.outageCostPerHour),
  }
}

export function modelOf(project: Project, id: string): Model {
  const model = project.models.find((candidate) => candidate.id === id)
  if (model) return model
  const offered = project.models.slice(0, 20).map((candidate) => candidate.id)
  refuse('no-model', `There is no model ${quote(id)}; choose one of ${offered.join(', ')}.`)
}

/** The base first, then each case asked for. A case that cannot be analysed says why, and stops no other. */
export function compareCases(project: Project, request: ComparisonRequest, context: RunContext = {}): ComparedCase[] {
  const { cases, ...settings } = request
  const model = modelOf(project, request.model)
  return [undefined, ...cases].map((ref, index) => {
    const listed = ref?.kind === 'scenario' ? project.scenarios : project.savedResults
    const label = ref ? listed?.find(({ id }) => id === ref.id)?.name || ref.id : 'Base'
    context.onProgress?.({ stage: label, fraction: index / (cases.length + 1) })
    const { outcome, refusal } = attempt(() =>
      ref?.kind === 'savedResult'
        ? recalled(project, model, settings, ref.id)
        : analysed(project, model, { ...settings, scenario: ref?.id, parts: ['measures'] }, { cache: context.cache }),
    )
    return { ref, label, ...(outcome ?? { refusal: refusal.reasons, differences: [] }) }
  })
}
