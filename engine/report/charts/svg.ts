import { barChart, type BarChart } from './barChart'
import { fuzzyChart, type FuzzyChart } from './fuzzyChart'
import { lineChart, type LineChart } from './lineChart'

export type ChartSpec = ({ kind: 'fuzzy' } & FuzzyChart) | ({ kind: 'line' } & LineChart) | ({ kind: 'bar' } & BarChart)

/** A chart as the text of an SVG file, drawn as the report draws it. */
export function chartToSvg(chart: ChartSpec): string {
  return (chart.kind === 'fuzzy' ? fuzzyChart(chart) : chart.kind === 'line' ? lineChart(chart) : barChart(chart))
    .source
}
