import type { Model, Project } from '../project/types'

/** What a report may leave out. The title block, the warnings and the fingerprint always stand. */
export const REPORT_SECTIONS = {
  summary: 'Summary',
  inputs: 'Input data',
  diagrams: 'Diagrams',
  results: 'Results',
  cutSets: 'Cut and path sets',
  importance: 'Importance',
  lambdaTau: 'Lambda-tau',
  safety: 'Safety integrity',
  whatIf: 'What-if',
  method: 'Method and assumptions',
} as const

export type ReportSection = keyof typeof REPORT_SECTIONS

export function reportedSections({ report }: Pick<Project, 'report'>): ReportSection[] {
  const all = Object.keys(REPORT_SECTIONS) as ReportSection[]
  return all.filter((section) => report?.sections?.includes(section) ?? true)
}

export function reportedModels({ report, models }: Pick<Project, 'report' | 'models'>): Model[] {
  return models.filter(({ id }) => report?.models?.includes(id) ?? true)
}
