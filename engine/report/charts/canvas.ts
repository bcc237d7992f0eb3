import { clipLettering, letteringWidth } from '../../drawing/lettering'
import { markup, type Content, type Markup } from '../markup'

export const INK = '#1a1a1a'
export const MUTED = '#505050'
export const LETTER_SIZE = 11
const LEGEND_ROW = 16
const SWATCH = 26

export interface Pen {
  colour: string
  dash: string
}

/** Each series has its own dash as well as its own colour, so that a chart reads in black and white. */
const PENS: readonly Pen[] = [
  { colour: '#14427a', dash: 'none' },
  { colour: '#b4500a', dash: '7 3' },
  { colour: '#1d6b45', dash: '2 3' },
  { colour: '#7a2f7d', dash: '9 3 2 3' },
  { colour: '#6b5b00', dash: '13 4' },
  { colour: '#0d6673', dash: '6 3 2 3 2 3' },
]

export function penOf(index: number): Pen {
  return PENS[index % PENS.length]
}

export interface ChartSize {
  width?: number
  height?: number
}

export function pixels(x: number): number {
  return Math.round(x * 10) / 10
}

export function pathThrough(points: readonly (readonly [number, number])[]): string {
  return points.map(([x, y], index) => `${index ? 'L' : 'M'}${pixels(x)} ${pixels(y)}`).join('')
}

export function line(path: string, { colour, dash }: Pen, width = 1.6): Markup {
  return markup`<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dash}" stroke-linejoin="round"/>`
}

/** An upright line with a dot on top, which no curve can be taken for. */
export function stem(x: number, bottom: number, top: number, pen: Pen): Markup {
  return markup`${line(`M${pixels(x)} ${bottom}V${pixels(top)}`, pen, 1.1)}<circle cx="${pixels(x)}" cy="${pixels(top)}" r="2.6" fill="${pen.colour}"/>`
}

export function shade(path: string, colour: string, opacity: number): Markup {
  return markup`<path d="${path}Z" fill="${colour}" fill-opacity="${opacity}"/>`
}

export function lettering(
  text: string,
  x: number,
  y: number,
  anchor: 'start' | 'middle' | 'end',
  colour = INK,
): Markup {
  return markup`<text x="${pixels(x)}" y="${pixels(y)}" text-anchor="${anchor}" fill="${colour}">${text}</text>`
}

export interface LegendEntry {
  label: string
  pen: Pen
  /** The opacity of a band; an entry without it stands for a line. */
  opacity?: number
  isStem?: boolean
}

/** Entries in rows from `top`, wrapping at the chart's width. */
export function legend(
  entries: readonly LegendEntry[],
  top: number,
  width: number,
): { height: number; content: Markup[] } {
  let [x, y] = [8, top]
  const content = entries.map(({ label, pen, opacity, isStem }) => {
    const text = clipLettering(label, width - SWATCH - 24, LETTER_SIZE)
    const length = SWATCH + 6 + letteringWidth(text, LETTER_SIZE)
    if (x > 8 && x + length > width - 8) [x, y] = [8, y + LEGEND_ROW]
    const swatch = isStem
      ? stem(x + SWATCH - 5, y + 14, y + 4, pen)
      : opacity === undefined
        ? line(`M${pixels(x)} ${y + 8}h${SWATCH}`, pen)
        : shade(`M${pixels(x)} ${y + 3}h${SWATCH}v10h-${SWATCH}`, pen.colour, opacity)
    const entry = markup`${swatch}${lettering(text, x + SWATCH + 6, y + 12, 'start')}`
    x += length + 14
    return entry
  })
  return { height: entries.length > 0 ? y - top + LEGEND_ROW + 2 : 0, content }
}

/** A picture that stands alone. It has no ids and no style sheet, so that many can share a page. */
export function picture(title: string, width: number, height: number, content: Content): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Inter, Arial, Helvetica, sans-serif" font-size="${LETTER_SIZE}"><title>${title}</title><rect width="${width}" height="${height}" fill="#fff"/>${content}</svg>`
}
