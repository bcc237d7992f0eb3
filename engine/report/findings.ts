import { analyze } from '../analysis/analyze'
import type { AnalysisRequest, Part, RunContext } from '../analysis/request'
import type { AnalysisResult } from '../analysis/result'
import { modelTitle } from '../analysis/words'
import { checkJudgement } from '../project/checkJudgement'
import type { Method, Model, Project } from '../project/types'
import { attempt, type Attempt, type Refusal } from '../whatIf/attempt'
import { checkTargets } from '../whatIf/checkTargets'
import { compareCases, modelOf, type ComparedCase } from '../whatIf/compare'
import { refinedVerdict, type Verdict } from '../whatIf/verdict'
import type { ReportSection } from './sections'

const SETS_LISTED = 25

export interface ReportRequest extends Pick<AnalysisRequest, 'time' | 'method'> {
  models: string[]
  sections: ReportSection[]
  /** The scenarios to compare; all when left out. */
  scenarios?: string[]
}

export interface ModelFindings {
  model: string
  result?: AnalysisResult
  /** Why there is no result. */
  refusal?: Refusal
  /** Why a part is missing from a result. */
  omitted: Partial<Record<Part, string[]>>
  /** The whole bands by the method that was not chosen. */
  byOtherMethod?: AnalysisResult
  verdict?: Verdict
  /** The base and the scenarios; empty without scenarios. */
  cases: ComparedCase[]
}

/** All that is computed for a report. Its title block, paper and digits can change without computing it again. */
export interface ReportFindings {
  method: Method
  /** Where it overrides the models' own. */
  time?: number
  sections: ReportSection[]
  models: ModelFindings[]
  /** Those that belong to no one model. */
  warnings: string[]
}

const LOGIC_PARTS: Partial<Record<ReportSection, Part[]>> = {
  summary: ['cutSets', 'importance'],
  diagrams: ['nodes'],
  results: ['overTime'],
  cutSets: ['cutSets', 'pathSets'],
  importance: ['importance'],
  lambdaTau: ['lambdaTau'],
}
const MARKOV_PARTS: Partial<Record<ReportSection, Part[]>> = {
  summary: ['sensitivity'],
  results: ['overTime', 'states'],
  importance: ['sensitivity'],
}

function findingsOn(project: Project, model: Model, asked: ReportRequest, context: RunContext): ModelFindings {
  const { time, method = 'exact', sections, scenarios = project.scenarios?.map(({ id }) => id) ?? [] } = asked
  const request: AnalysisRequest = { model: model.id, time, method, cutSets: SETS_LISTED }
  const quiet = { cache: context.cache }
  const run = (change: AnalysisRequest): Attempt<AnalysisResult> =>
    attempt(() => analyze(project, { ...request, ...change }, quiet))
  const { outcome: result, refusal } = run({ parts: ['measures'] })
  if (!result) return { model: model.id, refusal, omitted: {}, cases: [] }

  // Part by part, so that one which is past a limit costs the report only that part.
  const findings: ModelFindings = { model: model.id, result, omitted: {}, cases: [] }
  const partsFor = model.kind === 'markov' ? MARKOV_PARTS : LOGIC_PARTS
  const parts = [...new Set(sections.flatMap((section) => partsFor[section] ?? []))]
  for (const [index, part] of parts.entries()) {
    context.onProgress?.({ stage: part, fraction: (index + 1) / (parts.length + 2) })
    if (part === 'overTime' && !result.time) continue
    const { outcome, refusal } = run({ parts: [part] })
    if (refusal) findings.omitted[part] = refusal.reasons
    else if (outcome[part]) {
      const measures = { ...result.measures, ...outcome.measures }
      Object.assign(result, { [part]: outcome[part], measures, warnings: [...result.warnings, ...outcome.warnings] })
    }
  }
  if (sections.includes('results') && Object.values(result.measures ?? {}).some(({ curves }) => curves.length > 0)) {
    const other = method === 'exact' ? 'classic' : 'exact'
    findings.byOtherMethod = run({ method: other, alphas: [0], parts: ['measures'] }).outcome
  }
  findings.verdict = refinedVerdict(project, request, result, model.target, quiet)
  if (sections.includes('whatIf') && scenarios.length > 0) {
    const cases = scenarios.map((id) => ({ kind: 'scenario', id }) as const)
    findings.cases = compareCases(project, { model: model.id, time, method, cases }, quiet)
  }
  return findings
}

export function gatherFindings(project: Project, request: ReportRequest, context: RunContext = {}): ReportFindings {
  const cache = context.cache ?? new Map()
  return {
    method: request.method ?? 'exact',
    time: request.time,
    sections: request.sections,
    models: request.models.map((id, index) => {
      const model = modelOf(project, id)
      const onProgress = ({ fraction = 0 }): void =>
        context.onProgress?.({
          stage: `Analysing ${modelTitle(model)}`,
          fraction: (index + fraction) / request.models.length,
        })
      onProgress({})
      return findingsOn(project, model, request, { cache, onProgress })
    }),
    warnings: [...checkJudgement(project), ...checkTargets(project)].map(({ message }) => message),
  }
}
