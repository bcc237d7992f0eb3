import { isComponentRate } from '../edits/values'
import { fieldsOf, type ValueField } from '../project/componentFields'
import { LIMITS } from '../project/limits'
import { error, LimitError, quote, quoteField, warning, type ItemRef } from '../project/problems'
import { NO_PARAMETER, type Study } from '../project/study'
import type { Component, MarkovModel, Transition } from '../project/types'
import { isAmount } from '../project/unknownData'
import { hasWidth, supportOf } from '../values/layers'
import { FIXED_RATE, type Chain } from './chain'
import type { ComponentRate } from './rateText'
import { reachableStates } from './solve/graph'
import { compileStart, startStates } from './start'

interface RateTerm {
  factor: number
  parameter: number
  isDuration: boolean
}

/** Up to this many transitions a plain rate is a parameter too, so that it can be ranked. */
const MOST_RANKED_TRANSITIONS = 200
const MOST_STATES_NAMED = 20
/** Leaves room to sum a state's rates and multiply them by a time. */
const GREATEST_RATE = 1e150
const NO_RATE: RateTerm = { factor: 1, parameter: FIXED_RATE, isDuration: false }

function fieldFor(component: Component, rate: ComponentRate): ValueField {
  if ('failureOf' in rate) return 'failureRate'
  return component.repairRate === undefined ? 'repairTime' : 'repairRate'
}

function componentTerm(study: Study, rate: ComponentRate, fault: (message: string) => RateTerm): RateTerm {
  if ('failureOf' in rate && 'repairOf' in rate) return fault('it names both a failure and a repair; keep one.')
  const [event, id] = 'failureOf' in rate ? ['failure', rate.failureOf] : ['repair', rate.repairOf]
  const { times = 1 } = rate
  if (!isAmount(times)) fault(`"times" is ${quote(times)}; enter a number of 0 or more.`)
  const component = study.component(id)
  if (!component) return fault(`there is no component ${quote(id)}; add it to the components, or choose another.`)
  const field = fieldFor(component, rate)
  if (!fieldsOf(component.kind).includes(field)) {
    const remedy = 'make it repairable, or put a rate on the transition'
    return fault(`component ${id} is of the kind ${quote(component.kind)}, which has no ${event} rate; ${remedy}.`)
  }
  if (field === 'repairRate' && component.repairTime !== undefined) {
    return fault(`component ${id} has both a repair time and a repair rate; delete one.`)
  }
  study.shareGroupParameters(component)
  const parameter = study.componentParameter(component, field)
  return parameter === NO_PARAMETER ? NO_RATE : { factor: times, parameter, isDuration: field === 'repairTime' }
}

function rateTerm(study: Study, model: MarkovModel, index: number): RateTerm {
  const { from, to, rate } = model.transitions[index]
  if (model.transitions.length > MOST_RANKED_TRANSITIONS && isAmount(rate) && rate <= GREATEST_RATE) {
    return { factor: rate, parameter: FIXED_RATE, isDuration: false }
  }
  const item: ItemRef = { kind: 'transition', id: String(index), model: model.id, field: 'rate' }
  const fault = (message: string): RateTerm => {
    study.problems.push(error('bad-transition', `Transition ${from} → ${to}: ${message}`, item))
    return NO_RATE
  }
  const term = isComponentRate(rate)
    ? componentTerm(study, rate, fault)
    : { ...NO_RATE, parameter: study.addParameter(rate, 'rate', `Transition ${from} → ${to}: rate`, item) }
  if (term.parameter === NO_PARAMETER) return NO_RATE
  const { low, high } = supportOf(study.parameters[term.parameter].layers)
  const greatest = term.isDuration ? term.factor / low : term.factor * high
  if (greatest > GREATEST_RATE) return fault(`its rate reaches ${greatest}; enter one below ${GREATEST_RATE}.`)
  return greatest === 0 ? { ...NO_RATE, factor: 0 } : term
}

function indexStates(study: Study, model: MarkovModel): Map<string, number> {
  const indexOf = new Map<string, number>()
  model.states.forEach(({ id, up, capacity }, index) => {
    const fault = (code: string, field: string, message: string): void => {
      study.problems.push(error(code, `State ${id}: ${message}`, { kind: 'state', id, model: model.id, field }))
    }
    if (indexOf.has(id))
      fault('duplicate-id', 'id', `model ${model.id} has more than one of that id; rename or delete one.`)
    else indexOf.set(id, index)
    if (typeof up !== 'boolean')
      fault('bad-state', 'up', `"up" is ${quoteField(up)}; mark it up (true) or down (false).`)
    if (capacity !== undefined && !isAmount(capacity)) {
      fault('bad-state', 'capacity', `capacity is ${quote(capacity)}; enter a plain number of 0 or more.`)
    }
  })
  return indexOf
}

/** A down state without a capacity gives nothing; what an up state gives cannot be guessed. */
function capacitiesOf(study: Study, { id: model, states }: MarkovModel): Float64Array | undefined {
  if (states.every(({ capacity }) => capacity === undefined)) return undefined
  const lacking = states.find(({ up, capacity }) => up && capacity === undefined)
  if (!lacking) return Float64Array.from(states, ({ capacity = 0 }) => (isAmount(capacity) ? capacity : 0))
  const message = `State ${lacking.id} is up but has no capacity, so there is no expected output; give every up state one.`
  study.problems.push(warning('no-capacity', message, { kind: 'state', id: lacking.id, model, field: 'capacity' }))
  return undefined
}

function reportEnds(study: Study, model: MarkovModel, index: number, indexOf: Map<string, number>): void {
  const transition: Transition = model.transitions[index]
  const label = `Transition ${transition.from} → ${transition.to}`
  const item: ItemRef = { kind: 'transition', id: String(index), model: model.id }
  const unknown = (['from', 'to'] as const).filter((field) => !indexOf.has(transition[field]))
  for (const field of unknown) {
    const message = `${label}: model ${model.id} has no state ${quote(transition[field])}; add it, or choose another.`
    study.problems.push(error('unknown-state', message, { ...item, field }))
  }
  if (unknown.length > 0) return
  study.problems.push(
    warning('self-transition', `${label} leads back to its own state and has no effect; delete it.`, item),
  )
}

function reportUnreachable(study: Study, model: string, chain: Chain): void {
  const roots = chain.start.shares.filter(({ parameter }) => supportOf(study.parameters[parameter].layers).high > 0)
  const starts = roots.length > 0 ? roots.map(({ state }) => state) : startStates(chain)
  const reached = new Set(reachableStates(chain, starts, (edge) => chain.factor[edge] > 0))
  const lost = chain.ids.filter((_, state) => !reached.has(state))
  lost.slice(0, MOST_STATES_NAMED).forEach((id, at) => {
    const more = at === MOST_STATES_NAMED - 1 ? lost.length - MOST_STATES_NAMED : 0
    const subject = more > 0 ? `State ${id} and ${more} more` : `State ${id}`
    const message = `${subject} cannot be reached from the start; add a transition with a rate above 0, or an initial probability.`
    study.problems.push(warning('unreachable-state', message, { kind: 'state', id, model }))
  })
}

/** Flattens a model. Every fault goes to the study's problems; solve the chain only if none is an error. */
export function compileChain(study: Study, model: MarkovModel): Chain {
  const { states, transitions } = model
  if (states.length > LIMITS.states) {
    throw new LimitError(
      `Model ${model.id} has ${states.length} states; the limit is ${LIMITS.states}. Merge like states.`,
    )
  }
  if (states.length === 0) {
    const message = `Model ${model.id} has no states; add some, or generate the chain from subsystems.`
    study.problems.push(error('no-states', message, { kind: 'model', id: model.id }))
  }
  const indexOf = indexStates(study, model)
  const [from, to, parameter] = [0, 1, 2].map(() => new Int32Array(transitions.length))
  const factor = new Float64Array(transitions.length)
  const isDuration = new Uint8Array(transitions.length)
  const used = new Set<number>()
  let whole = states.length > 0 && indexOf.size === states.length
  transitions.forEach((transition, edge) => {
    const [source, target] = [indexOf.get(transition.from), indexOf.get(transition.to)]
    const known = source !== undefined && target !== undefined
    if (!known || source === target) reportEnds(study, model, edge, indexOf)
    whole &&= known
    const term = rateTerm(study, model, edge)
    parameter[edge] = FIXED_RATE
    if (!known || source === target) return
    from[edge] = source
    to[edge] = target
    factor[edge] = term.factor
    parameter[edge] = term.parameter
    isDuration[edge] = Number(term.isDuration)
    if (term.parameter !== FIXED_RATE) used.add(term.parameter)
  })
  const chain: Chain = {
    name: model.id,
    ids: states.map(({ id }) => id),
    up: Uint8Array.from(states, ({ up }) => Number(up === true)),
    capacity: capacitiesOf(study, model),
    from,
    to,
    factor,
    parameter,
    isDuration,
    rateParameters: [...used],
    uncertainRates: [...used].filter((index) => hasWidth(study.parameters[index].layers)),
    start: compileStart(study, model),
  }
  if (whole) reportUnreachable(study, model.id, chain)
  if (transitions.length > 0 && states.every(({ up }) => up === true)) {
    const message = `Model ${model.id} has no down state, so it can never fail; mark the states in which the plant is down.`
    study.problems.push(warning('no-down-state', message, { kind: 'model', id: model.id }))
  }
  return chain
}
