import type { DecimalMark } from '../../values/text/number'
import { isWithUnit, type Cell } from './cells'

/** One mark before exactly three digits: a thousand to some, and about one to others. */
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/

/** The numbers of a value's text that have a mark. A list without spaces or semicolons shows nothing. */
function markedNumbers(text: string): string[] {
  if (text.startsWith('{') || text.length > 500 || !/[.,]/.test(text)) return []
  const readable = text.replace(/[([][^;\s]*[)\]]|(\/|per) ?\d[\d.,]*|\.{2,}/g, ' ')
  return (readable.match(/\d+(?:[.,]\d+)+(?:e|\s*[x×*]\s*10)?/gi) ?? []).filter((number) => /[.,]/.test(number))
}

/** The first number of a cell that could be read either way. */
export function ambiguousNumber(text: string): string | undefined {
  return markedNumbers(text).find((number) => EITHER_WAY.test(number))
}

/** The decimal marks that the cells show beyond doubt: none, one or both. */
export function marksShown(cells: Iterable<Cell>): DecimalMark[] {
  const shown = new Set<DecimalMark>()
  for (const cell of cells) {
    if (typeof cell === 'number' || isWithUnit(cell)) continue
    for (const number of markedNumbers(cell)) {
      if (EITHER_WAY.test(number)) continue
      const marks = number.replace(/[^.,]/g, '')
      const groupsOnly = marks.length > 1 && marks[0] === marks.at(-1)
      shown.add(marks.endsWith(',') === groupsOnly ? '.' : ',')
    }
    if (shown.size > 1) break
  }
  return [...shown]
}
