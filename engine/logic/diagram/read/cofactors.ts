import type { Cofactors } from '../../kernel'
import { type Edge, edgeTo, nodeOf, not, signOf, TRUE } from '../edge'
import { type Forest, greatestDepth, type Tree } from '../forest'
import { Differences, operandSize, plainDifference, TRUSTED_SHARE } from './differences'
import { chanceOf } from './probability'
import { RangeSums } from './rangeSums'

/**
 * P₁, P₀ and Birnbaum of every event, in one pass down each tree.
 *
 * Every path through a tree either tests a variable or skips its level. So P₁ is the sum over that level's nodes of
 * P(reaching the node) · P(top | its high edge), plus what flows along the edges that skip the level; P₀ likewise.
 * A module's own P₁ and P₀ are then what its true and false ends are worth to the top.
 */
class CofactorPass {
  /** By node, for events and the roots of trees. */
  readonly failed: Float64Array
  readonly working: Float64Array
  readonly birnbaum: Float64Array
  /** By node: the size of all that was subtracted for its Birnbaum. */
  private readonly subtracted: Float64Array
  private readonly isTested: Uint8Array
  /** By edge: the probability of arriving by it from its tree's root. */
  private readonly arrival: Float64Array
  private readonly skipping: RangeSums
  private readonly differences: Differences

  constructor(
    private readonly forest: Forest,
    private readonly chances: Float64Array,
  ) {
    const nodeCount = forest.test.length
    this.failed = new Float64Array(nodeCount)
    this.working = new Float64Array(nodeCount)
    this.birnbaum = new Float64Array(nodeCount)
    this.subtracted = new Float64Array(nodeCount)
    this.isTested = new Uint8Array(nodeCount)
    this.arrival = new Float64Array(chances.length)
    this.skipping = new RangeSums(greatestDepth(forest))
    this.differences = new Differences(forest, chances)
  }

  run(): void {
    const { forest, failed, working, birnbaum, isTested } = this
    const top = nodeOf(forest.top)
    isTested[top] = 1
    working[top] = signOf(forest.top)
    failed[top] = 1 - working[top]
    birnbaum[top] = failed[top] - working[top]
    for (let index = forest.trees.length - 1; index >= 0; index--) {
      const tree = forest.trees[index]
      if (!isTested[tree.root]) continue
      this.descend(tree)
      this.sharpenBirnbaum(tree)
    }
    const { failure } = chanceOf(forest.top, this.chances)
    for (let node = 1; node <= forest.eventCount; node++) {
      failed[node] = isTested[node] ? Math.min(failed[node], 1) : failure
      working[node] = isTested[node] ? Math.min(working[node], 1) : failure
    }
  }

  private descend({ first, root, variables }: Tree): void {
    const { chances, failed, working, birnbaum, subtracted, arrival, skipping, isTested } = this
    const { test, low, high, level } = this.forest
    const ifTrue = failed[root]
    const ifFalse = working[root]
    const lastSkipped = (edge: Edge): number => (edge <= TRUE ? variables.length : level[nodeOf(edge)]) - 1
    skipping.reset(variables.length)
    skipping.add(0, level[root] - 1, chances[edgeTo(root)] * ifTrue + chances[not(edgeTo(root))] * ifFalse)
    arrival[edgeTo(root)] = 1

    for (let node = root; node >= first; node--) {
      const variable = test[node]
      const q = chances[2 * variable]
      const p = chances[2 * variable + 1]
      const plain = arrival[2 * node]
      const negated = arrival[2 * node + 1]
      const up = high[node]
      const down = low[node]
      const trueWorth = plain * ifTrue + negated * ifFalse
      const falseWorth = plain * ifFalse + negated * ifTrue
      const viaHigh = chances[up] * trueWorth + chances[not(up)] * falseWorth
      const viaLow = chances[down] * trueWorth + chances[not(down)] * falseWorth
      isTested[variable] = 1
      failed[variable] += viaHigh
      working[variable] += viaLow
      birnbaum[variable] += (plain - negated) * plainDifference(up, down, chances)
      subtracted[variable] += (plain + negated) * operandSize(up, down, chances)
      skipping.add(level[node] + 1, lastSkipped(up), q * viaHigh)
      skipping.add(level[node] + 1, lastSkipped(down), p * viaLow)
      arrival[up] += q * plain
      arrival[not(up)] += q * negated
      arrival[down] += p * plain
      arrival[not(down)] += p * negated
    }

    const skipped = skipping.totals()
    for (let place = 0; place < variables.length; place++) {
      failed[variables[place]] += skipped[place]
      working[variables[place]] += skipped[place]
    }
  }

  /** Sums again, with care, where cancellation took too many digits; then applies the chain rule through the module. */
  private sharpenBirnbaum({ first, root, variables }: Tree): void {
    const { birnbaum, subtracted, arrival } = this
    const { test, low, high } = this.forest
    const doubtful = variables.filter((variable) => Math.abs(birnbaum[variable]) < TRUSTED_SHARE * subtracted[variable])
    if (doubtful.length > 0) {
      const again = new Set(doubtful)
      for (const variable of doubtful) birnbaum[variable] = 0
      for (let node = first; node <= root; node++) {
        const weight = arrival[2 * node] - arrival[2 * node + 1]
        if (weight === 0 || !again.has(test[node])) continue
        birnbaum[test[node]] += weight * this.differences.between(high[node], low[node])
      }
    }
    // Adding 0 turns −0 into 0.
    for (const variable of variables) birnbaum[variable] = birnbaum[variable] * birnbaum[root] + 0
  }
}

/** `chances` holds the evaluated forest. */
export function cofactorsOf(forest: Forest, chances: Float64Array): Cofactors {
  const pass = new CofactorPass(forest, chances)
  pass.run()
  const ofEvents = (byNode: Float64Array): Float64Array => byNode.slice(1, forest.eventCount + 1)
  return { failed: ofEvents(pass.failed), working: ofEvents(pass.working), birnbaum: ofEvents(pass.birnbaum) }
}
