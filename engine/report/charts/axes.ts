import { scaleLinear, scaleLog } from 'd3-scale'
import { clipLettering, letteringWidth } from '../../drawing/lettering'
import { formatNumber } from '../../values/text/format'
import { markup, type Markup } from '../markup'
import { INK, LETTER_SIZE, lettering, MUTED, pixels } from './canvas'

export interface AxisSpec {
  label: string
  /** What the axis must span. Infinities, and zeros on a logarithmic axis, are drawn at its ends. */
  values: readonly number[]
  log?: boolean
  /** Ends at the values themselves, not at the round numbers beyond them. */
  tight?: boolean
}

interface Axis {
  /** 0..1 along the axis. */
  share: (value: number) => number
  ticks: { value: number; text: string }[]
}

export interface Frame {
  x: (value: number) => number
  y: (value: number) => number
  left: number
  right: number
  top: number
  bottom: number
  content: Markup
}

function extentOf({ values, log }: AxisSpec): [number, number] {
  const shown = values.filter((value) => Number.isFinite(value) && (!log || value > 0))
  if (shown.length === 0) return log ? [0.1, 1] : [0, 1]
  const low = shown.reduce((least, value) => Math.min(least, value))
  const high = shown.reduce((greatest, value) => Math.max(greatest, value))
  if (high - low > 1e-13 * Math.abs(high)) return [low, high]
  if (high > 0.5 && high <= 1) return [high - Math.max(1 - high, 1e-9) / 2, Math.min(1, high + (1 - high) / 2)]
  return high === 0 ? [0, 1] : [high - Math.abs(high) / 10, high + Math.abs(high) / 10]
}

function logTicks(low: number, high: number, count: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))]
  const stride = Math.ceil((last - first) / count)
  const decades = Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
    (power) => power % stride === 0,
  )
  const multiples = Math.log10(high / low) * 3 <= count + 1 ? [1, 2, 5] : [1]
  return decades
    .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
    .filter((tick) => tick >= low * (1 - 1e-9) && tick <= high * (1 + 1e-9))
}

/** One notation along an axis: a row such as 5e-4, 0.001, 0.0015 is hard to read. */
function tickTexts(values: number[]): string[] {
  const texts = values.map((value) => formatNumber(value, 14))
  if (!texts.some((text) => text.includes('e'))) return texts
  return values.map((value) =>
    value === 0 || value === 1 ? String(value) : Number(value.toPrecision(14)).toExponential().replace('e+', 'e'),
  )
}

function axisOf(spec: AxisSpec, count: number): Axis {
  const [low, high] = extentOf(spec)
  const scale = (spec.log ? scaleLog() : scaleLinear()).domain([low, high]).clamp(true)
  if (!spec.tight) scale.nice(count)
  const [from, to] = scale.domain()
  const values = spec.log && to / from >= 10 ? logTicks(from, to, count) : scaleLinear().domain([from, to]).ticks(count)
  const texts = tickTexts(values)
  return { share: scale, ticks: values.map((value, index) => ({ value, text: texts[index] })) }
}

function widestTick({ ticks }: Axis): number {
  return Math.max(0, ...ticks.map(({ text }) => letteringWidth(text, LETTER_SIZE)))
}

/** The grid, the ticks and the two labels of a plot, with the scales to draw in it. */
export function frameOf(across: AxisSpec, up: AxisSpec, width: number, height: number): Frame {
  const [top, bottom] = [16, height - 36]
  const vertical = axisOf(up, Math.max(2, Math.round((bottom - top) / 36)))
  const left = Math.ceil(widestTick(vertical)) + 28
  let horizontal = axisOf(across, 8)
  for (let count = 7; count > 1 && (widestTick(horizontal) + 14) * horizontal.ticks.length > width - left; count--)
    horizontal = axisOf(across, count)
  const right = width - Math.max(12, widestTick(horizontal) / 2 + 2)
  const x = (value: number): number => left + horizontal.share(value) * (right - left)
  const y = (value: number): number => bottom - vertical.share(value) * (bottom - top)
  const grid = [
    ...horizontal.ticks.map(({ value }) => `M${pixels(x(value))} ${top}V${bottom + 3}`),
    ...vertical.ticks.map(({ value }) => `M${left - 3} ${pixels(y(value))}H${pixels(right)}`),
  ]
  const named = ({ label, log }: AxisSpec, room: number): string =>
    clipLettering(log ? `${label} (log scale)` : label, room, LETTER_SIZE)
  const content = markup`<path d="${grid.join('')}" stroke="#dcdfe3" stroke-width="0.7"/><path d="M${left} ${top}V${bottom}H${pixels(right)}" fill="none" stroke="${INK}" stroke-width="0.8"/>${[
    horizontal.ticks.map(({ value, text }) => lettering(text, x(value), bottom + 15, 'middle', MUTED)),
    vertical.ticks.map(({ value, text }) => lettering(text, left - 6, y(value) + 4, 'end', MUTED)),
    lettering(named(across, right - left), (left + right) / 2, height - 5, 'middle'),
  ]}<g transform="rotate(-90)">${lettering(named(up, height), -height / 2 + 4, 12, 'middle')}</g>`
  return { x, y, left, right, top, bottom, content }
}

/** Whether numbers differ by so many times that only a logarithmic axis shows them all. */
export function spansDecades(values: readonly number[]): boolean {
  const [low, high] = extentOf({ label: '', values })
  return low > 0 && high / low > 100
}
