import type { Importance } from '../../logic/findings'
import type { Sensitivity } from '../../markov/findings'
import { barChart } from '../charts/barChart'
import type { Content } from '../markup'
import { refusal, withSmall, type Column, type Writer } from '../writer'
import { inputTitle } from './chainAdvice'
import { eventNamer } from './logic'
import { momentOf, type Solved } from './studied'

const BARS = 10
const MOST_ROWS = 30
/** Nine columns of more would pass the page's width. */
const MOST_DIGITS = 5
const WIDTH_SHARE = 'Share of width: how much the band narrows if the input were known exactly.'

function byCriticality(importance: readonly Importance[]): Importance[] {
  return [...importance].sort((one, other) => other.criticality - one.criticality)
}

export function importanceFigure(writer: Writer, { result }: Solved, mostBars: number): Content {
  const { importance, sensitivity = [] } = result
  const nameOf = eventNamer(writer.project)
  const rows = importance ?? sensitivity
  if (rows.length < 2) return undefined
  const largest = rows.length > mostBars ? ` The ${mostBars} largest are shown.` : ''
  if (importance) {
    const bars = byCriticality(importance)
      .slice(0, mostBars)
      .map(({ id, criticality }) => ({ label: nameOf(id), value: criticality }))
    return writer.figure(
      barChart({ title: 'Criticality', xLabel: 'Criticality (Fussell–Vesely)', bars }),
      `The part of the failure probability that would go if an event could not happen.${largest}`,
    )
  }
  const bars = sensitivity
    .slice(0, mostBars)
    .map((input) => ({ label: inputTitle(writer.project, input), value: input.effect }))
  return writer.figure(
    barChart({ title: 'Sensitivity', xLabel: 'Effect on availability, θ·∂A/∂θ', bars }),
    `How availability moves with each input: a rise of 1 % moves it by a hundredth of the bar.${largest}`,
  )
}

function eventTable(writer: Writer, solved: Solved, importance: readonly Importance[]): Content {
  const rows = byCriticality(importance)
  const { components, commonCauses = [] } = writer.project
  const names = new Map([...components, ...commonCauses].map(({ id, name }) => [id, name === id ? undefined : name]))
  const column = (
    title: string,
    key: 'probability' | 'criticality' | 'birnbaum' | 'diagnostic' | 'raw' | 'rrw' | 'fii',
  ): Column<Importance> => ({
    title,
    numeric: true,
    cell: (row) => writer.number(row[key], Math.min(writer.digits, MOST_DIGITS)),
  })
  return writer.table({
    caption: `Nominal importance${momentOf(writer, solved)}, most critical first.`,
    rows,
    mostRows: MOST_ROWS,
    columns: [
      { title: 'Event', cell: ({ id }) => withSmall(id, names.get(id)) },
      column('Probability', 'probability'),
      column('Criticality', 'criticality'),
      column('Birnbaum', 'birnbaum'),
      column('Diagnostic', 'diagnostic'),
      column('RAW', 'raw'),
      column('RRW', 'rrw'),
      column('FII', 'fii'),
      { title: 'Share of width', numeric: true, cell: ({ widthShare }) => writer.percent(widthShare) },
    ],
    note:
      'RAW and RRW: the factor by which the failure probability rises with the event certain, and falls with it impossible.' +
      (rows.some(({ widthShare }) => widthShare !== undefined)
        ? ` FII: the fuzzy importance index. ${WIDTH_SHARE}`
        : ''),
  })
}

function inputTable(writer: Writer, rows: readonly Sensitivity[]): Content {
  return writer.table({
    caption: 'Sensitivity at nominal values, strongest first.',
    rows,
    mostRows: MOST_ROWS,
    columns: [
      { title: 'Input', cell: (input) => inputTitle(writer.project, input) },
      { title: 'Effect on availability', numeric: true, cell: ({ effect }) => writer.number(effect) },
      { title: 'Share of width', numeric: true, cell: ({ widthShare }) => writer.percent(widthShare) },
    ],
    note: rows.some(({ widthShare }) => widthShare !== undefined) ? WIDTH_SHARE : undefined,
  })
}

export function importanceSection(writer: Writer, solved: Solved): Content {
  const { importance, sensitivity = [] } = solved.result
  const reasons = solved.omitted.importance ?? solved.omitted.sensitivity
  if (reasons) return [writer.heading('Importance'), refusal('Importance could not be computed.', reasons)]
  if ((importance ?? sensitivity).length === 0) return undefined
  return [
    writer.heading('Importance'),
    importanceFigure(writer, solved, BARS),
    importance ? eventTable(writer, solved, importance) : inputTable(writer, sensitivity),
  ]
}
