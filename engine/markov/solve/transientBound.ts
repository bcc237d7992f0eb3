import { Occupancy, type LessonBook } from './occupancy'
import { laguerreValues } from './series'
import { subchainOf } from './subchain'
import { addTo, exitRates, netFlow, norm, scale, total, type System } from './system'
import { byUniformisation } from './uniformisation'

/** K and τ = σh of a step. More terms would magnify rounding, which grows as 2ᴷ. */
const TERMS = 12
const SHIFT_PER_STEP = 6
/** What the series of one step may add to the bound. */
const STEP_TOLERANCE = 1e-8
/** About how much probability may pass through the states that are left out. */
const LEFT_OUT = 3e-8
/** Until this many jumps, uniformisation is cheaper than steps short enough. */
const FIRST_JUMPS = 400
const MOST_GROWTH = 10
/** The Lₖ are orthonormal with the weight e⁻ˢ, so by Cauchy–Schwarz a sum of n has ∫₀^τ |ΣLₖ| ≤ √n × this. */
const LAGUERRE_AREA = Math.sqrt(Math.expm1(SHIFT_PER_STEP))

/** A step's end, and the two parts of the bound on its error. */
interface Step {
  end: Float64Array
  truncation: number
  residual: number
}

/**
 * With R = σ(σ − Q)⁻¹, let v₀ = x, yₖ ≈ vₖR and vₖ₊₁ = vₖ − yₖ. The solves leave residuals rₖ = σvₖ₊₁ + yₖQ.
 * Since Lₖ′ = −(L₀ + … + Lₖ₋₁), the curve u(s) = Σ Lₖ(σs) yₖ over k < K has
 *
 *     u(0) = x − v_K,    u′ − uQ = σ v_K Σ Lₖ(σs) − Σ Lₖ(σs) rₖ.
 *
 * e^(Qs) lengthens no vector in the 1-norm, so the error at h is at most that at 0 plus the integral of this defect:
 *
 *     ‖u(h) − x e^(Qh)‖ ≤ (1 + A√K) ‖v_K‖ + A Σ ‖rₖ‖ / σ,    A = LAGUERRE_AREA.
 */
function boundedStep(system: System, start: Float64Array, length: number, book: LessonBook): Step {
  const shift = SHIFT_PER_STEP / length
  const occupancy = new Occupancy(system, shift, TERMS, book, 1 / start.length)
  // The solvers take no negative entry, so yₖ = xR(I − R)ᵏ comes from the powers of R by differences,
  // which leave the odd ones with the wrong sign.
  const terms: Float64Array[] = []
  while (terms.length < TERMS) {
    const before = terms.at(-1) ?? start
    const power = before.slice()
    scale(power, shift)
    occupancy.spread(power, before)
    terms.push(power)
  }
  for (let k = 1; k < TERMS; k++) {
    for (let at = TERMS - 1; at >= k; at--) addTo(terms[at], -1, terms[at - 1])
  }
  system.meter.work += (TERMS ** 2 * start.length) / 2
  const [end, rest] = [new Float64Array(start.length), start.slice()]
  let residual = 0
  laguerreValues(TERMS, 0, SHIFT_PER_STEP).forEach((weight, k) => {
    if (k % 2 === 1) scale(terms[k], -1)
    addTo(end, weight, terms[k])
    addTo(rest, -1, terms[k])
    // The residual of an elimination is rounding alone.
    if (occupancy.isDirect) return
    const defect = netFlow(system, terms[k])
    addTo(defect, shift, rest)
    residual += (LAGUERRE_AREA * norm(defect)) / shift
  })
  // No true probability is negative, so this moves none away from the truth.
  return {
    end: end.map((mass) => Math.max(mass, 0)),
    truncation: (1 + LAGUERRE_AREA * Math.sqrt(TERMS)) * norm(rest),
    residual,
  }
}

/**
 * Uniformisation, then steps that grow as the chain settles. Their bounds add up. A step passes
 * if its series errs no more than its solves do, since a shorter one would then gain nothing.
 */
function boundedRun(
  system: System,
  start: Float64Array,
  time: number,
  workLimit: number,
): { end: Float64Array; bound: number } | undefined {
  const book: LessonBook = new WeakMap()
  const pace = exitRates(system).reduce((most, exit) => Math.max(most, exit), 1 / time)
  let now = Math.min(time, FIRST_JUMPS / pace)
  let { end, error: bound } = byUniformisation(system, start, pace, now)
  let length = now / 2
  while (now < time) {
    if (!(system.meter.work <= workLimit && length > 0)) return undefined
    const isLast = length >= time - now
    if (isLast) length = time - now
    const step = boundedStep(system, end, length, book)
    const excess = step.truncation / Math.max(STEP_TOLERANCE, step.residual)
    if (excess <= 1) {
      end = step.end
      bound += step.truncation + step.residual
      now = isLast ? time : now + length
    }
    length *= excess <= 1 ? Math.min(MOST_GROWTH, Math.max(1.1, excess ** (-2 / TERMS))) : 0.6
  }
  return { end, bound }
}

/** Leaves out the states that are entered least often. A poor choice would only loosen the bound. */
function likelyNodes(system: System, start: Float64Array, time: number): Uint8Array {
  const stay = start.slice()
  new Occupancy(system, 1 / time, 1, new WeakMap(), time / start.length).spread(stay)
  const entries = exitRates(system).map((exit, node) => stay[node] * (exit + 1 / time))
  let sum = 0
  const least = entries.toSorted().find((count) => (sum += count) > LEFT_OUT) ?? 0
  return Uint8Array.from(entries, (count, node) => Number(count >= least || start[node] > 0))
}

/**
 * A bound on ‖found − start·e^(Qt)‖₁, rounding aside, whatever method gave `found`; Infinity if that would take more
 * than `budget` work. It is the distance to a second solution whose own error is bounded.
 *
 * That one needs no digits of rare states, so it is solved on the likely ones, with a sink for the rest. The whole
 * chain has at least the subchain's probability in every state, and in all it has just the sink's more.
 */
export function transientBound(
  system: System,
  start: Float64Array,
  time: number,
  found: Float64Array,
  budget: number,
): number {
  if (total(start) === 0) return norm(found)
  const workLimit = system.meter.work + budget
  const likely = subchainOf(system, likelyNodes(system, start, time))
  const run = boundedRun(likely.system, likely.narrow(start), time, workLimit)
  if (!run) return Infinity
  const gap = likely.widen(run.end)
  addTo(gap, -1, found)
  return norm(gap) + run.bound + run.end[likely.sink]
}
