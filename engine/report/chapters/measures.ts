import type { AnalysisResult } from '../../analysis/result'
import { curveLabel, isSearched, plausibleBand, wholeBand } from '../../values/bands'
import type { Cut, Measure } from '../../values/measure'
import { formatNumber } from '../../values/text/format'
import type { Content } from '../markup'
import type { Column, Table, Writer } from '../writer'
import type { LabelledMeasure } from './studied'

const SEARCHED = '† The widest band that a search found; the true one may be wider.'

/** A row for each measure: its nominal value, its bands and its centroid. */
export function measureTable(writer: Writer, subject: string, table: Omit<Table<LabelledMeasure>, 'columns'>): Content {
  const { rows, note = '' } = table
  const hasBands = rows.some(({ measure }) => measure.curves.length > 0)
  const hasPlateaus = rows.map(({ measure }) => plausibleBand(measure)).some((band) => band && band.low < band.high)
  return writer.table({
    ...table,
    shape: hasBands ? undefined : 'narrow',
    columns: [
      { title: subject, cell: ({ label }) => label },
      { title: hasBands ? 'Nominal' : 'Value', numeric: true, cell: ({ measure }) => writer.number(measure.nominal) },
      {
        title: 'Most plausible',
        numeric: true,
        cell: ({ measure }) => (hasPlateaus ? writer.range(plausibleBand(measure)) : undefined),
      },
      { title: 'Whole band', numeric: true, cell: ({ measure }) => wholeBandOf(writer, measure) },
      {
        title: 'Centroid',
        numeric: true,
        cell: ({ measure }) => (measure.curves.length > 0 ? writer.range(measure.centroid) : undefined),
      },
    ],
    note: rows.some(({ measure }) => isSearched(measure)) ? `${note} ${SEARCHED}`.trim() : note,
  })
}

export function wholeBandOf(writer: Writer, measure: Measure | undefined): Content {
  const band = measure && writer.range(wholeBand(measure))
  return band && measure && isSearched(measure) ? [band, '\u00a0†'] : band
}

/** The cuts of some measures, a row for each level and a column for each curve. */
function alphaTable(writer: Writer, measures: LabelledMeasure[], { twoShapes }: AnalysisResult): Content {
  const curves = measures.flatMap(({ label, measure }) =>
    measure.curves.map((curve) => {
      const layer = curveLabel(curve, twoShapes)
      const title =
        measure.curves.length === 1 ? label : measures.length === 1 ? layer : `${label}, ${layer.toLowerCase()}`
      return { title, cuts: curve.cuts }
    }),
  )
  const searched = (cut: Cut | undefined): boolean =>
    [cut?.lowBound, cut?.highBound].some((bound) => bound?.status === 'searched')
  const curveColumns = curves.map(({ title, cuts }): Column<number> => ({
    title,
    numeric: true,
    cell: (alpha) => {
      const cut = cuts.find((candidate) => candidate.alpha === alpha)
      return cut && [writer.range(cut), searched(cut) && '\u00a0†']
    },
  }))
  const end = (title: string, side: 'low' | 'high'): Column<number> => ({
    title,
    numeric: true,
    cell: (_, row) => [
      writer.number(curves[0].cuts[row][side]),
      curves[0].cuts[row][`${side}Bound`]?.status === 'searched' && '\u00a0†',
    ],
  })
  return writer.table({
    caption: `${measures.map(({ label }) => label).join(', ')}: the range at each α.`,
    shape: curves.length <= 2 ? 'narrow' : undefined,
    rows: [...new Set(curves.flatMap(({ cuts }) => cuts.map(({ alpha }) => alpha)))].sort((x, y) => x - y),
    columns: [
      { title: 'α', cell: (alpha) => formatNumber(alpha) },
      { title: 'β', cell: (alpha) => (twoShapes ? formatNumber(1 - alpha) : undefined) },
      ...(curves.length === 1 ? [end('Low', 'low'), end('High', 'high')] : curveColumns),
    ],
    note: [
      twoShapes ? 'Read membership by α and non-membership by β = 1 − α.' : '',
      new Set(curves.map(({ cuts }) => cuts.at(-1)?.alpha)).size > 1 ? 'Each curve ends at its own height.' : '',
      curves.some(({ cuts }) => cuts.some(searched)) ? SEARCHED : '',
    ]
      .join(' ')
      .trim(),
  })
}

/** As many measures to a table as leave it four columns of ranges. */
export function alphaTables(writer: Writer, measures: LabelledMeasure[], result: AnalysisResult): Content {
  const fuzzy = measures.filter(({ measure }) => measure.curves.length > 0)
  const each = Math.max(1, Math.floor(4 / (fuzzy[0]?.measure.curves.length ?? 1)))
  return fuzzy.flatMap((_, index) =>
    index % each === 0 ? [alphaTable(writer, fuzzy.slice(index, index + each), result)] : [],
  )
}
