import type { Named } from '../project/types'
import type { Label, Point } from './types'

const FIRST_WIDE_SCRIPT = '\u2e80'

/** In ems, a little over that of Inter and Arial: the engine has no fonts to measure with. */
function characterWidth(character: string): number {
  if (" iljI.,:;'!|".includes(character)) return 0.28
  if ('ftr()[]/1'.includes(character)) return 0.4
  if (character === '-') return 0.46
  if ('mwMW@%…'.includes(character)) return 0.9
  if (character >= FIRST_WIDE_SCRIPT) return 1.05
  if (character !== character.toLowerCase()) return 0.69
  return character >= 'a' && character <= 'z' ? 0.58 : 0.63
}

export function letteringWidth(text: string, size: number): number {
  let ems = 0
  for (const character of text) ems += characterWidth(character)
  return ems * size
}

/** The longest start of the text that fits, and at least one character. */
function fittingStart(text: string, width: number, size: number): string {
  let [start, used] = ['', 0]
  for (const character of text) {
    used += characterWidth(character) * size
    if (used > width && start) break
    start += character
  }
  return start
}

/** One line that fits, ending in an ellipsis where it was cut. */
export function clipLettering(text: string, width: number, size: number): string {
  if (fittingStart(text, width, size) === text) return text
  return `${fittingStart(text, width - letteringWidth('…', size), size).trimEnd()}…`
}

/** Breaks after spaces, hyphens, underscores and slashes, and inside a word only when it is longer than a line. */
export function wrapLettering(text: string, width: number, size: number, mostLines: number): string[] {
  const lines: string[] = []
  let rest = text.replace(/\s+/g, ' ').trim()
  while (rest && lines.length < mostLines - 1) {
    const start = fittingStart(rest, width, size)
    const endsWell = start === rest || rest[start.length] === ' '
    const line = endsWell ? start : (/^.+[ \-_/]/.exec(start)?.[0] ?? start)
    lines.push(line.trimEnd())
    rest = rest.slice(line.length).trimStart()
  }
  return rest ? [...lines, clipLettering(rest, width, size)] : lines
}

export type CaptionLine = Pick<Label, 'text' | 'size' | 'style'>

const NAME_SIZE = 12
const ID_SIZE = 10
const LEADING = 1.5

/** The name with the id beneath it in small type, or the id alone. */
export function captionOf({ id, name = '' }: Named, width: number, mostLines = 4): CaptionLine[] {
  const isNamed = name.trim() !== '' && name !== id
  const lines = wrapLettering(isNamed ? name : id, width, NAME_SIZE, mostLines).map((text) => ({
    text,
    size: NAME_SIZE,
  }))
  if (!isNamed) return lines
  const idLines = wrapLettering(id, width, ID_SIZE, 2)
  return [...lines, ...idLines.map((text): CaptionLine => ({ text, size: ID_SIZE, style: 'muted' }))]
}

export function captionHeight(lines: CaptionLine[]): number {
  return lines.reduce((height, { size }) => height + size + LEADING, 0)
}

/** Stacks the lines so that their middle is at `centre`. */
export function placeCaption(lines: CaptionLine[], centre: Point): Label[] {
  let bottom = centre.y - captionHeight(lines) / 2
  return lines.map(({ text, size, style }) => {
    bottom += size + LEADING
    return { text, size, style, x: centre.x, y: bottom - size / 4 }
  })
}
