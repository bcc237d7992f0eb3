export type DecimalMark = '.' | ','

/** Text that is not a value. Its message names the text and the remedy. */
export class Unreadable extends Error {}

/** Digits with their marks, and an exponent written as e-4, ×10^-4 or 10^-4. */
export const NUMBER =
  /^[+-]?(?:10\^[+-]?\d+|(?:\d(?:[\d.,']|\s(?=\d{3}(?!\d)))*|[.,]\d+)(?:e[+-]?\d+|\s*[x*]\s*10\^[+-]?\d+)?)/i

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺'

/** Typographic signs, superscripts and full-width forms as their plain equivalents. */
export function plainText(text: string): string {
  return text
    .replace(
      /[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+/g,
      (run) => `^${[...run].map((mark) => '0123456789-+'[SUPERSCRIPTS.indexOf(mark)]).join('')}`,
    )
    .normalize('NFKC')
    .replace(/[\u200b-\u200d\ufeff]/g, '')
    .replace(/[−‐‑]/g, '-')
    .replace(/[×·]/g, '*')
    .replace(/’(?=\d)/g, "'")
    .replace(/\s+/g, ' ')
    .trim()
}

function isGrouped(whole: string, mark: string): boolean {
  const [first, ...rest] = whole.split(mark)
  return /^[1-9]\d{0,2}$/.test(first) && rest.every((group) => /^\d{3}$/.test(group))
}

/** Which mark is the decimal one in these digits, if any is. */
function decimalMarkOf(digits: string, hasExponent: boolean, known: DecimalMark | undefined): DecimalMark | undefined {
  const marks = digits.replace(/[\d' ]/g, '')
  const last = marks.endsWith(',') ? ',' : '.'
  if (marks === '' || (marks.length > 1 && marks[0] === last)) return undefined
  if (marks.length > 1 || hasExponent || !isGrouped(digits, last)) return last
  // One mark before exactly three digits: 1,234 is a thousand to some and about one to others.
  if (known) return known === last ? last : undefined
  if (last === '.') return last
  throw new Unreadable(
    `“${digits}” could be ${digits.replace(',', '')} or ${digits.replace(',', '.')}; write it one of those ways.`,
  )
}

/** Reads text that `NUMBER` matches whole. */
export function readNumber(text: string, decimalMark?: DecimalMark): number {
  const [, sign, digits, exponent] =
    /^([+-]?)(.*?)\s*(?:(?:e|[x*]\s*10\^)([+-]?\d+))?$/i.exec(text.replace(/^([+-]?)10\^/, '$11e')) ?? []
  const mark = decimalMarkOf(digits, exponent !== undefined, decimalMark)
  const [whole, fraction = '', surplus] = mark ? digits.split(mark) : [digits]
  const groupMark = /\D/.exec(whole)?.[0]
  const number = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction.replaceAll(' ', '')}e${exponent ?? 0}`)
  if (surplus !== undefined || (groupMark && !isGrouped(whole, groupMark)) || Number.isNaN(number)) {
    throw new Unreadable(`“${text}” is not a number; write it like 1234.5 or 2e-4.`)
  }
  if (!Number.isFinite(number) || (number === 0 && /[1-9]/.test(digits))) {
    throw new Unreadable(`“${text}” is too large or too small to hold; check its exponent.`)
  }
  // Not −0, which a file cannot hold.
  return number === 0 ? 0 : number
}
