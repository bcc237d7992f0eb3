import { formatJobs } from '../formats/jobs'
import type { Project } from '../project/types'
import { makeReport, type ReportOptions } from '../report/makeReport'
import { compareCases, type ComparisonRequest } from '../whatIf/compare'
import { sweep, type SweepRequest } from '../whatIf/sweep'
import { judgeTarget } from '../whatIf/verdict'
import { analyze } from './analyze'
import { checkProject } from './checkProject'
import type { AnalysisRequest, RunContext } from './request'

/** The work that a host runs away from its window. Each job takes and returns plain data. */
export const jobs = {
  ...formatJobs,
  analyze: ({ project, request }: { project: Project; request: AnalysisRequest }, context: RunContext) =>
    analyze(project, request, context),
  checkProject: ({ project }: { project: Project }, _context: RunContext) => checkProject(project),
  compare: ({ project, request }: { project: Project; request: ComparisonRequest }, context: RunContext) =>
    compareCases(project, request, context),
  sweep: ({ project, request }: { project: Project; request: SweepRequest }, context: RunContext) =>
    sweep(project, request, context),
  verdict: ({ project, request }: { project: Project; request: AnalysisRequest }, context: RunContext) =>
    judgeTarget(project, request, context),
  report: ({ project, options }: { project: Project; options: ReportOptions }, context: RunContext) =>
    makeReport(project, options, context),
}

export type Jobs = typeof jobs
