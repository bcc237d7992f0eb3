import type { Side } from '../../bounds/extreme'
import { edgeTo, nodeOf, not, signOf, TRUE, type Edge } from '../diagram/edge'
import type { Forest, Tree } from '../diagram/forest'
import { excess } from '../failureModels/law'
import type { EventChances } from '../kernel'
import { HIGH, LOW, Relaxation } from './relaxation'
import { climb, likeliest, type Vertex } from './treeSearch'

const ENDS = [LOW, HIGH]
/** The visits to nodes that even the smallest module may spend on its proof. */
const LEAST_VISITS = 20_000
const FEW_PASSES = 100
/** What setting up one variable costs, in visits to nodes. */
const VARIABLE_COST = 50

/**
 * The extremes of the top while each event ranges freely between two chances. The top is linear in each event and in
 * each module, so every module is solved on its own and then stands in the one above as a variable with two ends.
 */
export class VertexSearch {
  /** The visits to nodes so far. */
  visits = 0
  /** By end and edge, for events and the roots of modules. */
  private readonly chances: Float64Array[]
  private readonly relaxations = new Map<Edge, Relaxation>()
  /** By goal: the best vertex of a proof that had too few passes to be worth trying again. */
  private readonly givenUp = new Map<Edge, Uint8Array>()

  constructor(private readonly forest: Forest) {
    this.chances = ENDS.map(() => new Float64Array(edgeTo(forest.test.length)).fill(1, TRUE, TRUE + 1))
  }

  /** For each event 1 if it stands at its high end. A proof may take about `effort` evaluations of the diagram. */
  extreme(events: Record<Side, EventChances>, side: Side, effort: number): { atHigh: Uint8Array; proved: boolean } {
    const { trees, top, eventCount, test } = this.forest
    const topEnd = (side === 'high' ? HIGH : LOW) ^ signOf(top)
    for (const [end, { failure, success }] of [events.low, events.high].entries()) {
      for (let event = 0; event < eventCount; event++) {
        this.chances[end][edgeTo(event + 1)] = failure[event]
        this.chances[end][not(edgeTo(event + 1))] = success[event]
      }
    }
    const wanted = this.endsWanted(topEnd)
    // By end and variable: the end that it takes when its module stands at that one.
    const taken = ENDS.map((end) => new Uint8Array(test.length).fill(end))
    let proved = true
    for (const tree of trees) {
      for (const end of ENDS) {
        if ((wanted[tree.root] & (1 << end)) === 0) continue
        if (tree.monotone) this.evaluate(tree, this.chances[end])
        else {
          const found = this.solve(tree, end, effort)
          proved &&= found.proved
          tree.variables.forEach((variable, place) => (taken[end][variable] = found.ends[place]))
        }
      }
    }
    const chosen = new Uint8Array(test.length)
    chosen[nodeOf(top)] = topEnd
    for (const { root, variables } of trees.toReversed()) {
      for (const variable of variables) chosen[variable] = taken[chosen[root]][variable]
    }
    return { atHigh: chosen.subarray(1, eventCount + 1), proved }
  }

  /** By node, a bit for each end that is needed. A monotone module needs only the same end of its variables. */
  private endsWanted(topEnd: number): Uint8Array {
    const { trees, top, test } = this.forest
    const wanted = new Uint8Array(test.length)
    wanted[nodeOf(top)] = 1 << topEnd
    for (const { root, variables, monotone } of trees.toReversed()) {
      if (wanted[root] === 0) continue
      for (const variable of variables) wanted[variable] = monotone ? wanted[root] : (1 << LOW) | (1 << HIGH)
    }
    return wanted
  }

  private evaluate({ first, root }: Tree, chances: Float64Array): void {
    const { test, low, high } = this.forest
    for (let edge = edgeTo(first); edge <= not(edgeTo(root)); edge++) {
      const node = nodeOf(edge)
      const variable = edgeTo(test[node])
      chances[edge] =
        chances[variable] * chances[high[node] ^ signOf(edge)] +
        chances[not(variable)] * chances[low[node] ^ signOf(edge)]
    }
    this.visits += root - first + 1
  }

  /** The least probability of a root is the greatest of its negation. */
  private solve(tree: Tree, end: number, effort: number): Vertex & { proved: boolean } {
    const goal = end === HIGH ? edgeTo(tree.root) : not(edgeTo(tree.root))
    const relaxation = this.relaxations.get(goal) ?? new Relaxation(this.forest, tree, goal)
    this.relaxations.set(goal, relaxation)
    const widths = tree.variables.map((variable, place) => {
      const [low, high] = this.chances.map((ends) => ({ failure: ends[2 * variable], success: ends[2 * variable + 1] }))
      relaxation.chances.set([low.failure, low.success, high.failure, high.success], 4 * place)
      return excess(high, low)
    })
    const before = relaxation.passes
    const passes = Math.max(effort * (tree.root - tree.first + 1), LEAST_VISITS) / relaxation.cost
    const start = widths.some((width) => width > 0) ? this.givenUp.get(goal) : undefined
    const found = start
      ? { ...climb(relaxation, widths, start, passes), proved: false }
      : likeliest(relaxation, widths, passes)
    if (!found.proved && passes < FEW_PASSES) this.givenUp.set(goal, found.ends)
    this.visits += (relaxation.passes - before) * relaxation.cost + VARIABLE_COST * widths.length
    this.chances[end][goal] = found.chance.failure
    this.chances[end][not(goal)] = found.chance.success
    return found
  }
}
