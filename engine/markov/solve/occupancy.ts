import { Elimination, type Block } from './elimination'
import type { Graph } from './graph'
import { inflowsOf, Relaxation } from './relaxation'
import { NEGLIGIBLE, scale, TooHard, total, WORK_LIMIT, type System } from './system'

/** What earlier solves on a graph learnt of a block, so that a failed attempt is not repeated. */
interface Lessons {
  /** Elimination is known to take more work than this. */
  eliminationExceeds: number
  relaxationFails: boolean
  inflows?: ReturnType<typeof inflowsOf>
}

export type LessonBook = WeakMap<Graph, Map<number, Lessons>>

/** About how many products with Q one solve by relaxation costs. */
const SWEEPS_A_SOLVE = 40
/** Each block waits for a division in the one before. */
const WORK_A_BLOCK = 12
const MOST_SWEEPS = 40_000
const ALWAYS_ELIMINATE = 1e5
/** A failed elimination is tried again only with this many times the budget. */
const WORTH_A_RETRY = 3
const ELIMINATION_LIMIT = WORK_LIMIT / 4

/**
 * Solves with σ − Q block by block, in the order that probability flows: by elimination where the factors stay
 * small for the number of `solves` to come, and by relaxation elsewhere. Either takes over if the other fails.
 * Entries below `floor` need not keep all their digits.
 */
export class Occupancy {
  /** No solve so far has come from relaxation, so rounding is the only error. */
  isDirect = true
  private readonly leak: Float64Array
  private readonly solvers = new Map<number, Elimination | Relaxation>()
  private readonly lessons: Map<number, Lessons>

  constructor(
    private readonly system: System,
    shift: number,
    private readonly solves: number,
    book: LessonBook,
    private readonly floor?: number,
  ) {
    const { graph, rates } = system
    const { size, blockStart, arcStart, target } = graph
    this.lessons = book.get(graph) ?? new Map()
    book.set(graph, this.lessons)
    this.leak = new Float64Array(size).fill(shift)
    for (let node = 0, block = 0; node < size; node++) {
      if (node === blockStart[block + 1]) block++
      for (let arc = arcStart[node]; arc < arcStart[node + 1]; arc++) {
        if (target[arc] >= blockStart[block + 1]) this.leak[node] += rates[arc]
      }
    }
  }

  /** Whether `earnings` is at hand, given the solves so far. */
  get isFactorised(): boolean {
    return [...this.solvers.values()].every((solver) => solver instanceof Elimination)
  }

  isClosed(block: number): boolean {
    const { blockStart } = this.system.graph
    return total(this.leak, blockStart[block], blockStart[block + 1]) === 0
  }

  /**
   * Turns inflows, in place, into the time x spent in each state: x(σ − Q) = inflow. A closed block, where that time
   * is endless, gets its limiting probabilities instead.
   */
  spread(vector: Float64Array, guess?: Float64Array): void {
    const { graph, rates, meter } = this.system
    const { blockStart, arcStart, target } = graph
    for (let block = 0; block + 1 < blockStart.length; block++) {
      const first = blockStart[block]
      const end = blockStart[block + 1]
      if (end - first > 1) this.spreadInside(block, vector, guess)
      else if (this.leak[first] > 0) vector[first] = vector[first] < NEGLIGIBLE ? 0 : vector[first] / this.leak[first]
      if (end === graph.size) break
      for (let node = first; node < end; node++) {
        for (let arc = arcStart[node], stop = arcStart[node + 1]; arc < stop; arc++) {
          if (target[arc] >= end) vector[target[arc]] += vector[node] * rates[arc]
        }
      }
    }
    meter.work += graph.size + target.length + WORK_A_BLOCK * blockStart.length
  }

  /** Turns reward rates, in place, into the discounted reward v from each state on: (σ − Q)v = reward. */
  earnings(vector: Float64Array): void {
    const { graph, rates, meter } = this.system
    const { blockStart, arcStart, target } = graph
    for (let block = blockStart.length - 2; block >= 0; block--) {
      const first = blockStart[block]
      const end = blockStart[block + 1]
      for (let node = first; node < end; node++) {
        for (let arc = arcStart[node]; arc < arcStart[node + 1]; arc++) {
          if (target[arc] >= end) vector[node] += rates[arc] * vector[target[arc]]
        }
      }
      const solver = this.solvers.get(block)
      if (solver instanceof Elimination) {
        solver.earnings(vector)
        meter.work += solver.solveWork
      } else vector[first] /= this.leak[first]
    }
    meter.work += graph.size + target.length
  }

  private spreadInside(block: number, vector: Float64Array, guess: Float64Array | undefined): void {
    const { first, end } = this.blockAt(block)
    const closed = this.isClosed(block)
    // A closed block that is reached at all keeps a share, even if the way there underflows.
    const mass = closed ? Math.max(total(vector, first, end), NEGLIGIBLE) : 1
    let solver = this.solvers.get(block) ?? this.chooseSolver(block)
    const budget = Math.min(MOST_SWEEPS * this.sweepWork(block), ELIMINATION_LIMIT)
    if (solver instanceof Relaxation && !solver.solve(vector, closed, guess, budget)) {
      this.lessonsOf(block).relaxationFails = true
      solver = this.chooseSolver(block)
    }
    if (solver instanceof Elimination) {
      if (closed) solver.stationary(vector)
      else solver.occupancy(vector)
      this.system.meter.work += solver.solveWork
    } else this.isDirect = false
    if (closed) scale(vector, mass, first, end)
  }

  private chooseSolver(block: number): Elimination | Relaxation {
    const lessons = this.lessonsOf(block)
    const nodes = this.blockAt(block)
    // Solves after the first start from a good guess, and dense factors cost much to apply, so the gain grows slowly.
    const worthwhile = ALWAYS_ELIMINATE + SWEEPS_A_SOLVE * Math.sqrt(this.solves) * this.sweepWork(block)
    const budget = lessons.relaxationFails ? ELIMINATION_LIMIT : worthwhile
    let solver: Elimination | Relaxation | undefined
    if (budget > lessons.eliminationExceeds * (lessons.relaxationFails ? 1 : WORTH_A_RETRY)) {
      solver = Elimination.of(this.system, nodes, budget)
      if (!solver) lessons.eliminationExceeds = budget
    }
    if (!solver) {
      if (lessons.relaxationFails) throw new TooHard()
      lessons.inflows ??= inflowsOf(this.system.graph, nodes)
      solver = new Relaxation(this.system, nodes, lessons.inflows, this.floor)
    }
    this.solvers.set(block, solver)
    return solver
  }

  private blockAt(block: number): Block {
    const { blockStart } = this.system.graph
    return { first: blockStart[block], end: blockStart[block + 1], leak: this.leak }
  }

  private sweepWork(block: number): number {
    const { first, end } = this.blockAt(block)
    const { arcStart } = this.system.graph
    return end - first + arcStart[end] - arcStart[first]
  }

  private lessonsOf(block: number): Lessons {
    const lessons = this.lessons.get(block) ?? { eliminationExceeds: 0, relaxationFails: false }
    this.lessons.set(block, lessons)
    return lessons
  }
}
