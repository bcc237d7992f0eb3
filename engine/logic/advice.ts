import type { AnalysisResult } from '../analysis/result'
import type { Project } from '../project/types'
import { nameAndId } from '../text/wording'
import { isSearched } from '../values/bands'
import { formatNumber } from '../values/text/format'
import type { Importance } from './findings'

type Names = Pick<Project, 'components' | 'commonCauses'>

const MOST_NAMED = 5
/** Values this close, relatively, rank alike. */
const TIE = 1e-9

function eventTitle(project: Names, id: string): string {
  const { name } = [...project.components, ...(project.commonCauses ?? [])].find((item) => item.id === id) ?? {}
  return nameAndId({ id, name })
}

function listed(titles: readonly string[], total = titles.length): string {
  const all = total > titles.length ? [...titles, `${total - titles.length} more`] : titles
  return all.length === 1 ? all[0] : `${all.slice(0, -1).join(', ')} and ${all.at(-1)}`
}

function percent(share: number): string {
  return `${formatNumber(100 * share, share > 0.995 && share < 1 ? 3 : 2)} %`
}

/** The rows that share the greatest positive value. */
function leaders(rows: readonly Importance[] = [], value: (row: Importance) => number): Importance[] {
  const most = rows.reduce((greatest, row) => Math.max(greatest, value(row)), 0)
  return most > 0 ? rows.filter((row) => value(row) >= most * (1 - TIE)) : []
}

function equals(project: Names, ids: readonly string[]): string {
  if (ids.length === 0) return ''
  const titles = ids.slice(0, 2).map((id) => eventTitle(project, id))
  return ` ${listed(titles, ids.length)} ${ids.length > 1 ? 'weigh' : 'weighs'} the same.`
}

/** " at 8760 h", or nothing where the time does not matter. Cut sets and importance are taken at that instant. */
export function atTime({ time, timeUnit, meaning }: AnalysisResult): string {
  return time === undefined || meaning === 'probability' ? '' : ` at ${formatNumber(time, 6)} ${timeUnit}`
}

/** "Improve this first": the event of the greatest criticality. */
export function improveFirst(result: AnalysisResult, project: Names): string | undefined {
  const [first, ...tied] = leaders(result.importance, ({ criticality }) => criticality)
  if (!first) return undefined
  const title = eventTitle(project, first.id)
  const [action, condition] = first.commonCause
    ? [`Guard against the common cause ${title}`, 'if it never struck']
    : [`Improve ${title}`, 'if it never failed']
  const { meaning = 'probability' } = result
  const measure = meaning === 'probability' ? 'probability of failure' : meaning
  const effect =
    first.criticality === 1
      ? 'the system would never fail'
      : `the ${measure}${atTime(result)} would fall by ${percent(first.criticality)}`
  const others = tied.map(({ id }) => id)
  return `${action} first: ${condition}, ${effect}.${equals(project, others)}`
}

/** "Get better data on this first": the input of the greatest share of the band's width. */
export function measureFirst(result: AnalysisResult, project: Names): string | undefined {
  const [first, ...tied] = leaders(result.importance, ({ widthShare }) => widthShare ?? 0)
  if (!first) return undefined
  const group = project.commonCauses?.find(({ members }) => members.includes(first.id))
  const members = group?.members.slice(0, MOST_NAMED) ?? []
  const subject = first.commonCause
    ? `the factors of the common cause ${eventTitle(project, first.commonCause)}`
    : group
      ? `${listed(members, group.members.length)}, which share their data,`
      : eventTitle(project, first.id)
  const others = tied.filter(({ id, commonCause }) => !commonCause && !group?.members.includes(id)).map(({ id }) => id)
  return `Get better data on ${subject} first: exact values would narrow the band${atTime(result)} by ${percent(first.widthShare ?? 0)}.${equals(project, others)}`
}

export function singlePointsInWords({ cutSets }: AnalysisResult, project: Names): string | undefined {
  if (!cutSets) return undefined
  if ('0' in cutSets.byOrder) return 'The top event holds even with nothing failed.'
  const { length } = cutSets.singlePoints
  if (length === 0) return 'There is no single point of failure.'
  const titles = cutSets.singlePoints.slice(0, MOST_NAMED).map((id) => eventTitle(project, id))
  return `${length === 1 ? 'One single point' : `${length} single points`} of failure: ${listed(titles, length)}.`
}

export function silLabel(level: number): string {
  return level === 0 ? 'no SIL' : `SIL ${level}`
}

/** The classic method loses what a common cause does to redundant channels, and so can promise too high a level. */
export function silIsDoubtful({ warnings }: AnalysisResult): boolean {
  return warnings.some(({ code }) => code === 'repeated-events')
}

/** The IEC 61508 level that PFDavg supports, and whether its band straddles a boundary. */
export function silInWords(result: AnalysisResult): string | undefined {
  const verdict = silVerdict(result)
  if (!verdict || !silIsDoubtful(result)) return verdict
  return `Make no claim on this: the classic method takes shared events as independent, so use exact. ${verdict}`
}

function silVerdict({ sil, measures }: AnalysisResult): string | undefined {
  const average = measures?.averageFailureProbability
  if (!sil || !average) return undefined
  const supported = silLabel(sil.supported)
  if (average.curves.length === 0) return `PFDavg supports ${supported}.`
  const band = isSearched(average) ? 'band, as far as a search found it,' : 'band'
  if (sil.best === sil.supported) return `PFDavg supports ${supported} over its whole ${band.replace(/,$/, '')}.`
  const span = sil.best - sil.supported > 1 ? 'to' : 'and'
  const nominal = sil.nominal > sil.supported ? `, although the nominal value reaches ${silLabel(sil.nominal)}` : ''
  return `The ${band} straddles ${supported} ${span} ${silLabel(sil.best)}: it supports ${sil.supported === 0 ? '' : 'only '}${supported}${nominal}.`
}
