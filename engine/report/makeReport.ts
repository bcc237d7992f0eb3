import type { RunContext } from '../analysis/request'
import type { Project } from '../project/types'
import { writeReport, type ReportDocument } from './document'
import { gatherFindings, type ReportFindings, type ReportRequest } from './findings'
import { fingerprintOf } from './fingerprint'
import { reportedModels, reportedSections } from './sections'

const CACHE_KEY = 'report findings'

export interface ReportOptions extends Pick<ReportRequest, 'time' | 'method' | 'scenarios'> {
  /** Dates a report whose title block gives no date. */
  today: string
}

/** The report that the project's own settings describe. With a cache, a new title block or paper solves nothing again. */
export function makeReport(
  project: Project,
  { today, ...options }: ReportOptions,
  context: RunContext = {},
): ReportDocument {
  const models = reportedModels(project).map(({ id }) => id)
  const request: ReportRequest = { ...options, models, sections: reportedSections(project) }
  const key = JSON.stringify([fingerprintOf(project), project.settings?.nodeBudget, request])
  const known = context.cache?.get(CACHE_KEY) as { key: string; findings: ReportFindings } | undefined
  const findings = known?.key === key ? known.findings : gatherFindings(project, request, context)
  context.cache?.set(CACHE_KEY, { key, findings })
  context.onProgress?.({ stage: 'Laying out the report' })
  return writeReport(project, findings, today)
}
