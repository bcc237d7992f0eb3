import { changeTimeUnit } from '../edits/timeUnit'
import { COMPONENT_FIELDS, FIELDS, fieldsOf } from '../project/componentFields'
import type { ItemRef } from '../project/problems'
import type { CommonCause, Component, Model, Project } from '../project/types'
import { own } from '../project/unknownData'
import { mapCorners } from '../values/layers'
import { resolveValue } from '../values/resolve'
import type { Quantity, Value } from '../values/types'
import { isComponentRate } from '../edits/values'
import { blockInWords, gateInWords, rateInWords, valueInWords } from './inputText'
import { reachOf } from './reach'
import { scenarioInputs } from './scenario'

/** A model as a project or one of its scenarios has it. */
export interface Variant {
  project: Project
  model: string
  scenario?: string
}

/** `before` or `after` is missing where only one side has the input. */
export interface InputDifference {
  item: ItemRef
  label: string
  before?: string
  after?: string
}

interface Input {
  item: ItemRef
  label: string
  text: () => string
  /** Equal for inputs that give the same answer, however they were written. */
  identity: string
}

function stated(item: ItemRef, label: string, text: string): Input {
  return { item, label, text: () => text, identity: text }
}

function valued(item: ItemRef, label: string, value: Value | undefined, quantity: Quantity, project: Project): Input {
  const { layers } = resolveValue(value, quantity, project)
  // Twelve digits, so that the rounding of a change of time unit is no difference.
  const rounded = layers && mapCorners(layers, (corner) => Number(corner.toPrecision(12)))
  return { item, label, text: () => valueInWords(value, quantity, project), identity: JSON.stringify(rounded ?? value) }
}

function* componentInputs(component: Component, isOut: boolean, project: Project): Generator<Input> {
  const { id, kind } = component
  const at = (field: string): ItemRef => ({ kind: 'component', id, field })
  yield stated(at('kind'), `${id}: kind`, own(COMPONENT_FIELDS, kind)?.label ?? String(kind))
  yield stated(at('service'), id, isOut ? 'out of service' : 'in service')
  for (const field of fieldsOf(kind).filter((field) => component[field] !== undefined))
    yield valued(at(field), `${id}: ${FIELDS[field].label}`, component[field], FIELDS[field].quantity, project)
  if (kind === 'switch') yield stated(at('failed'), `${id}: switch`, component.failed ? 'failed' : 'working')
  if (kind === 'model') yield stated(at('model'), `${id}: stands for`, component.model ?? 'nothing')
  for (const [key, value] of Object.entries(component.testDetails ?? {}))
    yield stated(at(key), `${id}: the test’s ${key}`, String(value))
}

function* commonCauseInputs(
  { id, members, model = 'beta', beta, factors }: CommonCause,
  project: Project,
): Generator<Input> {
  const at = (field: string): ItemRef => ({ kind: 'commonCause', id, field })
  yield stated(at('members'), `Common cause ${id}`, `${model} model of ${[...members].sort().join(', ')}`)
  if (beta !== undefined) yield valued(at('beta'), `Common cause ${id}: β`, beta, 'probability', project)
  for (const [index, factor] of (factors ?? []).entries())
    yield valued(at(`factors.${index}`), `Common cause ${id}: factor ${index + 1}`, factor, 'probability', project)
}

function* modelInputs(model: Model, project: Project): Generator<Input> {
  const at = (field: string): ItemRef => ({ kind: 'model', id: model.id, field })
  if (model.kind === 'faultTree') {
    yield stated(at('top'), `${model.id}: top event`, model.top ?? 'none')
    for (const gate of model.gates) {
      const input = stated({ kind: 'gate', id: gate.id, model: model.id }, `Gate ${gate.id}`, gateInWords(gate))
      yield { ...input, identity: gateInWords({ ...gate, inputs: [...gate.inputs].sort() }) }
    }
  } else if (model.kind === 'blockDiagram') {
    yield stated(at('structure'), `${model.id}: structure`, blockInWords(model.structure ?? 'empty'))
  } else {
    for (const { id, up, initial, capacity } of model.states) {
      const item: ItemRef = { kind: 'state', id, model: model.id }
      yield stated(item, `State ${id}`, (up ? 'up' : 'down') + (capacity === undefined ? '' : `, output ${capacity}`))
      if (initial !== undefined) yield valued(item, `State ${id}: initial probability`, initial, 'probability', project)
    }
    for (const [index, { from, to, rate }] of model.transitions.entries()) {
      const [item, label] = [{ kind: 'transition', id: String(index), model: model.id } as const, `${from} → ${to}`]
      yield isComponentRate(rate)
        ? stated(item, label, rateInWords(rate, project))
        : valued(item, label, rate, 'rate', project)
    }
  }
}

/** By label and not by place, so that a reordered list is no difference. */
function inputsOf({ project: base, scenario, model: modelId }: Variant): Map<string, Input> {
  const { project, outages } =
    scenario === undefined ? { project: base, outages: new Set<string>() } : scenarioInputs(base, scenario)
  const reach = reachOf(project, modelId)
  const inputs = new Map<string, Input>()
  const add = (found: Iterable<Input>): void => {
    for (const input of found) {
      let key = JSON.stringify([input.item.kind, input.item.model, input.label])
      while (inputs.has(key)) key += '+'
      inputs.set(key, input)
    }
  }
  for (const component of project.components)
    if (reach.components.has(component.id)) add(componentInputs(component, outages.has(component.id), project))
  for (const group of project.commonCauses ?? [])
    if (group.members.some((id) => reach.components.has(id))) add(commonCauseInputs(group, project))
  for (const model of project.models) if (reach.models.has(model.id)) add(modelInputs(model, project))
  return inputs
}

function inUnitOf(base: Project, other: Variant): Variant {
  if (other.project.timeUnit === base.timeUnit) return other
  const project = structuredClone(other.project)
  changeTimeUnit(project, base.timeUnit)
  return { ...other, project }
}

/** The inputs that differ between two variants. Names, notes and the way a value is written do not count. */
export function inputDifferences(base: Variant, other: Variant): InputDifference[] {
  const [before, after] = [base, inUnitOf(base.project, other)].map(inputsOf)
  return [...new Map([...before, ...after])].flatMap(([key, { item, label, identity }]) => {
    const [was, is] = [before.get(key), after.get(key)]
    if (was?.identity === is?.identity || (identity === 'in service' && !(was && is))) return []
    return [{ item, label, ...(was && { before: was.text() }), ...(is && { after: is.text() }) }]
  })
}
