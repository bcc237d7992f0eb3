import { checkFailureData } from '../../../project/checkComponent'
import { FIELDS, fieldsOf, type DataField } from '../../../project/componentFields'
import type { Component, Project } from '../../../project/types'
import { convertDuration, tidy } from '../../../project/units'
import { nominalOf } from '../../../values/layers'
import { resolveValue } from '../../../values/resolve'
import { float, tag } from './markup'

type Nominals = Partial<Record<DataField, number>>

/** In hours: stands for no time at all, where the long form of the periodic test needs a repair rate and a duration. */
const INSTANT = 1e-9

/** In hours. Undefined if a value is missing or faulty. */
function nominalsOf(component: Component, project: Project): Nominals | undefined {
  if (checkFailureData(component).length > 0) return undefined
  const nominals: Nominals = {}
  for (const field of fieldsOf(component.kind)) {
    const [value, { quantity, plain }] = [component[field], FIELDS[field]]
    if (value === undefined) continue
    const { layers } = resolveValue(value, plain ? 'number' : quantity, project)
    if (!layers) return undefined
    const [from, to] = quantity === 'rate' ? (['h', project.timeUnit] as const) : ([project.timeUnit, 'h'] as const)
    nominals[field] =
      quantity === 'rate' || quantity === 'duration' ? convertDuration(nominalOf(layers), from, to) : nominalOf(layers)
  }
  return nominals
}

function periodicTest({ testDetails }: Component, nominals: Nominals, project: Project, time: string): string {
  const { failureRate = 0, testInterval = 0, firstTest = testInterval, testCoverage = 1, repairTime } = nominals
  const mu = repairTime === undefined ? nominals.repairRate : 1 / repairTime
  const lambda = testCoverage === 1 ? failureRate : tidy(failureRate * testCoverage)
  // Other tools refuse a test of a rate of 0, which would have nothing to find.
  if (lambda === 0 && !testDetails) return tag('exponential', {}, float(failureRate), time)
  let operands = (mu === undefined ? [lambda, testInterval, firstTest] : [lambda, mu, testInterval, firstTest]).map(
    float,
  )
  if (testDetails) {
    const {
      failureRateInTest,
      failsAtTest = 0,
      duration = 0,
      availableInTest = true,
      detection = 1,
      badRestart = 0,
    } = testDetails
    const inTest = failureRateInTest === undefined ? lambda : convertDuration(failureRateInTest, 'h', project.timeUnit)
    const hours = convertDuration(duration, project.timeUnit, 'h') || INSTANT
    operands = [
      ...[lambda, inTest, mu ?? 1 / INSTANT, testInterval, firstTest, failsAtTest, hours].map(float),
      tag('bool', { value: availableInTest }),
      ...[detection, badRestart].map(float),
    ]
  }
  const found = tag('periodic-test', {}, ...operands, time)
  if (testCoverage === 1) return found
  // Q = found + (1 − found)·missed. The min changes nothing, but tools that check ranges term by term need it.
  const missed = tag('exponential', {}, float(Number((failureRate * (1 - testCoverage)).toPrecision(14))), time)
  return tag('min', {}, tag('add', {}, found, tag('mul', {}, tag('sub', {}, float(1), found), missed)), float(1))
}

/** A component's failure probability at its nominal values, as an expression in `time`. Undefined while it is unfinished. */
export function lawMarkup(component: Component, project: Project, time: string): string | undefined {
  const nominals = nominalsOf(component, project)
  if (!nominals) return undefined
  const {
    probability = 0,
    reliability = 1,
    failureRate = 0,
    failsAtStart = 0,
    repairTime,
    scale = 1,
    shape = 1,
    location = 0,
  } = nominals
  const law = (name: string, ...numbers: number[]): string => tag(name, {}, ...numbers.map(float), time)
  if (component.kind === 'probability') return float(probability)
  if (component.kind === 'reliability') return float(tidy(1 - reliability))
  if (component.kind === 'weibull') return law('Weibull', scale, shape, location)
  if (component.kind === 'tested') return periodicTest(component, nominals, project, time)
  const mu = repairTime === undefined ? (nominals.repairRate ?? 0) : 1 / repairTime
  // Other tools refuse a GLM whose rate is 0. Without failures, only the start and its repair are left.
  if (failureRate === 0 && failsAtStart > 0)
    return tag('mul', {}, float(failsAtStart), tag('sub', {}, float(1), law('exponential', mu)))
  return failureRate > 0 && (mu > 0 || failsAtStart > 0)
    ? law('GLM', failsAtStart, failureRate, mu)
    : law('exponential', failureRate)
}
