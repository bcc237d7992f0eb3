import { escapeMarkup } from '../text/escape'
import { rounded } from './geometry'
import type { Drawing, Figure, Label, Overlay, DrawnShape } from './types'

const INK = '#1a1a1a'
const FILLS = { paper: '#fff', tint: '#e9e9e9', ink: INK }
const STROKES = {
  dashed: ' stroke-dasharray="4 3"',
  faint: ' stroke="#8c8c8c" stroke-dasharray="2 3"',
  heavy: ' stroke-width="2.2"',
}
const TEXT_STYLES = { bold: ' font-weight="600"', muted: ' fill="#505050"' }
const LIT_FILL = '#ffd666'

/** From white to a strong orange. It darkens all the way, so that it also reads in grey, and black text reads on it. */
function heatFill(heat: number): string {
  const channel = (hottest: number): number => Math.round(255 + (hottest - 255) * heat)
  return `rgb(${channel(240)},${channel(120)},${channel(50)})`
}

function shapeSvg({ path, fill, stroke }: DrawnShape, colour: string | undefined): string {
  const paint = fill && (fill === 'paper' && colour ? colour : FILLS[fill])
  return `<path d="${path}"${paint ? ` fill="${paint}"` : ''}${stroke ? STROKES[stroke] : ''}/>`
}

function labelSvg({ text, x, y, size, anchor, style }: Label): string {
  const look = `${anchor ? ` text-anchor="${anchor}"` : ''}${style ? TEXT_STYLES[style] : ''}`
  return `<text x="${rounded(x)}" y="${rounded(y)}" font-size="${size}"${look}>${escapeMarkup(text)}</text>`
}

function figureSvg(figure: Figure, overlay: Overlay): string {
  const isLit = overlay.lit?.(figure) ?? false
  const heat = overlay.heat?.(figure)
  const colour = isLit ? LIT_FILL : heat === undefined ? undefined : heatFill(heat)
  const value = figure.valueAt && overlay.value?.(figure)
  const labels = figure.valueAt && value ? [...figure.labels, { ...figure.valueAt, text: value }] : figure.labels
  const shapes = figure.shapes.map((shape) => shapeSvg(shape, colour)).join('')
  const lettering = labels.length > 0 ? `<g fill="${INK}" stroke="none">${labels.map(labelSvg).join('')}</g>` : ''
  const place = `transform="translate(${rounded(figure.x)} ${rounded(figure.y)})"`
  return `<g ${place}${isLit ? ' stroke-width="2.2"' : ''}>${shapes}${lettering}</g>`
}

/** A picture that stands alone, black on white. It has no ids and no style sheet, so that many can share a page. */
export function drawingToSvg(drawing: Drawing, title: string, overlay: Overlay = {}): string {
  const { width, height } = drawing
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeMarkup(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${FILLS.paper}"/>`,
    `<g fill="none" stroke="${INK}" stroke-linejoin="round" text-anchor="middle" font-family="Inter, Arial, Helvetica, sans-serif">`,
    ...drawing.figures.map((figure) => figureSvg(figure, overlay)),
    '</g></svg>',
  ].join('\n')
}
