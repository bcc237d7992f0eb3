import type { Side } from '../bounds/extreme'
import type { Study } from '../project/study'
import type { MarkovModel } from '../project/types'
import type { Box } from '../values/cutPlan'
import type { Bound } from '../values/measure'
import { effortFor, type Budget } from './budget'
import { parametersOf } from './chain'
import { ChainSolver } from './chainSolver'
import { compileChain } from './compileChain'
import { gaugeExtreme } from './gaugeExtreme'
import { Gauges, readingOf, type Reading } from './gauges'
import { withNominalStart, withStartInside } from './start'

export interface Outcome {
  failure: number
  success: number
}

export interface OutcomeEnd extends Outcome, Omit<Bound, 'at'> {
  point: Float64Array
}

/**
 * A Markov model as an event: it has failed when the chain is in no up state. A point that comes from a box is passed
 * with it, so that its initial probabilities can slide to a sum of 1; any other point gets the nominal ones.
 */
export interface MarkovEvent {
  parameters: number[]
  at(point: Float64Array, time: number, box?: Box): Outcome
  /** `times` must not fall. */
  atTimes(point: Float64Array, times: readonly number[], box?: Box): Outcome[]
  /** The true range; `low` is the end of least failure. */
  range(box: Box, time: number): Record<Side, OutcomeEnd>
}

const BUDGET_AN_END: Budget = { climbing: 2e8, checking: 4e6 }

/** Faults go to the study's problems; use the event only if none is an error. */
export function compileMarkovEvent(study: Study, model: MarkovModel): MarkovEvent {
  const chain = compileChain(study, model)
  const solver = new ChainSolver(chain)
  const gauges = new Gauges(solver)
  const latest: Partial<Record<Side, Float64Array>> = {}

  const outcomeOf = (reading: Reading, point: Float64Array): Outcome => {
    const { value, complement } = gauges.report(reading, point)
    return { failure: complement, success: Math.min(1, value) }
  }
  const started = (point: Float64Array, box: Box | undefined): Float64Array =>
    box ? withStartInside(chain.start, point, box) : withNominalStart(chain.start, point)
  const endOf = (box: Box, time: number, side: Side): OutcomeEnd => {
    const gauge = gauges.at(time, chain.up)
    const known = latest[side]
    if (!known) gauge.read(box.high)
    const options = { starts: known && [known], ...effortFor(BUDGET_AN_END, solver.cost.repaired) }
    const { reading, point, status, by } = gaugeExtreme(chain, gauge, box, side, options)
    latest[side] = point
    return { ...outcomeOf(reading, point), point, status, by }
  }
  return {
    parameters: parametersOf(chain),
    at(point, time, box) {
      const whole = started(point, box)
      return outcomeOf(gauges.at(time, chain.up).read(whole), whole)
    },
    atTimes(point, times, box) {
      const whole = started(point, box)
      return Array.from(solver.trajectory('repaired', whole, times), (now) =>
        outcomeOf(readingOf(now, chain.up), whole),
      )
    },
    range: (box, time) => ({ low: endOf(box, time, 'high'), high: endOf(box, time, 'low') }),
  }
}
