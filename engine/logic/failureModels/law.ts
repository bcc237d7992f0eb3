import type { Side } from '../../bounds/extreme'
import type { Box } from '../../values/cutPlan'
import type { Interval } from '../../values/types'
import type { Chance } from '../kernel'

/** All the values that a parameter can take, by its index. */
export type RangeOf = (index: number) => Interval

/** One end of a law's range, with the values of its own parameters that reach it. */
export interface LawEnd extends Chance {
  values: number[]
  searched: boolean
}

/** Proof tests begin at `first` and then every `interval`, and each lasts `duration`. */
export interface Schedule {
  first: number
  interval: number
  duration: number
  /** Each test leaves the component as new, so every interval repeats the one before. */
  renews: boolean
}

interface LawBase {
  /** Indices into the study's parameters. */
  parameters: readonly number[]
  behaviour: 'fixed' | 'unrepaired' | 'repaired'
  /** `box` is given when the point comes from a search over it. */
  at(point: Float64Array, time: number, box?: Box): Chance
  schedule?: Schedule
  /** The time before which nothing fails. */
  onset?: number
  /** The fastest rate at which the probability settles after time 0 or a test. */
  pace?(point: Float64Array): number
  /** Its range takes a solver's search, not a formula. */
  costly?: boolean
}

/** A law whose failure probability rises (1) or falls (−1) with each parameter, at every time. */
interface MonotoneLaw extends LawBase {
  trends: readonly (1 | -1)[]
}

interface CurvedLaw extends LawBase {
  end(box: Box, time: number, side: Side): LawEnd
}

/** How a component's failure probability follows from its parameters and the time. */
export type Law = MonotoneLaw | CurvedLaw

export function opposite(side: Side): Side {
  return side === 'low' ? 'high' : 'low'
}

/** How much likelier `one` is to fail than `other`, taken on the side that has the digits. */
export function excess(one: Chance, other: Chance): number {
  return one.failure + other.failure > 1 ? other.success - one.success : one.failure - other.failure
}

/** The least or greatest failure probability of a law over a box. `scratch` is overwritten at the law's parameters. */
export function endOfLaw(law: Law, box: Box, time: number, side: Side, scratch: Float64Array): LawEnd {
  if ('end' in law) return law.end(box, time, side)
  const values = law.parameters.map(
    (index, place) => (scratch[index] = box[law.trends[place] > 0 ? side : opposite(side)][index]),
  )
  const { failure, success } = law.at(scratch, time)
  return { failure, success, values, searched: false }
}

/** Keeps the ends that a search has found: boxes often differ only in other components' parameters. */
export function rememberEnds(
  parameters: readonly number[],
  search: (box: Box, time: number) => Record<Side, LawEnd>,
): CurvedLaw['end'] {
  const known = new Map<string, Record<Side, LawEnd>>()
  return (box, time, side) => {
    const key = `${time} ${parameters.map((index) => `${box.low[index]} ${box.high[index]}`).join(' ')}`
    const ends = known.get(key) ?? search(box, time)
    known.set(key, ends)
    return ends[side]
  }
}

/** rate × time, where nothing happens at rate 0 or in no time, however great the other. */
export function exposure(rate: number, time: number): number {
  return rate === 0 || time === 0 ? 0 : rate * time
}

/** 1 − e^(−H) by expm1, because the plain form is already wrong in the fifth digit at H = 1e-12. */
export function chanceFromHazard(hazard: number): Chance {
  return { failure: -Math.expm1(-hazard), success: Math.exp(-hazard) }
}
