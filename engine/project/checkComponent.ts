import { COMPONENT_FIELDS, FIELDS, fieldsOf, type DataField } from './componentFields'
import { error, quote, quoteField, type Problem } from './problems'
import type { Component, TestDetails } from './types'
import { isAmount } from './unknownData'

type Fault = [field: string, message: string]

const TEST_PROBABILITIES = ['failsAtTest', 'detection', 'badRestart'] as const
const TEST_AMOUNTS = ['failureRateInTest', 'duration'] as const

function* plainFieldFaults(component: Component, field: DataField): Generator<Fault> {
  const value = component[field]
  if (value === undefined || !FIELDS[field].plain) return
  const mustBePositive = field === 'testInterval'
  if (isAmount(value) && (value > 0 || !mustBePositive)) return
  const remedy = mustBePositive ? 'a positive duration' : 'a duration of 0 or more'
  yield [field, `${FIELDS[field].label} is ${quote(value)}; enter ${remedy}, as a plain number.`]
}

function* testDetailFaults(details: TestDetails, interval: unknown): Generator<Fault> {
  for (const key of [...TEST_AMOUNTS, ...TEST_PROBABILITIES]) {
    const value = details[key]
    const isProbability = TEST_PROBABILITIES.some((name) => name === key)
    if (value === undefined || (isAmount(value) && (!isProbability || value <= 1))) continue
    yield [
      'testDetails',
      `the test's ${key} is ${quote(value)}; enter a number ${isProbability ? 'from 0 to 1' : 'of 0 or more'}.`,
    ]
  }
  if (isAmount(details.duration) && isAmount(interval) && details.duration > interval) {
    yield ['testDetails', `the test lasts ${details.duration}, longer than its interval of ${interval}; shorten it.`]
  }
}

function* faultsOf(component: Component): Generator<Fault> {
  const { kind } = component
  if (!Object.hasOwn(COMPONENT_FIELDS, kind)) {
    yield ['kind', `kind is ${quoteField(kind)}; choose one of ${Object.keys(COMPONENT_FIELDS).join(', ')}.`]
    return
  }
  for (const field of COMPONENT_FIELDS[kind].required) {
    if (component[field] === undefined) yield [field, `${FIELDS[field].label} is missing; enter a value.`]
  }
  for (const field of fieldsOf(kind)) yield* plainFieldFaults(component, field)
  const [hasTime, hasRate] = [component.repairTime !== undefined, component.repairRate !== undefined]
  if (kind === 'repairable' && !hasTime && !hasRate) {
    yield ['repairTime', 'repair time is missing; enter a repair time or a repair rate.']
  }
  if ((kind === 'repairable' || kind === 'tested') && hasTime && hasRate) {
    yield ['repairRate', 'both a repair time and a repair rate are given; delete one.']
  }
  if (kind === 'tested' && component.testDetails) yield* testDetailFaults(component.testDetails, component.testInterval)
  if (kind === 'switch' && typeof component.failed !== 'boolean') {
    yield ['failed', `"failed" is ${quoteField(component.failed)}; set the switch to true or false.`]
  }
  if (kind === 'model' && !component.model) yield ['model', 'no model is named; choose the model that it stands for.']
}

/** What is wrong with a component's data, apart from the values themselves. */
export function checkFailureData(component: Component): Problem[] {
  return Array.from(faultsOf(component), ([field, message]) =>
    error('bad-component', `Component ${component.id}: ${message}`, { kind: 'component', id: component.id, field }),
  )
}
