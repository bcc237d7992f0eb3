import type { ChainSolver, Course, Solve } from './chainSolver'
import { dot } from './solve/system'
import { shortfallAt } from './start'
import { provedTrends, type Trends } from './trends'

/** A measure at a point. A probability carries what the other states hold as `rest`, so both keep their digits. */
export interface Reading {
  value: number
  rest?: number
}

/** A reading as it is reported: the value, and for a probability 1 − value to its last digit. */
export interface Reported {
  value: number
  complement: number
}

/** One measure of a chain as a function of the parameters. */
export interface Gauge {
  read(point: Float64Array): Reading
  /** The derivatives of the value by the rates; by the initial probabilities, up to a constant that they share. */
  gradient?(point: Float64Array): Float64Array | undefined
  trends(point: Float64Array): Trends
  /** The solve that a reading takes. */
  solve: Solve
  /** A ratio of two sums over the initial probabilities, so the best of those is not known for sure. */
  isRatio?: boolean
}

/** A reward for each state, or the one state that has a reward of 1. */
export type Reward = Uint8Array | Float64Array | number

const NO_TRENDS: Trends = new Map()
/** A proof for one state costs the square of the chain's size, and there is one for each. */
const MOST_STATES_PROVED = 64

/** A reward of 0s and 1s makes a probability. `mass` is the distribution's sum. */
export function readingOf(distribution: Float64Array, reward: Reward, mass = 1): Reading {
  if (reward instanceof Float64Array) return { value: dot(distribution, reward) }
  if (typeof reward === 'number' && distribution[reward] < mass / 4) {
    // No digits are at stake, and summing the rest for each state would cost the square of their number.
    return { value: distribution[reward], rest: Math.max(0, mass - distribution[reward]) }
  }
  let [value, rest] = [0, 0]
  for (let state = 0; state < distribution.length; state++) {
    if (typeof reward === 'number' ? state === reward : reward[state]) value += distribution[state]
    else rest += distribution[state]
  }
  return { value, rest }
}

/** Makes the gauges of one chain. What is proved of one is kept for those with the same course and reward. */
export class Gauges {
  private readonly proofs = { repaired: new Map<Reward, Trends>(), untilFailure: new Map<Reward, Trends>() }

  constructor(readonly solver: ChainSolver) {}

  /** The expected reward at a time. */
  at(time: number, reward: Reward, course: Course = 'repaired'): Gauge {
    const { solver } = this
    const read = (point: Float64Array): Reading =>
      readingOf(solver.distribution(course, point, time), reward, 1 - shortfallAt(solver.chain.start, point))
    return {
      read,
      solve: course,
      gradient: (point) => {
        const { value, rest = Infinity } = read(point)
        const weights = this.vectorOf(reward)
        // Near 1 the derivatives would drown in rounding; those of the rest do not.
        return solver.gradient(course, point, time, rest < value ? Array.from(weights, (x) => x - 1) : weights)
      },
      trends: (point) => (time === 0 ? this.level() : this.trends(course, reward, point)),
    }
  }

  inTheLongRun(reward: Reward): Gauge {
    return {
      read: (point) => readingOf(this.solver.longRun(point).probability, reward),
      solve: 'longRun',
      trends: (point) => this.trends('repaired', reward, point),
    }
  }

  /** MTTF is the integral of reliability, and shares its trends. */
  meanTimeToFailure(): Gauge {
    return {
      read: (point) => ({ value: this.solver.meanTimeToFailure(point) }),
      solve: 'failureTime',
      trends: (point) => this.trends('untilFailure', this.solver.chain.up, point),
    }
  }

  failureFrequency(): Gauge {
    return {
      read: (point) => ({ value: this.solver.longRun(point).failureFrequency }),
      solve: 'longRun',
      trends: () => NO_TRENDS,
    }
  }

  /** Long-run down time per failure: infinite if the plant ends up down for good, 0 if it ends up never down. */
  meanDownTime(): Gauge {
    const read = (point: Float64Array): Reading => {
      const { probability, failureFrequency } = this.solver.longRun(point)
      const { rest = 0 } = readingOf(probability, this.solver.chain.up)
      return { value: rest > 0 ? rest / failureFrequency : 0 }
    }
    return { read, solve: 'longRun', trends: () => NO_TRENDS, isRatio: true }
  }

  report({ value, rest }: Reading, point: Float64Array): Reported {
    if (rest === undefined) return { value, complement: 0 }
    const shortfall = shortfallAt(this.solver.chain.start, point)
    if (shortfall !== 0) return { value, complement: Math.max(0, Math.min(1, rest + shortfall)) }
    return rest < value ? { value: 1 - rest, complement: rest } : { value, complement: 1 - value }
  }

  private level(): Trends {
    return new Map(this.solver.chain.uncertainRates.map((index) => [index, -1]))
  }

  private vectorOf(reward: Reward): Uint8Array | Float64Array {
    return typeof reward === 'number'
      ? new Uint8Array(this.solver.chain.ids.length).fill(1, reward, reward + 1)
      : reward
  }

  private trends(course: Course, reward: Reward, point: Float64Array): Trends {
    const { chain } = this.solver
    if (typeof reward === 'number' && chain.ids.length > MOST_STATES_PROVED) return NO_TRENDS
    const trends = this.proofs[course].get(reward) ?? provedTrends(chain, course, this.vectorOf(reward), point)
    this.proofs[course].set(reward, trends)
    return trends
  }
}
