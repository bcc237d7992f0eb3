import { Occupancy, type LessonBook } from './occupancy'
import { addFlows, Series, type Operator, type Propagation } from './series'
import { scale, sweepWork, TooHard, type System } from './system'

/** With ten terms, σh = 5 damps stiff modes at least 18-fold a step and amplifies no oscillation. */
const TERMS = 10
const SHIFT_PER_STEP = 5
const FIRST_STEPS = 10
const REFINEMENT = 1.5
/** Two step sizes must agree to this, relatively, in every state above `FLOOR`. */
const AGREEMENT = 1e-8
const FLOOR = 1e-30
/** When work runs out, agreement in the states above this will do. */
const COARSE_FLOOR = 1e-12

/** e^(Qh) = R Σ Lₖ(σh)(I − R)ᵏ, with Laguerre polynomials Lₖ, cut off and written in powers of R. */
function laguerreWeights(): number[] {
  const x = SHIFT_PER_STEP
  const laguerre = [1, 1 - x]
  for (let k = 1; laguerre.length < TERMS; k++) {
    laguerre.push(((2 * k + 1 - x) * laguerre[k] - k * laguerre[k - 1]) / (k + 1))
  }
  let polynomial: number[] = []
  for (const coefficient of laguerre.reverse()) {
    const before = polynomial
    polynomial = [...before, 0].map((weight, power) => weight - (before[power - 1] ?? -coefficient))
  }
  return [0, ...polynomial]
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

/** A guess at the work, before anything is known of the fill or of how fast relaxation converges. */
export function implicitWork({ graph }: System): number {
  return 12 * TERMS * FIRST_STEPS * (1 + REFINEMENT) * sweepWork(graph)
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
  for (let steps = FIRST_STEPS; ; steps = Math.ceil(steps * REFINEMENT)) {
    const workBefore = meter.work
    const shift = (SHIFT_PER_STEP * steps) / time
    const occupancy = new Occupancy(system, shift, TERMS * steps, book)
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
  }
}
