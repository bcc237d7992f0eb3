import { analyze } from '../analysis/analyze'
import { measureLabel, MEASURES } from '../analysis/labels'
import type { AnalysisRequest, RunContext } from '../analysis/request'
import type { AnalysisResult, MeasureName } from '../analysis/result'
import type { Project, Target } from '../project/types'
import { isNumber, own } from '../project/unknownData'
import { isSearched } from '../values/bands'
import type { Measure } from '../values/measure'
import { formatNumber } from '../values/text/format'
import { unitLabel } from '../values/text/unit'
import type { Interval } from '../values/types'
import { targetFaults } from './checkTargets'

export interface Verdict {
  outcome: 'met' | 'missed' | 'undecided'
  /** When undecided: the least level computed from which every cut meets the target. */
  metFrom?: number
  /** When undecided: the least level computed from which every cut misses it. */
  missedFrom?: number
  nominalMeets: boolean
  /** False when every input is a plain number. */
  hasBand: boolean
  /** The band is the widest that a search found, so the true one may be wider. */
  searched: boolean
  /** It rests on a classic result that may understate the risk. */
  doubtful?: boolean
}

function levelsOf({ curves }: Measure): number[] {
  return [...new Set(curves.flatMap(({ cuts }) => cuts.map(({ alpha }) => alpha)))].sort((x, y) => x - y)
}

/** Above its height a curve counts with its top cut: a verdict must not improve just because a curve has ended. */
function cutsAt({ curves }: Measure, alpha: number): Interval[] {
  return curves.map(({ cuts }) => cuts.findLast((cut) => cut.alpha <= alpha) ?? cuts[0])
}

export function outcomeOn(
  { low, high }: Interval,
  { atLeast = -Infinity, atMost = Infinity }: Target,
): Verdict['outcome'] {
  if (low >= atLeast && high <= atMost) return 'met'
  return high < atLeast || low > atMost ? 'missed' : 'undecided'
}

function verdictOn(measure: Measure, target: Target): Verdict {
  const meets = (cut: Interval): boolean => outcomeOn(cut, target) === 'met'
  const misses = (cut: Interval): boolean => outcomeOn(cut, target) === 'missed'
  const nominalMeets = meets({ low: measure.nominal, high: measure.nominal })
  const levels = levelsOf(measure)
  const facts = { nominalMeets, hasBand: levels.length > 0, searched: isSearched(measure) }
  if (levels.length === 0) return { outcome: nominalMeets ? 'met' : 'missed', ...facts }

  const from = (holds: (cut: Interval) => boolean): number | undefined =>
    levels[levels.findLastIndex((alpha) => !cutsAt(measure, alpha).every(holds)) + 1]
  const [metFrom, missedFrom] = [from(meets), from(misses)]
  if (metFrom === 0) return { outcome: 'met', ...facts }
  if (missedFrom === 0) return { outcome: 'missed', ...facts }
  return {
    outcome: 'undecided',
    ...(metFrom !== undefined && { metFrom }),
    ...(missedFrom !== undefined && { missedFrom }),
    ...facts,
  }
}

function isUsable(target: Target): boolean {
  return (target.atLeast ?? target.atMost) !== undefined && targetFaults(target).length === 0
}

/** Undefined for a target without a sound limit, or a result without the measure or without a band that it should have. */
export function verdictOf(result: AnalysisResult, target: Target | undefined): Verdict | undefined {
  const measure = target && isUsable(target) ? own(result.measures, target.measure) : undefined
  if (!target || !measure) return undefined
  const lostItsBand = measure.curves.length === 0 && result.warnings.some(({ code }) => code === 'not-a-fuzzy-number')
  if (lostItsBand) return undefined
  // Classic takes repeated events as independent, and moves all of a chain's rates together, which narrows its band.
  const isChainBand = result.meaning === undefined && measure.curves.length > 0
  const doubtful =
    result.method === 'classic' && (isChainBand || result.warnings.some(({ code }) => code === 'repeated-events'))
  return { ...verdictOn(measure, target), ...(doubtful && { doubtful }) }
}

/** As `verdictOf`, with the turning level found to 0.01 by analysing the levels between the two that bracket it. */
export function refinedVerdict(
  project: Project,
  request: AnalysisRequest,
  result: AnalysisResult,
  target: Target | undefined,
  context: RunContext,
): Verdict | undefined {
  const coarse = verdictOf(result, target)
  const turn = coarse?.metFrom ?? coarse?.missedFrom
  const measure = target && own(result.measures, target.measure)
  if (turn === undefined || !measure) return coarse
  const below = levelsOf(measure).findLast((alpha) => alpha < turn) ?? 0
  const between = Array.from({ length: 100 }, (_, step) => step / 100).filter((alpha) => alpha > below && alpha < turn)
  const alphas = [below, ...between, turn]
  return verdictOf(analyze(project, { ...request, alphas, parts: ['measures'] }, context), target) ?? coarse
}

/** The verdict on the target of the model that the request names. */
export function judgeTarget(project: Project, request: AnalysisRequest, context: RunContext): Verdict | undefined {
  const result = analyze(project, { ...request, parts: ['measures'] }, context)
  const target = project.models.find(({ id }) => id === result.model)?.target
  return refinedVerdict(project, request, result, target, context)
}

/** "Availability at least 0.99" */
export function targetInWords(target: Target, result: Pick<AnalysisResult, 'meaning' | 'timeUnit'>): string {
  const info = own(MEASURES, target.measure)
  const unit = info ? ` ${unitLabel(info.quantity, result.timeUnit)}`.trimEnd() : ''
  const limit = (words: string, x: number | undefined): string[] =>
    isNumber(x) ? [`${words} ${formatNumber(x, 12)}${unit}`] : []
  const limits = [...limit('at least', target.atLeast), ...limit('at most', target.atMost)].join(' and ')
  return `${info ? measureLabel(target.measure as MeasureName, result) : target.measure} ${limits}`.trim()
}

export function verdictInWords(verdict: Verdict): string {
  return outcomeInWords(verdict) + (verdict.doubtful ? ', by the classic method; check with the exact one' : '')
}

function outcomeInWords({ outcome, metFrom, missedFrom, nominalMeets, hasBand, searched }: Verdict): string {
  const caveat = searched ? ', as far as a search found' : ''
  if (outcome !== 'undecided')
    return `${outcome === 'met' ? 'Met' : 'Missed'}${hasBand ? ' over the whole band' : ''}${caveat}`
  if (metFrom !== undefined) return `Undecided: met from α = ${formatNumber(metFrom)} up${caveat}`
  if (missedFrom !== undefined) return `Undecided: missed from α = ${formatNumber(missedFrom)} up${caveat}`
  return `Undecided at every α; the nominal value ${nominalMeets ? 'meets' : 'misses'} it`
}
