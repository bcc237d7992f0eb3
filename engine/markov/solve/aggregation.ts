import { groupByKey } from './graph'
import { NEGLIGIBLE, type Meter } from './system'

/** Balance equations, one for each node: x·(leak + rates out) = inflow + Σ x(source)·rate. Arcs are listed by target. */
export interface Balance {
  start: Int32Array
  source: Int32Array
  rate: Float64Array
  leak: Float64Array
}

const NONE = -1

/** Joins each node to the one that it most likely jumps to, in pairs where it can. Gives each node's group. */
function groupsOf({ start, source, rate, leak }: Balance): { groupOf: Int32Array; count: number } {
  const [likeliest, groupOf] = [0, 1].map(() => new Int32Array(leak.length).fill(NONE))
  const fastest = new Float64Array(leak.length)
  for (let node = 0; node < leak.length; node++) {
    for (let at = start[node]; at < start[node + 1]; at++) {
      if (rate[at] <= fastest[source[at]]) continue
      fastest[source[at]] = rate[at]
      likeliest[source[at]] = node
    }
  }
  let count = 0
  likeliest.forEach((next, node) => {
    if (next === NONE || groupOf[node] !== NONE || groupOf[next] !== NONE) return
    groupOf[node] = groupOf[next] = count++
  })
  likeliest.forEach((next, node) => {
    if (groupOf[node] === NONE) groupOf[node] = next === NONE ? count++ : groupOf[next]
  })
  return { groupOf, count }
}

/**
 * Multilevel aggregation. Where fast transitions trap probability in small sets of states, a sweep moves almost none
 * between those sets. Their totals obey a smaller chain, whose own sets obey a smaller one again. Nothing is subtracted.
 */
export class Aggregation {
  private readonly groupOf: Int32Array
  /** The coarse arc that each fine one is part of; none inside a group. */
  private readonly arcOf: Int32Array
  private readonly coarse: Balance
  /** A node's share of its group. */
  private readonly share: Float64Array
  private readonly totals: Float64Array
  private readonly inflow: Float64Array
  private readonly exit: Float64Array
  private coarser: Aggregation | undefined

  constructor(
    private readonly fine: Balance,
    private readonly meter: Meter,
  ) {
    const { groupOf, count } = groupsOf(fine)
    const members = groupByKey(groupOf.length, count, (node) => groupOf[node])
    const start = new Int32Array(count + 1)
    const source: number[] = []
    const latestArcFrom = new Int32Array(count).fill(NONE)
    this.arcOf = new Int32Array(fine.source.length).fill(NONE)
    for (let group = 0; group < count; group++) {
      for (const node of members.items.subarray(members.start[group], members.start[group + 1])) {
        for (let at = fine.start[node]; at < fine.start[node + 1]; at++) {
          const from = groupOf[fine.source[at]]
          if (from === group) continue
          if (latestArcFrom[from] < start[group]) latestArcFrom[from] = source.push(from) - 1
          this.arcOf[at] = latestArcFrom[from]
        }
      }
      start[group + 1] = source.length
    }
    const [rate, leak] = [new Float64Array(source.length), new Float64Array(count)]
    this.coarse = { start, source: Int32Array.from(source), rate, leak }
    this.groupOf = groupOf
    this.share = new Float64Array(groupOf.length)
    this.totals = new Float64Array(count)
    this.inflow = new Float64Array(count)
    this.exit = new Float64Array(count)
    meter.work += 10 * fine.source.length
  }

  /** Rescales each group of x, in place, towards the total that the smaller chain gives it. */
  correct(x: Float64Array, inflow: Float64Array): void {
    const { groupOf, share, totals, coarse } = this
    this.restrict(x, inflow)
    this.sweep(0, totals.length, 1)
    if (totals.length > 1 && totals.length < x.length) {
      this.coarser ??= new Aggregation(coarse, this.meter)
      this.coarser.correct(totals, this.inflow)
    }
    this.sweep(totals.length - 1, -1, -1)
    for (let node = 0; node < x.length; node++) x[node] = share[node] * totals[groupOf[node]]
    this.meter.work += 2 * this.arcOf.length + 6 * x.length + 3 * coarse.source.length
  }

  private restrict(x: Float64Array, inflow: Float64Array): void {
    const { fine, coarse, groupOf, arcOf, share, totals, exit } = this
    for (const sums of [totals, this.inflow, coarse.leak, coarse.rate]) sums.fill(0)
    for (let node = 0; node < x.length; node++) totals[groupOf[node]] += x[node] + NEGLIGIBLE
    for (let node = 0; node < x.length; node++) {
      const group = groupOf[node]
      share[node] = (x[node] + NEGLIGIBLE) / totals[group]
      coarse.leak[group] += share[node] * fine.leak[node]
      this.inflow[group] += inflow[node]
    }
    for (let at = 0; at < arcOf.length; at++) {
      if (arcOf[at] !== NONE) coarse.rate[arcOf[at]] += share[fine.source[at]] * fine.rate[at]
    }
    exit.set(coarse.leak)
    for (let at = 0; at < coarse.rate.length; at++) exit[coarse.source[at]] += coarse.rate[at]
  }

  private sweep(from: number, to: number, step: number): void {
    const { totals, inflow, exit } = this
    const { start, source, rate } = this.coarse
    for (let group = from; group !== to; group += step) {
      let sum = inflow[group]
      for (let at = start[group], stop = start[group + 1]; at < stop; at++) sum += rate[at] * totals[source[at]]
      // A way out this slow comes from states that are still empty, and says nothing yet.
      if (exit[group] > 1e20 * NEGLIGIBLE) totals[group] = Math.min(sum / exit[group], 1 / NEGLIGIBLE)
    }
  }
}
