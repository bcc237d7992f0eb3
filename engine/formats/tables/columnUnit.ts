import type { TimeUnit } from '../../project/types'
import { plainText } from '../../values/text/number'
import { parseUnit, type Unit } from '../../values/text/unit'
import type { Quantity } from '../../values/types'

/** Other words for units, as the headers of European sheets have them. */
const UNIT_WORDS: [RegExp, string][] = [
  [/\b(pro|par|por)\b/g, 'per'],
  [/\b(stunden?|heures?|horas?|ore|uur|uren)\b/g, 'h'],
  [/\b(minuten|minutos?|minuti)\b/g, 'min'],
  [/\b(tage?n?|jours?|d[ií]as?|giorni|dagen)\b/g, 'd'],
  [/\b(monate?n?|mois|mes(es)?|mesi|maanden)\b/g, 'months'],
  [/\b(jahre?n?|ans?|années?|años?|anos?|ann[oi]|jaar)\b/g, 'yr'],
  [/\b(mio\.?|mill(ones|ions)|mil\.)(?= )/g, 'million'],
  [/^(fails?|events?|occurrences?|faults?) ?(?=\/|per )/g, ''],
  [/(\/ ?|per )e\+?(?=\d)/g, '$11e'],
  [/^p\.?a\.?$/g, '/yr'],
  [/^millions? (of )?/g, '1e6 '],
  [/^thousands? (of )?|^k(?=h)/g, '1e3 '],
  [/^% ?(?=\/|per )/g, '1e-2 '],
]

/** A multiplier before the unit, as in "10^-6/h", "E-6 per hour" or "×1000 h". */
const MULTIPLIER = /^[x*]? ?(?:(?:10\^?(?=-)|10\^|1?e)([+-]?\d{1,2})|1(0{2,9}))(?![\d.,]) ?(.*)$/

/**
 * The unit that a header or a unit cell gives a quantity; undefined if it is none of that quantity's.
 * "-" and "0..1" say that there is no unit.
 */
export function parseColumnUnit(written: string, quantity: Quantity, timeUnit: TimeUnit): Unit | undefined {
  const lower = plainText(written).toLowerCase().replace(/^in /, '')
  const text = UNIT_WORDS.reduce((sofar, [pattern, word]) => sofar.replace(pattern, word), lower)
  const isPlain = quantity !== 'rate' && quantity !== 'duration'
  if (/^(|[-–]|1|0 ?(-|–|\.\.|to) ?1|fraction|on demand)$/.test(text)) {
    return isPlain ? { quantity, times: 1, per: 1 } : undefined
  }
  const unit = parseUnit(text, timeUnit)
  if (unit) return unit.quantity === quantity ? unit : undefined
  const [, exponent, zeros, rest] = MULTIPLIER.exec(text) ?? []
  const base = rest === undefined || MULTIPLIER.test(rest) ? undefined : parseColumnUnit(rest, quantity, timeUnit)
  if (!base) return undefined
  const power = zeros ? zeros.length : Number(exponent)
  // Over a rate or a probability, "×10^6" may mean that the numbers have been multiplied by it, or that they are to be.
  if (power > 0 && quantity !== 'duration') return undefined
  return power > 0 ? { ...base, times: base.times * 10 ** power } : { ...base, per: base.per * 10 ** -power }
}
