import type { TimeUnit } from '../../project/types'
import { SECONDS_PER } from '../../project/units'
import type { Quantity } from '../types'
import { NUMBER, plainText, readNumber, Unreadable } from './number'

/** A number in this unit is multiplied by `times` and divided by `per`; two factors keep decimal digits clean. */
export interface Unit {
  quantity: Quantity
  times: number
  per: number
}

const TIME_WORDS: [RegExp, number][] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?|std)$/, 3600],
  [/^(d|days?)$/, 86_400],
  [/^(wks?|weeks?)$/, 604_800],
  [/^(mo|months?)$/, 2_628_000],
  [/^(a|y|yrs?|years?|annum)$/, 31_536_000],
]
const MULTIPLES = new Map([
  ['thousand', 1e3],
  ['million', 1e6],
  ['billion', 1e9],
])

function secondsOf(word: string): number | undefined {
  return TIME_WORDS.find(([pattern]) => pattern.test(word.replace(/\.$/, '')))?.[1]
}

/** The seconds in "h", "million hours" or "10^6 h". */
function secondsOfSpan(text: string): number | undefined {
  const count = NUMBER.exec(text)?.[0] ?? ''
  const words = text.slice(count.length).trim().split(' ')
  const multiple = words.length === 2 ? MULTIPLES.get(words[0]) : words.length === 1 ? 1 : undefined
  const seconds = secondsOf(words[words.length - 1])
  // In "per 1,000 h" the comma groups thousands wherever it is written.
  const span =
    seconds && multiple && seconds * multiple * (count ? readNumber(count, /^1\.0{3}$/.test(count) ? ',' : '.') : 1)
  return span !== undefined && span > 0 ? span : undefined
}

function secondsOfRate(text: string): number | undefined {
  if (/^fits?$/.test(text)) return 3600e9
  if (text === 'fpmh') return 3600e6
  const span = /^(?:(?:failures?|f|1) ?)?(?:\/|per ) ?(.+)$/.exec(text) ?? /^([a-z]+)\^?-1$/.exec(text)
  return span ? secondsOfSpan(span[1].replace(/^\((.*)\)$/, '$1')) : undefined
}

/** Reads "%", "min", "/yr", "1/h", "per million hours", "FIT" and the like, into the project's time unit. */
export function parseUnit(written: string, timeUnit: TimeUnit): Unit | undefined {
  const text = plainText(written).toLowerCase()
  if (/^(%|percent|per cent)$/.test(text)) return { quantity: 'probability', times: 1, per: 100 }
  if (/^(\/ ?|per )demand$/.test(text)) return { quantity: 'probability', times: 1, per: 1 }
  const duration = secondsOf(text)
  if (duration) return { quantity: 'duration', times: duration, per: SECONDS_PER[timeUnit] }
  try {
    const span = secondsOfRate(text)
    return span ? { quantity: 'rate', times: SECONDS_PER[timeUnit], per: span } : undefined
  } catch (thrown) {
    if (thrown instanceof Unreadable) return undefined
    throw thrown
  }
}

/** What follows a number of this quantity on screen. */
export function unitLabel(quantity: Quantity, timeUnit: TimeUnit): string {
  return quantity === 'rate' ? `/${timeUnit}` : quantity === 'duration' ? timeUnit : ''
}
