import { error, type Problem } from '../../project/problems'
import type { TimeUnit } from '../../project/types'
import { plainText } from '../../values/text/number'
import { cellAddress, columnLetters, type Cell } from './cells'
import { parseColumnUnit } from './columnUnit'
import { numericField } from './fields'
import type { Layout } from './layout'

const ABOUT_DATA = /\b(rates?|failures|λ|lambda|times?|mt[bt][fr]|units?|values|probabilit\w+)\b/i
/** Where a unit may start: "per year", "/yr", "in FIT", "(days)", "Units: FIT". */
const UNIT_START = /(?=\bper |(?<!\p{L})\/|(?<=\p{L})\/(?=\p{L}))|\bin |[([]|: /giu
const MOST_UNIT_WORDS = 4
const LONGEST_REMARK = 300

/** Each run of words in a remark that could be a unit, longest first. A lone letter, as in "in a plant", is none. */
function unitCandidates(remark: string): string[] {
  const text = plainText(remark.slice(0, LONGEST_REMARK))
  if (!ABOUT_DATA.test(text)) return []
  return [...text.matchAll(UNIT_START)].flatMap(({ 0: lead, index }) => {
    const words = text
      .slice(index + lead.length)
      .split(/[,;)\]]|\.(?!\d)/)[0]
      .split(' ', MOST_UNIT_WORDS)
    return words
      .map((_, dropped) => words.slice(0, words.length - dropped).join(' '))
      .filter(({ length }) => length > 1)
  })
}

/**
 * A title such as "Failure rates per million hours" may or may not govern a column that names no unit. Taking the
 * project's unit could be wrong by orders of magnitude, so each such column is a fault.
 */
export function unitsInRemarks(rows: Cell[][], remarkRows: number[], layout: Layout, timeUnit: TimeUnit): Problem[] {
  const mentions = remarkRows.flatMap((row) =>
    rows[row].flatMap((cell, column) =>
      typeof cell === 'string' ? unitCandidates(cell).map((text) => ({ text, cell: cellAddress(row, column) })) : [],
    ),
  )
  return layout.numeric.flatMap(({ field, parts }) => {
    const { quantity, label } = numericField(field)
    const column = (parts.get('value') ?? parts.get('low'))?.column
    const hasUnit = parts.has('unit') || [...parts].some(([part, { unit }]) => unit && part !== 'spread')
    const mention = mentions.find(({ text }) => {
      const unit = parseColumnUnit(text, quantity, timeUnit)
      return unit && unit.times !== unit.per
    })
    if (hasUnit || !mention || column === undefined) return []
    const message = `Cell ${mention.cell} mentions the unit “${mention.text}”, but column ${columnLetters(column)} names none; give the ${label} its unit in the header.`
    return error('unit-in-remark', message)
  })
}
