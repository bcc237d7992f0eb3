import { byImplicitSteps, implicitWork } from './implicitSteps'
import type { LessonBook } from './occupancy'
import type { Propagation } from './series'
import { bySquaring, squaringWork } from './squaring'
import { exitRates, TooHard, WORK_LIMIT, type System } from './system'
import { byUniformisation, uniformisationWork } from './uniformisation'

/** A chain with no rate above 0 still needs a pace for its derivatives. */
const LEAST_JUMPS = 1e-3

/**
 * Solves dp/dt = pQ over a time. Uniformisation and squaring keep the digits of every state, so the cheaper of them
 * is taken if it costs less than `allowance` or than implicit steps, and whenever those fail.
 */
export function propagate(
  system: System,
  start: Float64Array,
  time: number,
  allowance: number,
  book: LessonBook,
): Propagation {
  if (time === 0 || start.length === 0) {
    const byRate = new Float64Array(system.rates.length)
    return { end: start, method: 'uniformisation', error: 0, derivatives: (byStart) => ({ byRate, byStart }) }
  }
  const pace = exitRates(system).reduce((most, exit) => Math.max(most, exit), Math.min(LEAST_JUMPS / time, 1e150))
  const [bySeries, bySquares] = [uniformisationWork(system, pace * time), squaringWork(system, pace, time)]
  const sureWork = Math.min(bySeries, bySquares)
  const sureSolve = (): Propagation =>
    (bySeries <= bySquares ? byUniformisation : bySquaring)(system, start, pace, time)
  const affordable = sureWork <= WORK_LIMIT
  if (affordable && sureWork <= Math.max(allowance, implicitWork(system))) return sureSolve()
  try {
    return byImplicitSteps(system, start, time, {
      budget: Math.min(sureWork, WORK_LIMIT),
      makeDo: sureWork > 1e9,
      book,
    })
  } catch (failure) {
    if (failure instanceof TooHard && affordable) return sureSolve()
    throw failure
  }
}
