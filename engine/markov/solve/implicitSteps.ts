import { Occupancy, type LessonBook } from './occupancy'
import { addFlows, laguerreValues, Series, type Operator, type Propagation } from './series'
import { dot, exitRates, scale, sweepWork, TooHard, total, type System } from './system'

/**
 * With these a step is exact to order 7, amplifies no oscillation, and damps a stiff mode as its eleventh power, so
 * two steps do for a mission that is long beside the repairs.
 */
const TERMS = 8
const DAMPING = 10
const SHIFT_PER_STEP = 13.5
const SOLVES_A_STEP = TERMS + DAMPING
const FIRST_STEPS = 2
const REFINEMENT = 1.5
/** The steps of all runs together, where the chain has not settled. */
const USUAL_STEPS = 14
/** Two step sizes must agree to this, relatively, in every state above `FLOOR`. */
const AGREEMENT = 1e-8
const FLOOR = 1e-30
/** What a solve then leaves unsettled is far below AGREEMENT × FLOOR. */
const SOLVE_FLOOR = 1e-28
/** When work runs out, agreement in the states above this will do. */
const COARSE_FLOOR = 1e-12

/** e^(Qh) = Rᵃ⁺¹ Σ Lₖ⁽ᵃ⁾(σh)(I − R)ᵏ, with generalised Laguerre polynomials, cut off and written in powers of R. */
function laguerreWeights(): number[] {
  let polynomial: number[] = []
  for (const coefficient of laguerreValues(TERMS, DAMPING, SHIFT_PER_STEP).reverse()) {
    const before = polynomial
    polynomial = [...before, 0].map((weight, power) => weight - (before[power - 1] ?? -coefficient))
  }
  return [...Array<number>(DAMPING + 1).fill(0), ...polynomial]
}

/** R = σ(σ − Q)⁻¹: where the chain is after an exponential time of rate σ. */
function resolvent(system: System, occupancy: Occupancy, shift: number): Operator {
  return {
    forward(x, image) {
      image.set(x)
      scale(image, shift)
      occupancy.spread(image, x)
    },
    backward(v, image) {
      image.set(v)
      scale(image, shift)
      occupancy.earnings(image)
    },
    differentiate: (_x, xR, _v, Rv, byRate) => addFlows(system, 1 / shift, xR, Rv, byRate),
  }
}

function disagreement(coarse: Float64Array, fine: Float64Array, floor: number): number {
  let greatest = 0
  for (let node = 0; node < fine.length; node++) {
    greatest = Math.max(greatest, Math.abs(fine[node] - coarse[node]) / Math.max(fine[node], floor))
  }
  return greatest
}

/**
 * Long steps would damp a cycle that is still ringing, and two runs would agree without it. A ring of n states rings
 * for about n periods, which n steps resolve; n is at most the states that share a block's probability, those on
 * the way to the furthest state, and √(Λt).
 */
function stepsForCycles(system: System, end: Float64Array, time: number): number {
  const { size, blockStart, arcStart, target } = system.graph
  let sharing = 1
  for (let block = 0; block + 1 < blockStart.length; block++) {
    if (blockStart[block + 1] - blockStart[block] <= sharing) continue
    const own = end.subarray(blockStart[block], blockStart[block + 1])
    if (total(own) > FLOOR) sharing = Math.max(sharing, total(own) ** 2 / dot(own, own))
  }
  const jumps = new Int32Array(size)
  for (let node = 0; node < size; node++) {
    for (let arc = arcStart[node]; arc < arcStart[node + 1]; arc++) {
      if (target[arc] > node) jumps[target[arc]] ||= jumps[node] + 1
    }
  }
  const greatest = (most: number, value: number): number => Math.max(most, value)
  return Math.min(sharing, jumps.reduce(greatest) + 1, Math.sqrt(exitRates(system).reduce(greatest) * time))
}

/** A guess at the work, before anything is known of the fill or of how fast relaxation converges. */
export function implicitWork({ graph }: System): number {
  return 12 * SOLVES_A_STEP * USUAL_STEPS * sweepWork(graph)
}

/**
 * For stiff chains too large to square: implicit steps, whose cost does not grow with Λt. The steps shrink until two
 * runs agree. Throws `TooHard` if that takes more than `budget` work; given `makeDo`, the rarest states may then be off.
 */
export function byImplicitSteps(
  system: System,
  start: Float64Array,
  time: number,
  { budget, makeDo, book }: { budget: number; makeDo: boolean; book: LessonBook },
): Propagation {
  const { graph, meter } = system
  const weights = laguerreWeights()
  const limit = meter.work + budget
  let coarse: Float64Array | undefined
  let fallback: Propagation | undefined
  let leastSteps: number | undefined
  for (let steps = FIRST_STEPS; ; steps = Math.ceil(Math.max(steps * REFINEMENT, leastSteps))) {
    const workBefore = meter.work
    const shift = (SHIFT_PER_STEP * steps) / time
    const occupancy = new Occupancy(system, shift, SOLVES_A_STEP * steps, book, SOLVE_FLOOR)
    const series = new Series(graph.size, resolvent(system, occupancy, shift), weights)
    let end = start
    for (let step = 0; step < steps; step++) {
      end = series.step(end)
      if (meter.work <= limit) continue
      if (fallback) return fallback
      throw new TooHard()
    }
    if (coarse) {
      const taken = steps
      const derivatives: Propagation['derivatives'] = occupancy.isFactorised
        ? (reward) => series.derivatives(start, taken, reward, graph.target.length)
        : undefined
      const [error, coarseError] = [disagreement(coarse, end, FLOOR), disagreement(coarse, end, COARSE_FLOOR)]
      if (error <= AGREEMENT) return { end, method: 'implicit steps', error, derivatives }
      if (makeDo && coarseError <= AGREEMENT)
        fallback = { end, method: 'implicit steps', error: coarseError, derivatives }
    }
    if (fallback && meter.work - workBefore > budget / 20) return fallback
    coarse = end
    leastSteps ??= stepsForCycles(system, end, time)
  }
}
