import { FIELDS, fieldsOf, isValueField } from '../../project/componentFields'
import type { ComponentParameters } from '../../project/study'
import type { FailureData } from '../../project/types'
import type { Chance } from '../kernel'
import { exactly } from '../ranges/intervals'
import { chanceFromHazard, exposure, type Law, type RangeOf } from './law'
import { proofTestLaw } from './proofTest'
import { repairRateOf, trendsOf } from './rates'

function fixedLaw(index: number, given: 'failure' | 'success'): Law {
  return {
    parameters: [index],
    trends: [given === 'failure' ? 1 : -1],
    behaviour: 'fixed',
    at: (point) =>
      given === 'failure'
        ? { failure: point[index], success: 1 - point[index] }
        : { failure: 1 - point[index], success: point[index] },
  }
}

/** Q(t) = γ·e^(−(λ+μ)t) + λ/(λ+μ)·(1 − e^(−(λ+μ)t)), with γ failed at the start. */
function twoStateChance(lambda: number, mu: number, gamma: number, time: number): Chance {
  const { failure: settled, success: unsettled } = chanceFromHazard(exposure(lambda + mu, time))
  const down = lambda === 0 ? 0 : 1 / (1 + mu / lambda)
  const up = mu === 0 ? 0 : 1 / (1 + lambda / mu)
  return { failure: gamma * unsettled + down * settled, success: (1 - gamma) * unsettled + up * settled }
}

function constantRateLaw(failureRate: number, fields: ComponentParameters, repaired: boolean): Law {
  const { failsAtStart } = fields
  const mu = (point: Float64Array): number => (repaired ? repairRateOf(fields, point) : 0)
  return {
    ...trendsOf([
      [failureRate, 1],
      [failsAtStart, 1],
      [repaired ? fields.repairTime : undefined, 1],
      [repaired ? fields.repairRate : undefined, -1],
    ]),
    behaviour: repaired ? 'repaired' : 'unrepaired',
    at: (point, time) =>
      twoStateChance(point[failureRate], mu(point), failsAtStart === undefined ? 0 : point[failsAtStart], time),
    pace: (point) => point[failureRate] + mu(point),
  }
}

/** Q(t) = 1 − e^(−((t − onset)/scale)^shape). It falls with the scale; the shape's effect turns where the age equals it. */
function weibullLaw(scale: number, shape: number, onset: number): Law {
  const chance = (eta: number, beta: number, time: number): Chance =>
    chanceFromHazard(time <= onset ? 0 : ((time - onset) / eta) ** beta)
  return {
    parameters: [scale, shape],
    behaviour: 'unrepaired',
    onset,
    at: (point, time) => chance(point[scale], point[shape], time),
    pace: (point) => 1 / point[scale],
    end(box, time, side) {
      const eta = side === 'high' ? box.low[scale] : box.high[scale]
      const risesWithShape = time - onset > eta
      const beta = risesWithShape === (side === 'high') ? box.high[shape] : box.low[shape]
      return { ...chance(eta, beta, time), values: [eta, beta], searched: false }
    },
  }
}

/** The law of a component that holds its own failure data; none while a field that it needs is missing. */
export function componentLaw(data: FailureData, fields: ComponentParameters, rangeOf: RangeOf): Law | undefined {
  const { probability, reliability, failureRate, scale, shape } = fields
  switch (data.kind) {
    case 'probability':
      return probability === undefined ? undefined : fixedLaw(probability, 'failure')
    case 'reliability':
      return reliability === undefined ? undefined : fixedLaw(reliability, 'success')
    case 'rate':
    case 'repairable':
      return failureRate === undefined ? undefined : constantRateLaw(failureRate, fields, data.kind === 'repairable')
    case 'tested':
      if (failureRate === undefined || data.testInterval === undefined) return undefined
      return proofTestLaw(data, data.testInterval, failureRate, fields, rangeOf)
    case 'weibull':
      return scale === undefined || shape === undefined ? undefined : weibullLaw(scale, shape, data.location ?? 0)
    default:
      return undefined
  }
}

/** The failure probability of a component whose values are all plain numbers. */
export function failureProbabilityAt(data: FailureData, time: number): number {
  const fields: ComponentParameters = {}
  const values: number[] = []
  for (const field of fieldsOf(data.kind).filter(isValueField)) {
    const value = data[field]
    if (typeof value === 'number') fields[field] = values.push(value) - 1
    else if (value !== undefined) throw new TypeError(`The ${FIELDS[field].label} must be a plain number.`)
  }
  const law = componentLaw(data, fields, (index) => exactly(values[index]))
  if (!law) throw new TypeError(`A component of kind ${data.kind} with these fields has no failure probability.`)
  return law.at(Float64Array.from(values), time).failure
}
