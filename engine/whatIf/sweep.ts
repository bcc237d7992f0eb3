import { analyze } from '../analysis/analyze'
import type { AnalysisRequest, RunContext } from '../analysis/request'
import type { AnalysisResult, MeasureName } from '../analysis/result'
import { isComponentRate } from '../edits/values'
import { FIELDS, fieldsOf, type DataField } from '../project/componentFields'
import { error, InputError, quote, type ItemRef } from '../project/problems'
import type { Project } from '../project/types'
import { isNumber } from '../project/unknownData'
import { nominalOf } from '../values/layers'
import { resolveValue } from '../values/resolve'
import type { Quantity, Value } from '../values/types'
import { sharersOf, withData } from './changes'
import { modelOf } from './compare'
import { estimateOf, type Estimate } from './estimate'
import { reachOf } from './reach'
import { applyScenario } from './scenario'

const MOST_POINTS = 201

export interface SweepParameter {
  /** A component's field, a common cause's β, a transition's own rate, or a model's time. */
  item: ItemRef
  label: string
  quantity: Quantity
  nominal: number
}

export interface SweepRequest extends Pick<AnalysisRequest, 'time' | 'method' | 'scenario'> {
  model: string
  parameter: ItemRef
  from: number
  to: number
  points: number
  spacing: 'linear' | 'logarithmic'
}

export interface Sweep extends Pick<AnalysisResult, 'meaning' | 'timeUnit'> {
  values: number[]
  /** One estimate for each of `values`. */
  measures: Partial<Record<MeasureName, Estimate[]>>
}

/** The numbers that a model's answer depends on. Members of a common cause share theirs, which stand once. */
export function sweepParameters(project: Project, modelId: string): SweepParameter[] {
  const reach = reachOf(project, modelId)
  const parameters: SweepParameter[] = []
  const offer = (item: ItemRef, label: string, value: Value | undefined, quantity: Quantity): void => {
    const { layers } = resolveValue(value, quantity, project)
    if (layers) parameters.push({ item, label, quantity, nominal: nominalOf(layers) })
  }
  const grouped = new Set(project.commonCauses?.flatMap(({ members }) => members))
  for (const component of project.components) {
    if (!reach.components.has(component.id)) continue
    const sharers = grouped.has(component.id) ? [...sharersOf(project, component.id)] : [component.id]
    for (const sharer of sharers.slice(1)) reach.components.delete(sharer)
    for (const field of fieldsOf(component.kind)) {
      const { label, quantity } = FIELDS[field]
      offer(
        { kind: 'component', id: component.id, field },
        `${sharers.join(', ')}: ${label}`,
        component[field],
        quantity,
      )
    }
  }
  for (const { id, members, beta } of project.commonCauses ?? []) {
    if (members.some((member) => reach.components.has(member)))
      offer({ kind: 'commonCause', id, field: 'beta' }, `Common cause ${id}: β`, beta, 'probability')
  }
  for (const model of project.models) {
    if (model.kind !== 'markov' || !reach.models.has(model.id)) continue
    for (const [index, { from, to, rate }] of model.transitions.entries()) {
      if (!isComponentRate(rate))
        offer({ kind: 'transition', id: String(index), model: model.id }, `${from} → ${to}: rate`, rate, 'rate')
    }
  }
  const time = project.models.find(({ id }) => id === modelId)?.time
  offer({ kind: 'model', id: modelId, field: 'time' }, 'Mission time', time, 'duration')
  return parameters
}

function withParameter(project: Project, { kind, id, model: owner, field }: ItemRef, value: number): Project {
  if (kind === 'component') {
    const sharers = sharersOf(project, id)
    const data = { [field as DataField]: value }
    return {
      ...project,
      components: project.components.map((one) => (sharers.has(one.id) ? withData(one, data) : one)),
    }
  }
  if (kind === 'commonCause') {
    const commonCauses = project.commonCauses?.map((group) => (group.id === id ? { ...group, beta: value } : group))
    return { ...project, commonCauses }
  }
  const models = project.models.map((model) => {
    if (model.id !== owner || model.kind !== 'markov') return model
    const transitions = model.transitions.map((one, index) => (String(index) === id ? { ...one, rate: value } : one))
    return { ...model, transitions }
  })
  return { ...project, models }
}

function sweptValues({ from, to, points, spacing }: SweepRequest): number[] {
  const refuse = (message: string): never => {
    throw new InputError([error('bad-sweep', message)])
  }
  if (!isNumber(from) || !isNumber(to) || from >= to)
    refuse(`The sweep runs from ${quote(from)} to ${quote(to)}; give two numbers, the smaller first.`)
  if (spacing === 'logarithmic' && from <= 0)
    refuse(`A logarithmic sweep cannot start at ${from}; start above 0, or choose even steps.`)
  if (!Number.isInteger(points) || points < 2 || points > MOST_POINTS)
    refuse(`The sweep has ${quote(points)} points; give a whole number from 2 to ${MOST_POINTS}.`)
  return Array.from({ length: points }, (_, index) => {
    const part = index / (points - 1)
    return Number((spacing === 'logarithmic' ? from * (to / from) ** part : from + (to - from) * part).toPrecision(13))
  })
}

/** Takes one parameter as known exactly at each of a row of values. The band that remains is that of the other inputs. */
export function sweep(base: Project, request: SweepRequest, context: RunContext = {}): Sweep {
  const { scenario, parameter, method } = request
  const model = modelOf(base, request.model).id
  const project = scenario === undefined ? base : applyScenario(base, scenario, model)
  const isAsked = ({ item }: SweepParameter): boolean =>
    item.kind === parameter.kind &&
    item.field === parameter.field &&
    item.model === parameter.model &&
    (item.kind === 'component' ? sharersOf(project, item.id).has(parameter.id) : item.id === parameter.id)
  if (parameter.kind !== 'model' && !sweepParameters(project, model).some(isAsked)) {
    const where = scenario === undefined ? '' : ` in the scenario ${scenario}`
    const message = `Model ${model} does not depend on that value of ${parameter.id}${where}; sweep another parameter.`
    throw new InputError([error('bad-sweep', message, parameter)])
  }
  const values = sweptValues(request)
  const results = values.map((value, index) => {
    context.onProgress?.({ stage: 'Sweeping', fraction: index / values.length })
    const isTime = parameter.kind === 'model'
    const settings: AnalysisRequest = {
      model,
      method,
      time: isTime ? value : request.time,
      alphas: [0],
      parts: ['measures'],
    }
    return analyze(isTime ? project : withParameter(project, parameter, value), settings, { cache: context.cache })
  })
  const measures: Sweep['measures'] = {}
  for (const name of Object.keys(results[0].measures ?? {}) as MeasureName[]) {
    const found = results.flatMap((result) => result.measures?.[name] ?? [])
    if (found.length === values.length) measures[name] = found.map(estimateOf)
  }
  return { values, measures, meaning: results[0].meaning, timeUnit: project.timeUnit }
}
