import { FIXED_RATE, ratesAt, type Chain } from './chain'
import type { Course } from './chainSolver'
import { edgesByState, type Lists } from './solve/graph'

export type Trends = ReadonlyMap<number, 1 | -1>

/** The proof is given up past this many comparisons of moves. */
const MOST_WORK = 1e8
const MOST_STATES = 1100

/** A transition's weight is a multiple of its `source`, an uncertain parameter; all plain rates share one source. */
interface Moves extends Lists {
  to: Int32Array
  source: Int32Array
  weight: Float64Array
}

/** "No worse than" between states: `holds[x * size + y]`. */
class Order {
  readonly holds: Uint8Array
  work = 0
  private readonly unmatched: Float64Array

  constructor(
    private readonly moves: Moves,
    readonly size: number,
    reward: ArrayLike<number>,
  ) {
    this.holds = new Uint8Array(size * size)
    for (let x = 0; x < size; x++)
      for (let y = 0; y < size; y++) this.holds[x * size + y] = Number(reward[x] >= reward[y])
    this.unmatched = new Float64Array(moves.weight.length)
  }

  /** Drops every pair that some move could put out of order; says whether any was dropped. */
  refine(backwards: boolean): boolean {
    const { holds, size } = this
    let dropped = false
    for (let turn = 0; turn < holds.length; turn++) {
      const pair = backwards ? holds.length - 1 - turn : turn
      if (!holds[pair]) continue
      const [x, y] = [Math.floor(pair / size), pair % size]
      if (x === y || this.canCouple(x, y)) continue
      holds[pair] = 0
      dropped = true
    }
    this.work += holds.length
    return dropped
  }

  /** Whether copies of the chain in x and y can move so as to stay in order, whatever the parameters' values. */
  private canCouple(x: number, y: number): boolean {
    const { start, items, weight } = this.moves
    for (let at = start[x]; at < start[x + 1]; at++) this.unmatched[items[at]] = weight[items[at]]
    for (let at = start[y]; at < start[y + 1]; at++) this.unmatched[items[at]] = weight[items[at]]
    return this.matches(x, y, this.size, 1) && this.matches(y, x, 1, this.size)
  }

  /** Each move of `own` that is unsafe alone must be made together with one of `other`. Strides say which is better. */
  private matches(own: number, other: number, ownStride: number, otherStride: number): boolean {
    const { start, items, to, source } = this.moves
    const { holds, unmatched } = this
    for (let at = start[own]; at < start[own + 1]; at++) {
      const move = items[at]
      this.work += 2
      if (holds[to[move] * ownStride + other * otherStride]) continue
      for (let twinAt = start[other]; twinAt < start[other + 1] && unmatched[move] > 0; twinAt++) {
        const twin = items[twinAt]
        this.work++
        if (source[twin] !== source[move] || !holds[to[move] * ownStride + to[twin] * otherStride]) continue
        const shared = Math.min(unmatched[move], unmatched[twin])
        unmatched[move] -= shared
        unmatched[twin] -= shared
      }
      if (unmatched[move] > 0) return false
    }
    return true
  }
}

function movesOf(chain: Chain, course: Course, point: Float64Array): Moves {
  const uncertain = new Set(chain.uncertainRates)
  const source = chain.parameter.map((index) => (uncertain.has(index) ? index : FIXED_RATE))
  const weight = ratesAt(chain, point).map((rate, edge) => (source[edge] === FIXED_RATE ? rate : chain.factor[edge]))
  const keep = (edge: number): boolean =>
    weight[edge] > 0 && (course === 'repaired' || chain.up[chain.from[edge]] === 1)
  return { ...edgesByState(chain, keep), to: chain.to, source, weight }
}

/**
 * The rate parameters in which an expected reward is proved monotone, at every time and for all values.
 *
 * It finds an order on the states that a coupling preserves, so that a better start earns no less at any time. A
 * parameter whose transitions all lead to better states then raises the reward, since the derivative is
 * ∫ Σ pᵢ(s)·(vⱼ − vᵢ)(t − s) ds. `point` supplies the plain rates.
 */
export function provedTrends(chain: Chain, course: Course, reward: ArrayLike<number>, point: Float64Array): Trends {
  const trends = new Map<number, 1 | -1>()
  const size = chain.ids.length
  if (chain.uncertainRates.length === 0 || size > MOST_STATES) return trends
  const moves = movesOf(chain, course, point)
  const order = new Order(moves, size, reward)
  for (let pass = 0; order.refine(pass % 2 === 1); pass++) if (order.work > MOST_WORK) return trends

  const [mayRaise, mayLower] = [new Set<number>(), new Set<number>()]
  for (const edge of moves.items) {
    const [from, to] = [chain.from[edge], chain.to[edge]]
    const [rising, falling] = chain.isDuration[edge] ? [mayLower, mayRaise] : [mayRaise, mayLower]
    if (!order.holds[from * size + to]) rising.add(moves.source[edge])
    if (!order.holds[to * size + from]) falling.add(moves.source[edge])
  }
  for (const index of chain.uncertainRates) {
    if (!mayRaise.has(index)) trends.set(index, -1)
    else if (!mayLower.has(index)) trends.set(index, 1)
  }
  return trends
}
