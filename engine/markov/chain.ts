/** The parameter of a transition whose rate is its `factor` alone. */
export const FIXED_RATE = -1

/** A Markov model in flat arrays. States and transitions are indices; values are a study's parameters. */
export interface Chain {
  name: string
  ids: string[]
  up: Uint8Array
  /** Present when the states carry capacities. */
  capacity?: Float64Array
  from: Int32Array
  to: Int32Array
  /** A transition's rate is factor × θ, or factor / θ where θ is a repair time. */
  factor: Float64Array
  parameter: Int32Array
  isDuration: Uint8Array
  /** Every parameter that some rate uses, and those among them that have width. */
  rateParameters: number[]
  uncertainRates: number[]
  start: Start
}

/** The initial probabilities. With none, the first state has 1. */
export interface Start {
  shares: { state: number; parameter: number; core: [number, number] }[]
  /** The cores allow a sum of 1, so only such vectors count. Otherwise they are used as given. */
  sumsToOne: boolean
}

export function ratesAt({ factor, parameter, isDuration }: Chain, point: Float64Array): Float64Array {
  const rates = factor.slice()
  for (let edge = 0; edge < rates.length; edge++) {
    const index = parameter[edge]
    if (index !== FIXED_RATE) rates[edge] = isDuration[edge] ? rates[edge] / point[index] : rates[edge] * point[index]
  }
  return rates
}

/** The parameters that are repair times: a rate is low where they are high. */
export function durationParameters({ parameter, isDuration }: Chain): Set<number> {
  return new Set(parameter.filter((_, edge) => isDuration[edge] === 1))
}

export function parametersOf({ rateParameters, start }: Chain): number[] {
  return [...rateParameters, ...start.shares.map(({ parameter }) => parameter)]
}
