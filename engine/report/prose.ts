import { letteringWidth } from '../drawing/lettering'
import { markup, type Content } from './markup'

/** What a line must not break: 3.9e-4, P-101, 16 %, 8760 h, α = 0.5. */
const UNBROKEN =
  /(?<!\S)(α = \S{1,8}(?: up[.,]?)?|order \d{1,4}[.,]?|\S{0,12}\d (?:%|\/?(?:h|d|yr|min|s))[.,;:)]{0,2}|\S{1,9}-\S{1,9})(?!\S)/

/** The same text, with numbers and tags kept on one line. */
export function typeset(content: Content): Content {
  if (Array.isArray(content)) return content.map(typeset)
  if (typeof content !== 'string') return content
  return content
    .split(UNBROKEN)
    .map((piece, index) => (index % 2 ? markup`<span class="whole">${piece}</span>` : piece))
}

/** An estimate, on the high side, of the pixels that text takes down a column. `size` is in points. */
export function heightOfText(text: string, width: number, size: number): number {
  const pixels = (size * 4) / 3
  return Math.max(1, Math.ceil(letteringWidth(text, pixels) / width)) * pixels * 1.42
}
