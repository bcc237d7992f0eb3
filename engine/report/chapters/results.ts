import { MEASURES } from '../../analysis/labels'
import type { MeasureName, TimeSeries } from '../../analysis/result'
import { wholeBand } from '../../values/bands'
import type { Bound, Measure } from '../../values/measure'
import { formatNumber } from '../../values/text/format'
import { measureTitle } from '../../whatIf/leading'
import type { ChartSize } from '../charts/canvas'
import { fuzzyChart } from '../charts/fuzzyChart'
import { lineChart } from '../charts/lineChart'
import { markup, type Content } from '../markup'
import { note, refusal, written, type Writer } from '../writer'
import { inputTitle } from './chainAdvice'
import { alphaTables, measureTable, wholeBandOf } from './measures'
import { leadingMeasure, targetMarks, type LabelledMeasure, type Solved } from './studied'

const MOST_STATES = 100
const MOST_PARAMETERS = 40
const DIGITS_BESIDE = 8
const BESIDE_TABLE = { width: 400, height: 230 }
/** Each is 1 minus another measure, whose table by level says it all. */
const COMPLEMENTS = [
  'failureProbability',
  'successProbability',
  'unavailability',
  'unreliability',
  'steadyUnavailability',
]

type NamedMeasure = LabelledMeasure & { name: MeasureName }

export function membershipFigure(writer: Writer, solved: Solved, size: ChartSize = {}): Content {
  const leading = leadingMeasure(solved)
  if (!leading?.measure.curves.length) return undefined
  const { label, name } = leading
  const marks = targetMarks(solved.model, name)
  const chart = fuzzyChart({
    title: label,
    xLabel: label,
    series: [leading],
    twoShapes: solved.result.twoShapes,
    marks,
    ...size,
  })
  return writer.figure(chart, `${label}: how plausible each value is.`)
}

/** The table of a lone curve is narrow enough to stand beside it. */
function curveAndCuts(writer: Writer, solved: Solved, measures: LabelledMeasure[]): Content {
  const isLone = measures.length === 1 && measures[0].measure.curves.length === 1 && writer.digits <= DIGITS_BESIDE
  const both = [
    membershipFigure(writer, solved, isLone ? BESIDE_TABLE : {}),
    alphaTables(writer, measures, solved.result),
  ]
  return isLone ? markup`<div class="pair">${both}</div>` : both
}

function howFound(measures: readonly NamedMeasure[], { result }: Solved): string {
  if (measures.every(({ measure }) => measure.curves.length === 0)) return ''
  if (result.method === 'classic') return 'Classic interval arithmetic, whose bands can be too narrow or too wide.'
  const bounds = measures.flatMap(({ measure }) =>
    measure.curves.flatMap(({ cuts }) => cuts.flatMap((cut) => [cut.lowBound, cut.highBound])),
  )
  const ways = (status: Bound['status']): string =>
    [...new Set(bounds.flatMap((bound) => (bound?.status === status ? bound.by : [])))].join(', ')
  if (!ways('proved')) return ''
  return `The ends of ${ways('searched') ? 'the unmarked' : 'all'} bands are proved (argument: ${ways('proved')}).`
}

function solverError({ result: { solver } }: Solved): string {
  if (!solver) return ''
  const { atTime, longRun, mttf } = solver.bounds ?? {}
  const proved = [
    atTime && `${formatNumber(atTime, 1)} in all state probabilities together at the mission time`,
    longRun && `${formatNumber(longRun, 1)} in all those of the long run`,
    mttf && `${formatNumber(mttf, 1)} of the MTTF`,
  ].filter(Boolean)
  const own = solver.isBound
    ? 'error in a nominal probability is at most'
    : 'relative error in a probability is estimated at'
  return [
    solver.error > 0 && `Rounding aside, the solver’s ${own} ${formatNumber(solver.error, 1)}.`,
    proved.length > 0 && `At nominal values its error before rounding is proved to be at most ${proved.join('; ')}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

function methodsTable(writer: Writer, measures: readonly NamedMeasure[], { result, byOtherMethod }: Solved): Content {
  if (!byOtherMethod) return undefined
  const text = (measure: Measure | undefined): string => JSON.stringify(measure && writer.range(wholeBand(measure)))
  const [exact, classic] = result.method === 'exact' ? [result, byOtherMethod] : [byOtherMethod, result]
  const rows = measures.filter(
    ({ name, measure }) => byOtherMethod.measures?.[name] && text(measure) !== text(byOtherMethod.measures[name]),
  )
  if (rows.length > 0 && rows.every(({ name }) => !classic.measures?.[name]?.curves.length))
    return note('The classic method of published studies gives no band for this model.')
  return writer.table({
    caption: 'The whole band by both methods, where they differ.',
    rows,
    columns: [
      { title: 'Measure', cell: ({ label }) => label },
      { title: 'Exact', numeric: true, cell: ({ name }) => wholeBandOf(writer, exact.measures?.[name]) },
      {
        title: 'Classic',
        numeric: true,
        cell: ({ name }) => wholeBandOf(writer, classic.measures?.[name]) ?? 'no answer',
      },
    ],
    note: 'Exact gives the true range. Classic repeats the interval arithmetic of published studies, for comparison with them.',
  })
}

function extremesTable(writer: Writer, { label, measure }: LabelledMeasure, { result }: Solved): Content {
  const band = wholeBand(measure)
  const bases = measure.curves.map(({ cuts }) => cuts[0])
  const lowAt = bases.find(({ low }) => low === band?.low)?.lowBound?.at
  const highAt = bases.find(({ high }) => high === band?.high)?.highBound?.at
  if (!lowAt || !highAt) return undefined
  return writer.table({
    caption: `${label}: the inputs that reach the ends of the whole band.`,
    rows: result.parameters ?? [],
    mostRows: MOST_PARAMETERS,
    columns: [
      { title: 'Input', cell: (input) => inputTitle(writer.project, input) },
      { title: 'Nominal', numeric: true, cell: ({ nominal }) => writer.number(nominal) },
      { title: ['For ', writer.number(band?.low)], numeric: true, cell: (_, index) => writer.number(lowAt[index]) },
      { title: ['For ', writer.number(band?.high)], numeric: true, cell: (_, index) => writer.number(highAt[index]) },
    ],
  })
}

function timeFigure(
  writer: Writer,
  { measure, times, nominal, bands }: TimeSeries,
  { model, result }: Solved,
): Content {
  const label = measureTitle(measure, result)
  const shown = bands
    .filter(({ ranges }) => ranges.some(({ low, high }) => low < high))
    .map(({ ranges, searched }) => ({ label: searched ? 'Whole band, as searched' : 'Whole band', ranges }))
  const chart = lineChart({
    title: `${label} over time`,
    xLabel: writer.withUnit('Time', 'duration'),
    yLabel: label,
    series: [{ label: 'Nominal', x: times, y: nominal, bands: shown }],
    marks: targetMarks(model, measure),
    height: 200,
  })
  return writer.figure(chart, `${label} over the mission.`)
}

export function resultsSection(writer: Writer, solved: Solved): Content {
  const { model, result, omitted } = solved
  const measures = (Object.keys(MEASURES) as MeasureName[]).flatMap((name): NamedMeasure[] => {
    const measure = result.measures?.[name]
    return measure ? [{ name, measure, label: measureTitle(name, result) }] : []
  })
  const leading = leadingMeasure(solved)
  const others = measures.filter(({ name }) => name !== leading?.name && !COMPLEMENTS.includes(name))
  const isShown = ({ measure, nominal }: TimeSeries): boolean =>
    (measure === leading?.name ||
      !COMPLEMENTS.includes(measure) ||
      (measure === 'failureProbability' && leading?.name !== 'successProbability')) &&
    nominal.some((value) => value !== nominal[0])
  const names = new Map(
    model.kind === 'markov' ? model.states.map(({ id, name }) => [id, name ? `${id}: ${name}` : id]) : [],
  )
  const states = (result.states ?? []).map(({ id, probability }) => ({
    label: names.get(id) ?? id,
    measure: probability,
  }))
  if (states.length > MOST_STATES) states.sort((one, other) => other.measure.nominal - one.measure.nominal)
  const when =
    result.time === undefined || result.meaning === 'probability'
      ? ''
      : ` for a mission of ${writer.duration(result.time)}`
  return [
    writer.heading('Results'),
    measureTable(writer, 'Measure', {
      caption: `The measures${when}, by the ${result.method} method.`,
      rows: measures,
      note: `${howFound(measures, solved)} ${solverError(solved)}`.trim(),
    }),
    curveAndCuts(writer, solved, leading ? [leading, ...others] : others),
    methodsTable(writer, measures, solved),
    written(result.methodGap?.explanation),
    leading && model.kind === 'markov' && extremesTable(writer, leading, solved),
    result.overTime?.filter(isShown).map((series) => timeFigure(writer, series, solved)),
    omitted.overTime && refusal('The course over time could not be computed.', omitted.overTime),
    measureTable(writer, 'State', {
      caption: `The probability of each state at the end of the mission${states.length > MOST_STATES ? ', likeliest first' : ''}.`,
      rows: states,
      mostRows: MOST_STATES,
    }),
    omitted.states && refusal('The states’ probabilities could not be computed.', omitted.states),
  ]
}
