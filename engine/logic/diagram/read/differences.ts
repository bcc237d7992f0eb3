import { type Edge, nodeOf, not, signOf, TRUE } from '../edge'
import type { Forest } from '../forest'

/** A difference is trusted when it is at least this share of its operands: it then keeps about ten digits. */
export const TRUSTED_SHARE = 1e-5

/** Past this many pairs, differences are taken as they come. */
const GREATEST_PAIR_COUNT = 1_000_000

/** P(f) − P(g), on the side where the operands are smaller. */
export function plainDifference(f: Edge, g: Edge, chances: Float64Array): number {
  return chances[f] + chances[g] <= 1 ? chances[f] - chances[g] : chances[not(g)] - chances[not(f)]
}

/** The size of the operands of `plainDifference`, to which its rounding error is proportional. */
export function operandSize(f: Edge, g: Edge, chances: Float64Array): number {
  return Math.min(chances[f] + chances[g], chances[not(f)] + chances[not(g)])
}

/** P(f) − P(g) for nearly equal functions of one tree: both are expanded together, so what they share cancels exactly. */
export class Differences {
  private readonly known = new Map<number, number>()

  constructor(
    private readonly forest: Forest,
    private readonly chances: Float64Array,
  ) {}

  between(first: Edge, second: Edge): number {
    const { chances, forest } = this
    const pending = [first, second]
    for (;;) {
      const g = pending[pending.length - 1]
      const f = pending[pending.length - 2]
      const settled = this.lookUp(f, g)
      if (settled !== undefined) {
        pending.length -= 2
        if (pending.length === 0) return settled
        continue
      }
      const upper = forest.level[nodeOf(f)] <= forest.level[nodeOf(g)] ? f : g
      const test = forest.test[nodeOf(f <= TRUE ? g : g <= TRUE ? f : upper)]
      const fHigh = this.cofactor(f, test, forest.high)
      const gHigh = this.cofactor(g, test, forest.high)
      const fLow = this.cofactor(f, test, forest.low)
      const gLow = this.cofactor(g, test, forest.low)
      const high = this.lookUp(fHigh, gHigh)
      const low = this.lookUp(fLow, gLow)
      if (high === undefined) pending.push(fHigh, gHigh)
      else if (low === undefined) pending.push(fLow, gLow)
      else this.known.set(f * chances.length + g, chances[2 * test] * high + chances[2 * test + 1] * low)
    }
  }

  private cofactor(edge: Edge, test: number, children: Int32Array): Edge {
    return this.forest.test[nodeOf(edge)] === test ? children[nodeOf(edge)] ^ signOf(edge) : edge
  }

  private lookUp(f: Edge, g: Edge): number | undefined {
    if (f === g) return 0
    const { chances, known } = this
    const plain = plainDifference(f, g, chances)
    const doubtful = Math.abs(plain) < TRUSTED_SHARE * operandSize(f, g, chances)
    if (!doubtful) return plain
    return known.get(f * chances.length + g) ?? (known.size < GREATEST_PAIR_COUNT ? undefined : plain)
  }
}
