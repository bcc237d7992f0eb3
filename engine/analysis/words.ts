import type { Model, TimeUnit } from '../project/types'
import { isSearched, plausibleBand, wholeBand } from '../values/bands'
import type { Measure } from '../values/measure'
import { formatNumber, roundOutward } from '../values/text/format'
import { unitLabel } from '../values/text/unit'
import type { Quantity } from '../values/types'
import { measureLabel, MEASURES } from './labels'
import type { AnalysisResult, MeasureName } from './result'

/** The measure that answers the model's question. A block diagram says how well a plant works, a tree how it fails. */
export function headlineMeasure(result: AnalysisResult, model: Pick<Model, 'kind'>): MeasureName | undefined {
  const side = model.kind === 'blockDiagram' ? 'successProbability' : 'failureProbability'
  const preferred: MeasureName[] = ['averageFailureProbability', side, 'availability', 'steadyAvailability', 'mttf']
  return preferred.find((name) => result.measures?.[name])
}

/** What a model is about: its name, or its top event's. */
export function modelTitle(model: Model): string {
  const top = model.kind === 'faultTree' ? model.gates.find(({ id }) => id === model.top) : undefined
  return model.name || top?.name || model.id
}

/** Two digits, or as many more as it takes to tell the numbers apart. */
function digitsToTellApart(numbers: number[], write: (x: number, digits: number) => string): number {
  const distinct = (digits: number): number => new Set(numbers.map((x) => write(x, digits))).size
  return [2, 3, 4].find((digits) => distinct(digits) === distinct(5)) ?? 5
}

/** "about 16 %; most plausibly 14 to 18 %; not below 11 % or above 22 %" */
export function measureInWords(measure: Measure, quantity: Quantity, timeUnit: TimeUnit): string {
  const [whole, plausible] = [wholeBand(measure), plausibleBand(measure)]
  const inPercent = quantity === 'probability' && measure.nominal >= 0.01
  const write = (x: number, digits: number): string => {
    if (!inPercent) return formatNumber(x, digits)
    return formatNumber(Number(formatNumber(x, digits)) * 100, x > 0.9 ? 15 : digits)
  }
  const unit = inPercent ? ' %' : ` ${unitLabel(quantity, timeUnit)}`.trimEnd()
  if (!whole || !plausible || whole.low === whole.high)
    return measure.nominal === Infinity ? 'infinite' : write(measure.nominal, 4) + unit

  const digits = digitsToTellApart([whole.low, measure.nominal, whole.high], write)
  const [nominal, low, high, from, to] = [measure.nominal, whole.low, whole.high, plausible.low, plausible.high].map(
    (x) => write(x, digits),
  )
  const clauses = [measure.nominal === Infinity ? 'nominally infinite' : `about ${nominal}${unit}`]
  if (from !== to && (from !== low || to !== high)) clauses.push(`most plausibly ${from} to ${to}${unit}`)
  const level = Math.min(...measure.curves.map(({ cuts }) => cuts[0].alpha))
  if (level > 0) clauses.push(`${low} to ${high}${unit} at α = ${level}`)
  else if (isSearched(measure)) clauses.push(`as far as a search found, from ${low} to ${high}${unit}`)
  else {
    const [least, most] = [roundOutward(whole.low, digits, -1), roundOutward(whole.high, digits, 1)]
    const above = most === Infinity ? '' : ` or above ${write(most, digits)}${unit}`
    clauses.push(`not below ${write(least, digits)}${unit}${above}`)
  }
  return clauses.join('; ')
}

/** "Blackout: about 16 %; most plausibly 14 to 18 %; not below 11 % or above 22 %." */
export function answerInWords(result: AnalysisResult, model: Model, name = headlineMeasure(result, model)): string {
  const measure = name && result.measures?.[name]
  if (!name || !measure) return ''
  const label = measureLabel(name, result).replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase())
  const isTimed =
    result.time !== undefined &&
    result.meaning !== 'probability' &&
    MEASURES[name].quantity === 'probability' &&
    !name.startsWith('steady')
  const when = isTimed
    ? ` ${name === 'averageFailureProbability' ? 'over' : 'at'} ${formatNumber(result.time ?? 0, 6)} ${result.timeUnit}`
    : ''
  const subject = name === 'failureProbability' && !isTimed ? '' : `, ${label}${when}`
  return `${modelTitle(model)}${subject}: ${measureInWords(measure, MEASURES[name].quantity, result.timeUnit)}.`
}
