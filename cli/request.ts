import { parseValue, type AnalysisRequest, type Method, type Part, type TimeUnit } from '@engine'
import { UsageError } from './usage'

export const REQUEST_OPTIONS = {
  model: { type: 'string' },
  time: { type: 'string' },
  method: { type: 'string' },
  alpha: { type: 'string' },
  only: { type: 'string' },
  'cut-sets': { type: 'string' },
  scenario: { type: 'string' },
  'node-budget': { type: 'string' },
} as const

export type RequestWords = Partial<Record<keyof typeof REQUEST_OPTIONS, string>>

function numberOf(option: string, text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())) return Number(text)
  throw new UsageError(`--${option} has "${text}", which is not a number.`)
}

function timeOf(text: string, timeUnit: TimeUnit): number {
  const { value } = parseValue(text, { quantity: 'duration', timeUnit })
  if (typeof value === 'number') return value
  throw new UsageError(`--time has "${text}"; give a duration such as 8760 or "1 yr".`)
}

/** Reads the options' text. The engine checks what they mean. */
export function requestFrom(words: RequestWords, timeUnit: TimeUnit): AnalysisRequest {
  const faults: string[] = []
  const given = <Read>(text: string | undefined, read: (text: string) => Read): Read | undefined => {
    try {
      return text === undefined ? undefined : read(text)
    } catch (thrown) {
      if (!(thrown instanceof UsageError)) throw thrown
      faults.push(thrown.message)
      return undefined
    }
  }
  const request: AnalysisRequest = {
    model: words.model,
    scenario: words.scenario,
    method: words.method as Method | undefined,
    time: given(words.time, (text) => timeOf(text, timeUnit)),
    alphas: given(words.alpha, (text) => text.split(',').map((level) => numberOf('alpha', level))),
    parts: given(words.only, (text) => text.split(',').map((part) => part.trim() as Part)),
    cutSets: given(words['cut-sets'], (text) => numberOf('cut-sets', text)),
    nodeBudget: given(words['node-budget'], (text) => numberOf('node-budget', text)),
  }
  if (faults.length > 0) throw new UsageError(faults.join(' '))
  return request
}
