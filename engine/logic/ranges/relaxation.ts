import { FALSE, nodeOf, signOf, TRUE, type Edge } from '../diagram/edge'
import type { Forest, Tree } from '../diagram/forest'
import type { Chance } from '../kernel'

/** Where a variable stands: at its least or its greatest probability, or not decided yet. */
export const [LOW, HIGH, FREE] = [0, 1, 2]

/** A step's record holds its variable's place and the steps for its two outcomes. Steps 0 and 1 are the constants. */
const [PLACE, IF_TRUE, IF_FALSE, STRIDE] = [0, 1, 2, 3]
const FIRST_STEP = 2
/** What a step of a pass costs, in visits to nodes. */
const STEP_COST = 2

/** The edges that can be reached from the goal, as steps without negation, each after its outcomes. */
function stepsOf({ low, high, level }: Forest, { first, root }: Tree, goal: Edge): Int32Array {
  const offset = 2 * first
  const stepOf = new Int32Array(2 * (root + 1) - offset)
  const outcome = (edges: Int32Array, edge: Edge): Edge => edges[nodeOf(edge)] ^ signOf(edge)
  stepOf[goal - offset] = 1
  let count = FIRST_STEP
  for (let edge = goal; edge >= offset; edge--) {
    if (stepOf[edge - offset] === 0) continue
    count++
    if (outcome(high, edge) > TRUE) stepOf[outcome(high, edge) - offset] = 1
    if (outcome(low, edge) > TRUE) stepOf[outcome(low, edge) - offset] = 1
  }
  const steps = new Int32Array(count * STRIDE)
  const numberOf = (edge: Edge): number => (edge <= TRUE ? edge : stepOf[edge - offset])
  for (let edge = offset, step = FIRST_STEP; edge <= goal; edge++) {
    if (stepOf[edge - offset] === 0) continue
    steps[step * STRIDE + PLACE] = level[nodeOf(edge)]
    steps[step * STRIDE + IF_TRUE] = numberOf(outcome(high, edge))
    steps[step * STRIDE + IF_FALSE] = numberOf(outcome(low, edge))
    stepOf[edge - offset] = step++
  }
  return steps
}

/** How much likelier one step is to be true than another, on the side that has the digits. */
function gain(values: Float64Array, one: number, other: number): number {
  return values[2 * one] + values[2 * other] > 1
    ? values[2 * other + 1] - values[2 * one + 1]
    : values[2 * one] - values[2 * other]
}

/**
 * Bounds the probability of one edge of a module's diagram, by letting every node take whichever end of its variable
 * suits it. The bound is reached when the nodes of each variable agree, as they always do for a variable of one sense.
 */
export class Relaxation {
  /** For each variable and end: its probabilities of being true and of being false. */
  readonly chances: Float64Array
  /** What one pass costs, in visits to nodes. */
  readonly cost: number
  passes = 0
  private readonly steps: Int32Array
  /** For each step: the bound on its being true, and 1 minus that, summed apart. */
  private readonly values: Float64Array
  private arrival?: Float64Array

  constructor(forest: Forest, tree: Tree, goal: Edge) {
    this.steps = stepsOf(forest, tree, goal)
    this.cost = (STEP_COST * this.steps.length) / STRIDE
    this.chances = new Float64Array(4 * tree.variables.length)
    this.values = new Float64Array((2 * this.steps.length) / STRIDE)
    this.values[2 * FALSE + 1] = this.values[2 * TRUE] = 1
  }

  /** The goal's chance at a vertex, or a bound on it while some variables are free. */
  bound(ends: Uint8Array): Chance {
    const { steps, values, chances } = this
    for (let step = FIRST_STEP, at = step * STRIDE; at < steps.length; step++, at += STRIDE) {
      const place = steps[at + PLACE]
      const up = steps[at + IF_TRUE]
      const down = steps[at + IF_FALSE]
      const end = ends[place] !== FREE ? ends[place] : gain(values, up, down) > 0 ? HIGH : LOW
      const q = chances[4 * place + 2 * end]
      const p = chances[4 * place + 2 * end + 1]
      values[2 * step] = q * values[2 * up] + p * values[2 * down]
      values[2 * step + 1] = q * values[2 * up + 1] + p * values[2 * down + 1]
    }
    this.passes++
    return { failure: values[values.length - 2], success: values[values.length - 1] }
  }

  /** After `bound`: for each variable and end, the slopes of the nodes that favour that end, summed. */
  pulls(ends: Uint8Array): (place: number, end: number) => number {
    const { steps, values, chances } = this
    const arrival = (this.arrival ??= new Float64Array(steps.length / STRIDE))
    const pulls = new Float64Array(2 * ends.length)
    const last = steps.length / STRIDE - 1
    arrival.fill(0)[last] = 1
    for (let step = last, at = step * STRIDE; step >= FIRST_STEP; step--, at -= STRIDE) {
      const place = steps[at + PLACE]
      const up = steps[at + IF_TRUE]
      const down = steps[at + IF_FALSE]
      const slope = gain(values, up, down)
      const favoured = slope > 0 ? HIGH : LOW
      const end = ends[place] !== FREE ? ends[place] : favoured
      pulls[2 * place + favoured] += arrival[step] * Math.abs(slope)
      arrival[up] += arrival[step] * chances[4 * place + 2 * end]
      arrival[down] += arrival[step] * chances[4 * place + 2 * end + 1]
    }
    this.passes++
    return (place, end) => pulls[2 * place + end]
  }
}
