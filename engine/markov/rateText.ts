import { isComponentRate } from '../edits/values'
import type { Project, TransitionRate } from '../project/types'
import { describeValue, formatValue } from '../values/text/format'
import { parseValue, type ValueTextContext } from '../values/text/parse'
import type { Value } from '../values/types'

export type ComponentRate = Exclude<TransitionRate, Value>

export interface RateParts {
  event: 'failure' | 'repair'
  component: string
  times: number
}

/** `2 × failure of P`, `repair P`, `2λ(P)`, `mu_P`. */
const COMPONENT_RATE = /^(?:(\d[\d.,]*(?:e[-+]?\d+)?)\s*[×x*·]?\s*)?(failure|repair|lambda|mu|λ|μ|µ)(.+)$/isu

export function partsOfRate(rate: ComponentRate): RateParts {
  const { times = 1 } = rate
  return 'failureOf' in rate
    ? { event: 'failure', component: rate.failureOf, times }
    : { event: 'repair', component: rate.repairOf, times }
}

export function rateOfParts({ event, component, times }: RateParts): ComponentRate {
  return {
    ...(event === 'failure' ? { failureOf: component } : { repairOf: component }),
    ...(times !== 1 && { times }),
  }
}

function contextOf(project: Project): ValueTextContext {
  return { quantity: 'rate', timeUnit: project.timeUnit, judgement: project }
}

function inWords(rate: ComponentRate): string {
  const { event, component, times } = partsOfRate(rate)
  return `${times === 1 ? '' : `${times} × `}${event} of ${component}`
}

/** Text that `parseRate` reads back: `2 × failure of P`, or a value. */
export function formatRate(rate: TransitionRate | undefined, project: Project): string {
  return isComponentRate(rate) ? inWords(rate) : formatValue(rate, contextOf(project))
}

/** For a reader: numbers are rounded, and a panel is only named. */
export function describeRate(rate: TransitionRate | undefined, project: Project): string {
  return isComponentRate(rate) ? inWords(rate) : describeValue(rate, contextOf(project))
}

/** As a diagram writes it: `2λ(P)`, `μ(P)`, or the value to three digits. */
export function rateSymbol(rate: TransitionRate | undefined, project: Project): string {
  if (!isComponentRate(rate)) return describeValue(rate, contextOf(project), 3) || '?'
  const { event, component, times } = partsOfRate(rate)
  return `${times === 1 ? '' : times}${event === 'failure' ? 'λ' : 'μ'}(${component})`
}

/** A component by its id, or else by an id or a name that only it has, in any case. Unknown text stays as it is. */
function componentCalled({ components }: Project, readings: readonly string[]): string {
  const exact = readings.find((text) => components.some(({ id }) => id === text))
  if (exact !== undefined) return exact
  const wanted = readings[0].toLowerCase()
  const alike = components.filter(({ id, name }) => id.toLowerCase() === wanted || name?.toLowerCase() === wanted)
  return alike.length === 1 ? alike[0].id : readings[0]
}

/** Reads a component's failure or repair, or any value. Text that is neither is kept, and the project's check names it. */
export function parseRate(written: string, project: Project): TransitionRate | undefined {
  const text = written.trim()
  const [, count = '1', word, rest] = COMPONENT_RATE.exec(text) ?? []
  const times = Number(count.replace(',', '.'))
  const isWholeWord = word !== undefined && (word.length === 1 || /^[\s(_:]/.test(rest))
  if (isWholeWord && Number.isFinite(times)) {
    const name = rest.replace(/^\s+(?:rate\s+)?of\s+|^[\s_:]+/i, '')
    const component = componentCalled(project, [name.replace(/^\((.+)\)$/s, '$1').trim(), name])
    return rateOfParts({ event: /^[flλ]/iu.test(word) ? 'failure' : 'repair', component, times })
  }
  const { value, error } = parseValue(text, contextOf(project))
  return error === undefined ? value : text
}
