import { not, TRUE, type Edge } from '../diagram/edge'
import type { Forest, Tree } from '../diagram/forest'
import { excess } from '../failureModels/law'
import type { Chance } from '../kernel'

/** Where a variable stands: at its least or its greatest probability, or not decided yet. */
export const [LOW, HIGH, FREE] = [0, 1, 2]

/** An end for each of a tree's variables, and the chance of the goal there. */
export interface Vertex {
  ends: Uint8Array
  chance: Chance
}

/** A branch is dropped when it cannot beat the best vertex by this share of its smaller side. */
const TOLERANCE = 1e-12
/** What a pass that carries both bounds of both edges costs, in plain evaluations. */
const PASS_COST = 3

function beats(one: Chance, other: Chance): boolean {
  return excess(one, other) > TOLERANCE * Math.min(other.failure, other.success)
}

/**
 * Finds the vertex at which an edge of one module's diagram is likeliest. The bound lets every node take whichever end
 * of its variable suits it, so it is reached as soon as the nodes of each variable agree. They always do for a variable
 * of one sense; the others are branched on, the most disputed first.
 */
export class TreeSearch {
  /** The visits to nodes so far. */
  visits = 0
  /** By edge: the bound on its probability. `least` of the negated edge is 1 minus that, summed apart. */
  private readonly most: Float64Array
  private readonly least: Float64Array
  private readonly arrival: Float64Array

  /** `chances[LOW]` and `chances[HIGH]` hold, by edge, the two ends of every variable. */
  constructor(
    private readonly forest: Forest,
    private readonly chances: readonly Float64Array[],
  ) {
    const { length } = chances[LOW]
    this.most = new Float64Array(length)
    this.least = new Float64Array(length)
    this.arrival = new Float64Array(length)
    this.most[TRUE] = this.least[TRUE] = 1
  }

  /** Gives up the proof, but not the best vertex, after about `effort` evaluations of the tree. */
  likeliest(tree: Tree, goal: Edge, effort: number): Vertex & { proved: boolean } {
    const widths = tree.variables.map((variable) => excess(this.endOf(variable, HIGH), this.endOf(variable, LOW)))
    const open = Uint8Array.from(widths, (width) => (width > 0 ? FREE : LOW))
    const limit = this.visits + effort * (tree.root - tree.first + 1)
    const waiting = [open]
    let best: Vertex | undefined
    for (let ends = waiting.pop(); ends; ends = waiting.pop()) {
      if (best && this.visits > limit) return { ...best, proved: false }
      const bound = this.bound(tree, goal, ends)
      if (best && !beats(bound, best.chance)) continue
      if (!ends.includes(FREE)) {
        best = { ends, chance: bound }
        continue
      }
      const pulls = this.pulls(tree, goal, ends)
      const favoured = ends.map((end, place) => (end === FREE ? Number(pulls[HIGH][place] > pulls[LOW][place]) : end))
      let [disputed, dispute] = [0, -1]
      for (let place = 0; place < ends.length; place++) {
        const loss = Math.min(pulls[LOW][place], pulls[HIGH][place]) * widths[place]
        if (ends[place] === FREE && loss > dispute) [disputed, dispute] = [place, loss]
      }
      if (!best || dispute <= TOLERANCE * Math.min(bound.failure, bound.success)) {
        const found = { ends: favoured, chance: this.bound(tree, goal, favoured) }
        if (!best && beats(bound, found.chance)) best = this.climb(tree, goal, found, widths, limit)
        else if (!best || excess(found.chance, best.chance) > 0) best = found
        if (!beats(bound, best.chance)) continue
      }
      waiting.push(ends.with(disputed, 1 - favoured[disputed]), ends.with(disputed, favoured[disputed]))
    }
    return { ...(best as Vertex), proved: true }
  }

  /** The goal's chance at a vertex, or a bound on it while some variables are free. */
  bound({ first, root }: Tree, goal: Edge, ends: Uint8Array): Chance {
    const { most, least, chances } = this
    const { test, low, high, level } = this.forest
    for (let edge = 2 * first; edge <= 2 * root + 1; edge++) {
      const node = edge >> 1
      const up = high[node] ^ (edge & 1)
      const down = low[node] ^ (edge & 1)
      const end = ends[level[node]]
      const own = chances[end === FREE ? Number(this.gain(up, down) > 0) : end]
      const q = own[2 * test[node]]
      const p = own[2 * test[node] + 1]
      most[edge] = q * most[up] + p * most[down]
      least[edge ^ 1] = q * least[up ^ 1] + p * least[down ^ 1]
    }
    this.visits += PASS_COST * (root - first + 1)
    return { failure: most[goal], success: least[not(goal)] }
  }

  private endOf(variable: number, end: number): Chance {
    return { failure: this.chances[end][2 * variable], success: this.chances[end][2 * variable + 1] }
  }

  /** How much likelier one edge is than another, on the side that has the digits. */
  private gain(one: Edge, other: Edge): number {
    const { most, least } = this
    return most[one] + most[other] > 1 ? least[other ^ 1] - least[one ^ 1] : most[one] - most[other]
  }

  /** After `bound`: for each end and variable, the slopes of the nodes that favour that end, summed. */
  private pulls({ first, root }: Tree, goal: Edge, ends: Uint8Array): Float64Array[] {
    const { arrival, chances } = this
    const { test, low, high, level } = this.forest
    const pulls = [new Float64Array(ends.length), new Float64Array(ends.length)]
    arrival.fill(0, 2 * first, 2 * root + 2)[goal] = 1
    for (let edge = 2 * root + 1; edge >= 2 * first; edge--) {
      const reached = arrival[edge]
      if (reached === 0) continue
      const node = edge >> 1
      const up = high[node] ^ (edge & 1)
      const down = low[node] ^ (edge & 1)
      const gain = this.gain(up, down)
      const end = ends[level[node]]
      const own = chances[end === FREE ? Number(gain > 0) : end]
      pulls[Number(gain > 0)][level[node]] += reached * Math.abs(gain)
      arrival[up] += reached * own[2 * test[node]]
      arrival[down] += reached * own[2 * test[node] + 1]
    }
    this.visits += PASS_COST * (root - first + 1)
    return pulls
  }

  /** From the vertex last evaluated, follows the slopes: all variables at once while that gains, or else the steepest. */
  private climb(tree: Tree, goal: Edge, start: Vertex, widths: number[], limit: number): Vertex {
    const better = (ends: Uint8Array, than: Vertex): Vertex | undefined => {
      const chance = this.bound(tree, goal, ends)
      return beats(chance, than.chance) ? { ends, chance } : undefined
    }
    let here = start
    do {
      const { ends } = here
      const pulls = this.pulls(tree, goal, ends)
      const gains = widths.map((width, place) => width * (pulls[1 - ends[place]][place] - pulls[ends[place]][place]))
      const steepest = gains.reduce((best, gain, place) => (gain > gains[best] ? place : best), 0)
      if (gains[steepest] <= 0) break
      const leap = ends.map((end, place) => (gains[place] > 0 ? 1 - end : end))
      const next = better(leap, here) ?? better(ends.with(steepest, 1 - ends[steepest]), here)
      if (!next) break
      here = next
    } while (this.visits <= limit)
    return here
  }
}
