import { Aggregation } from './aggregation'
import type { Block } from './elimination'
import { breadthFirst, gather, groupByKey, type Graph, type Lists } from './graph'
import { NEGLIGIBLE, scale, total, type System } from './system'

/** A block's own arcs by their target, in the order that a sweep takes the targets. Nodes count from the block's first. */
interface Sweep {
  nodes: Int32Array
  start: Int32Array
  source: Int32Array
  arcs: Int32Array
}

/**
 * A sweep carries probability along a whole path if it takes that path's states in order. So one goes out from the
 * start, as failures do, and one comes home from the states with the longest way back, as repairs do.
 */
type Inflows = [outward: Sweep, homeward: Sweep]

const OUTWARD = 0
const HOMEWARD = 1
/** The relative error at which every state must have settled. */
const TOLERANCE = 1e-13
/** Below this a change is rounding, and its trend means nothing. */
const NOISE = 2e-14
/** States this rare need not settle: their neighbours are dropped as negligible. */
const TOO_RARE = 1e-250
/** The speed of convergence is judged over this many sweeps. */
const WINDOW = 20
/** Sweeps that gain less than this factor over a window are helped by aggregation. */
const SLOW = 1e3

export function inflowsOf({ arcStart, target }: Graph, { first, end }: Block): Inflows {
  const firstArc = arcStart[first]
  const sourceOf = new Int32Array(arcStart[end] - firstArc)
  for (let node = first; node < end; node++) {
    sourceOf.fill(node - first, arcStart[node] - firstArc, arcStart[node + 1] - firstArc)
  }
  const listed = (nodes: Int32Array): Lists => {
    const turnOf = new Int32Array(nodes.length)
    nodes.forEach((node, turn) => (turnOf[node] = turn))
    return groupByKey(sourceOf.length, nodes.length, (at) =>
      target[firstArc + at] < end ? turnOf[target[firstArc + at] - first] : -1,
    )
  }
  const sweepOver = (nodes: Int32Array, { start, items } = listed(nodes)): Sweep => ({
    nodes,
    start,
    source: items.map((at) => sourceOf[at]),
    arcs: items.map((at) => firstArc + at),
  })
  const outward = new Int32Array(end - first).map((_, node) => node)
  const inflows = listed(outward)
  return [sweepOver(outward, inflows), sweepOver(breadthFirst(inflows, sourceOf, [0]).reverse())]
}

/**
 * Two-way Gauss–Seidel on one block, for those whose factors would not fit. It subtracts nothing. After each sweep
 * the whole is rescaled so that what leaks out equals what flows in, which removes the one slow mode that rare
 * failures or a long time step would leave.
 */
export class Relaxation {
  private readonly shares: Float64Array[]
  private readonly perExit: Float64Array
  private readonly leak: Float64Array
  private aggregation: Aggregation | undefined

  constructor(
    private readonly system: System,
    private readonly block: Block,
    private readonly inflows: Inflows,
    private readonly floor = TOO_RARE,
  ) {
    const [{ source, arcs }] = inflows
    this.leak = block.leak.subarray(block.first, block.end)
    const exits = this.leak.slice()
    for (let at = 0; at < arcs.length; at++) exits[source[at]] += system.rates[arcs[at]]
    this.perExit = exits.map((exit) => 1 / exit)
    this.shares = inflows.map(({ nodes, start, arcs }) => {
      const share = new Float64Array(arcs.length)
      nodes.forEach((node, turn) => {
        for (let at = start[turn]; at < start[turn + 1]; at++) share[at] = system.rates[arcs[at]] / exits[node]
      })
      return share
    })
  }

  /**
   * Solves x(−Q) = inflow in place, or for a closed block xQ = 0 with Σx = 1. Leaves `vector` as it
   * was and returns false if that would take more than `budget` work.
   */
  solve(vector: Float64Array, closed: boolean, guess: Float64Array | undefined, budget: number): boolean {
    const { first, end } = this.block
    const { meter } = this.system
    const inflow = closed ? 0 : total(vector, first, end)
    if (!closed && inflow === 0) return true
    const inflows = closed ? new Float64Array(end - first) : vector.subarray(first, end)
    const fed = new Float64Array(inflows.length)
    for (let node = 0; node < fed.length; node++) fed[node] = inflows[node] * this.perExit[node]
    const x = guess && total(guess, first, end) > 0 ? guess.slice(first, end) : fed.slice()
    if (closed) this.sweep(OUTWARD, x.fill(1, 0, 1), fed, 1)
    const sweepWork = 2 * this.shares[OUTWARD].length + 8 * x.length
    const limit = meter.work + budget
    const changes: number[] = []
    const before = new Float64Array(x.length)
    this.balance(x, closed, inflow)
    while (meter.work < limit) {
      before.set(x)
      this.sweep(OUTWARD, x, fed)
      this.aggregation?.correct(x, inflows)
      this.sweep(HOMEWARD, x, fed)
      this.balance(x, closed, inflow)
      meter.work += sweepWork
      const change = greatestChange(before, x, this.floor)
      const ratio = change / (changes.at(-1) ?? 0)
      if (change <= NOISE || (ratio < 1 && (change * ratio) / (1 - ratio) <= TOLERANCE && change < 1e3 * TOLERANCE)) {
        vector.set(x, first)
        return true
      }
      changes.push(change)
      if (change * SLOW > (changes.at(-WINDOW) ?? Infinity)) this.aggregation ??= this.newAggregation()
      if (sweepsToGo(changes) * sweepWork > 4 * (limit - meter.work)) return false
    }
    return false
  }

  private newAggregation(): Aggregation {
    const { start, source, arcs } = this.inflows[OUTWARD]
    return new Aggregation({ start, source, rate: gather(this.system.rates, arcs), leak: this.leak }, this.system.meter)
  }

  private sweep(way: number, x: Float64Array, fed: Float64Array, firstTurn = 0): void {
    const { nodes, start, source } = this.inflows[way]
    const share = this.shares[way]
    for (let turn = firstTurn; turn < nodes.length; turn++) {
      const node = nodes[turn]
      let sum = fed[node]
      for (let at = start[turn], stop = start[turn + 1]; at < stop; at++) sum += share[at] * x[source[at]]
      x[node] = sum < NEGLIGIBLE ? 0 : sum
    }
  }

  private balance(x: Float64Array, closed: boolean, inflow: number): void {
    // Compensated, since plain rounding over 100,000 terms would exceed the tolerance.
    const { leak } = this
    let sum = 0
    let lost = 0
    for (let node = 0; node < x.length; node++) {
      const term = (closed ? x[node] : x[node] * leak[node]) - lost
      const next = sum + term
      lost = next - sum - term
      sum = next
    }
    if (sum > 0) scale(x, Math.min((closed ? 1 : inflow) / sum, 1 / NEGLIGIBLE / total(x)))
  }
}

function greatestChange(before: Float64Array, after: Float64Array, floor: number): number {
  let greatest = 0
  for (let node = 0; node < after.length; node++) {
    const size = after[node] + before[node] + floor
    const change = 2 * Math.abs(after[node] - before[node])
    if (change > greatest * size) greatest = change / size
  }
  return greatest
}

/** Extrapolates the last sweeps' progress; 0 while the front is still spreading or it is too early to say. */
function sweepsToGo(changes: readonly number[]): number {
  const latest = changes[changes.length - 1]
  if (changes.length < 5 * WINDOW || latest > 0.02) return 0
  const speed = Math.log(changes[changes.length - 1 - WINDOW] / latest) / WINDOW
  return speed > 0 ? Math.log(latest / TOLERANCE) / speed : 0
}
