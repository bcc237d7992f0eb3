import type { Importance } from '../../logic/findings'
import type { Sensitivity } from '../../markov/findings'
import { barChart } from '../charts/barChart'
import type { Content } from '../markup'
import { refusal, type Column, type Writer } from '../writer'
import { eventNamer } from './logic'
import type { Solved } from './studied'

const BARS = 10
const MOST_ROWS = 50
const WIDTH_SHARE = 'Share of width: how much the band narrows if the input were known exactly.'

function largest(rows: readonly unknown[]): string {
  return rows.length > BARS ? ` The ${BARS} largest are shown.` : ''
}

function eventImportance(writer: Writer, importance: readonly Importance[]): Content {
  const nameOf = eventNamer(writer.project)
  const rows = [...importance].sort((one, other) => other.criticality - one.criticality)
  const bars = rows.slice(0, BARS).map(({ id, criticality }) => ({ label: nameOf(id), value: criticality }))
  const column = (
    title: string,
    key: 'probability' | 'criticality' | 'birnbaum' | 'diagnostic' | 'raw' | 'rrw' | 'fii',
  ): Column<Importance> => ({
    title,
    numeric: true,
    cell: (row) => writer.number(row[key]),
  })
  return [
    writer.figure(
      barChart({ title: 'Criticality', xLabel: 'Criticality (Fussell–Vesely)', bars }),
      `The part of the failure probability that would go if an event could not happen.${largest(rows)}`,
    ),
    writer.table({
      caption: 'Importance at nominal values, most critical first.',
      rows,
      mostRows: MOST_ROWS,
      columns: [
        { title: 'Event', cell: ({ id }) => id },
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
    }),
  ]
}

function parameterImportance(writer: Writer, sensitivity: readonly Sensitivity[]): Content {
  const rows = [...sensitivity].sort((one, other) => Math.abs(other.effect) - Math.abs(one.effect))
  const bars = rows.slice(0, BARS).map(({ label, effect }) => ({ label, value: effect }))
  return [
    writer.figure(
      barChart({ title: 'Sensitivity', xLabel: 'Effect on availability, θ·∂A/∂θ', bars }),
      `How availability moves with each input: a rise of 1 % moves it by a hundredth of the bar.${largest(rows)}`,
    ),
    writer.table({
      caption: 'Sensitivity at nominal values, strongest first.',
      rows,
      mostRows: MOST_ROWS,
      columns: [
        { title: 'Input', cell: ({ label }) => label },
        { title: 'Effect on availability', numeric: true, cell: ({ effect }) => writer.number(effect) },
        { title: 'Share of width', numeric: true, cell: ({ widthShare }) => writer.percent(widthShare) },
      ],
      note: rows.some(({ widthShare }) => widthShare !== undefined) ? WIDTH_SHARE : undefined,
    }),
  ]
}

export function importanceSection(writer: Writer, { result: { importance, sensitivity }, omitted }: Solved): Content {
  const reasons = omitted.importance ?? omitted.sensitivity
  if (reasons) return [writer.heading('Importance'), refusal('Importance could not be computed.', reasons)]
  if (importance?.length) return [writer.heading('Importance'), eventImportance(writer, importance)]
  return !!sensitivity?.length && [writer.heading('Importance'), parameterImportance(writer, sensitivity)]
}
