import { tidy } from '../../project/units'
import { withUnit, type Cell } from './cells'
import { parseColumnUnit } from './columnUnit'
import type { PartReader } from './xlsxParts'

export interface CellStyle {
  /** The number format's code. */
  format: string
  /** The text was typed after an apostrophe, so its spaces are meant. */
  verbatim: boolean
}

const MILLISECONDS_PER_DAY = 86_400_000

/** The built-in formats that change what a number means, each by a code of its sort. */
function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return '0%'
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'h:mm'
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'd-m-y' : ''
}

/** LibreOffice starts a format with its language, as in `[$-407]000`. */
function withoutLocale(code = ''): string {
  return code.slice(0, 255).replace(/^\[\$-\w+\]/, '')
}

export function readStyles(path: string, readPart: PartReader): CellStyle[] {
  const formats = new Map<string | undefined, string | undefined>()
  const styles: CellStyle[] = []
  let section = ''
  readPart(path, {
    open: (tag, { numFmtId, formatCode, quotePrefix }) => {
      if (tag === 'numFmts' || tag === 'cellXfs') section = tag
      else if (tag === 'numFmt' && section === 'numFmts') formats.set(numFmtId, withoutLocale(formatCode))
      else if (tag === 'xf' && section === 'cellXfs') {
        const format = formats.get(numFmtId) ?? builtInFormat(Number(numFmtId))
        styles.push({ format, verbatim: quotePrefix === '1' || quotePrefix === 'true' })
      }
    },
    close: (tag) => {
      if (tag === section) section = ''
    },
  })
  return styles
}

/** The unit that a format such as `0.0 "days"` writes after the number. */
function unitShownBy(format: string): string | undefined {
  const literal = /[0#]((?: |"[^"]*"|\\.)+)(?:;|$)/.exec(format)?.[1].replace(/["\\]/g, '').trim()
  const isUnit = (['rate', 'duration'] as const).some((quantity) => literal && parseColumnUnit(literal, quantity, 'h'))
  return isUnit || literal === '%' ? literal : undefined
}

/**
 * The stored number, unless its format changes what it means. Then it is text that says so: 0.05 shown as 5 % must not
 * be divided again under a header in %, 0.5 shown as 12:00 is 12 h, 45 shown as 45 min is not 45 h, 7 shown as
 * 007 is a tag, and a date is no value.
 */
export function numberCell(stored: number, format: string, datesFrom1904: boolean): Cell {
  if (format === '') return stored
  if (/^0{2,}$/.test(format) && Number.isInteger(stored) && stored >= 0)
    return String(stored).padStart(format.length, '0')
  const code = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '')
  if (code.includes('%')) return withUnit(tidy(stored * 100), '%')
  if (/[hs]/i.test(code) && !/[dy]/i.test(code)) return withUnit(tidy(stored * 24), 'h')
  if (!/[dmy]/i.test(code)) {
    const unit = unitShownBy(format)
    return unit ? withUnit(stored, unit) : stored
  }
  const date = new Date((datesFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + stored * MILLISECONDS_PER_DAY)
  return Number.isNaN(date.getTime()) ? '#DATE!' : date.toISOString().slice(0, 10)
}
