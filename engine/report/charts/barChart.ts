import { clipLettering, letteringWidth } from '../../drawing/lettering'
import { formatNumber } from '../../values/text/format'
import { markup, type Markup } from '../markup'
import { INK, LETTER_SIZE, lettering, MUTED, penOf, picture, pixels } from './canvas'

export interface BarChart {
  title: string
  xLabel: string
  /** `text` is the value as it should be written. */
  bars: { label: string; value: number; text?: string }[]
  width?: number
}

const ROW = 18

/** Level bars, each with its number beside it. An infinite one is as long as the longest finite one. */
export function barChart({ title, xLabel, bars, width = 640 }: BarChart): Markup {
  const widest = (texts: string[]): number =>
    texts.reduce((most, text) => Math.max(most, letteringWidth(text, LETTER_SIZE)), 0)
  const texts = bars.map(({ value, text }) => text ?? formatNumber(value, 3))
  const labelWidth = Math.min(widest(bars.map(({ label }) => label)) + 1, width * 0.45)
  const [left, right] = [labelWidth + 10, width - widest(texts) - 10]
  const finite = bars.map(({ value }) => value).filter(Number.isFinite)
  const low = finite.reduce((least, value) => Math.min(least, value), 0)
  const high = finite.reduce((greatest, value) => Math.max(greatest, value), low < 0 ? 0 : Number.MIN_VALUE)
  const x = (value: number): number =>
    left + ((Math.min(Math.max(value, low), high) - low) / (high - low)) * (right - left)
  const rows = bars.map(({ label, value }, index) => {
    const [top, from, to] = [4 + index * ROW, Math.min(x(0), x(value)), Math.max(x(0), x(value))]
    return [
      lettering(clipLettering(label, labelWidth, LETTER_SIZE), left - 6, top + 12, 'end'),
      markup`<rect x="${pixels(from)}" y="${top + 2}" width="${pixels(to - from)}" height="${ROW - 6}" fill="${penOf(0).colour}" fill-opacity="0.75"/>`,
      lettering(texts[index], to + 5, top + 12, 'start', MUTED),
    ]
  })
  const bottom = 4 + bars.length * ROW
  const baseline = markup`<path d="M${pixels(x(0))} 2V${bottom}" stroke="${INK}" stroke-width="0.8"/>`
  return picture(title, width, bottom + 20, [
    rows,
    baseline,
    lettering(xLabel, (left + right) / 2, bottom + 14, 'middle'),
  ])
}
