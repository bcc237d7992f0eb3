import { formatNumber } from '@engine'
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
  type ChartDataset,
  type ScaleOptions,
} from 'chart.js'

Chart.register(BarController, BarElement, CategoryScale, Filler, Legend, LinearScale)
Chart.register(LineController, LineElement, LogarithmicScale, PointElement, Tooltip)

export type Point = { x: number; y: number | null }
/** A line without a label stays out of the legend. */
export type Line = ChartDataset<'line', Point[]>

const SERIES_COLOURS = 6

const tokens = new Map<string, string>()

/** Read once for each theme: asking makes the browser work out the styles of the whole page. */
export function token(name: string): string {
  const root = document.documentElement
  const key = `${root.dataset.theme} ${name}`
  const value = tokens.get(key) ?? getComputedStyle(root).getPropertyValue(`--${name}`).trim()
  tokens.set(key, value)
  return value
}

export function seriesColour(index: number, opacity = 1): string {
  const alpha = Math.round(opacity * 255).toString(16)
  return token(`series-${(index % SERIES_COLOURS) + 1}`) + alpha.padStart(2, '0')
}

/** Gives every chart drawn from now on the colours of the present theme. */
export function applyTheme(): void {
  const { defaults } = Chart
  defaults.animation = false
  defaults.maintainAspectRatio = false
  defaults.color = token('text-muted')
  defaults.borderColor = token('border')
  Object.assign(defaults.font, { family: token('font'), size: 11 })
  Object.assign(defaults.elements.point, { radius: 0, hoverRadius: 3.5 })
  Object.assign(defaults.elements.line, { borderWidth: 1.6, borderJoinStyle: 'round' })
  Object.assign(defaults.plugins.legend, { align: 'start', onClick: () => {} })
  Object.assign(defaults.plugins.legend.labels, { boxWidth: 12, boxHeight: 7, padding: 8 })
  defaults.plugins.legend.labels.filter = ({ text }) => Boolean(text)
  Object.assign(defaults.plugins.tooltip, {
    backgroundColor: token('text'),
    titleColor: token('surface'),
    bodyColor: token('surface'),
    displayColors: false,
  })
}

/** On a log axis: only the powers of ten, where there are enough of them. */
function keepDecades(scale: { ticks: { value: number }[] }): void {
  const decades = scale.ticks.filter(({ value }) => /^1e/.test(Number(value.toPrecision(6)).toExponential()))
  if (decades.length >= 2) scale.ticks = decades
}

export function numberAxis(title: string | undefined, logarithmic = false, mostTicks = 7): ScaleOptions<'linear'> {
  const axis: ScaleOptions<'linear'> = {
    title: { display: Boolean(title), text: title, padding: 0 },
    grid: { color: token('border'), tickLength: 4 },
    border: { color: token('border-strong') },
    afterBuildTicks: logarithmic ? keepDecades : undefined,
    ticks: {
      color: token('text-muted'),
      maxRotation: 0,
      maxTicksLimit: mostTicks,
      autoSkipPadding: 12,
      callback: (value) => formatNumber(Number(value), 8),
    },
  }
  return Object.assign(axis, { type: logarithmic ? 'logarithmic' : 'linear' })
}
