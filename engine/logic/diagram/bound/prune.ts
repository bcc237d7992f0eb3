import type { Bdd } from '../build/bdd'
import { type Edge, FALSE, nodeOf, signOf, TRUE } from '../edge'
import type { EventChances } from '../../kernel'
import { HIGH, LOW, NODE_SIZE, STOPPED } from '../records'

/** One function of a table, with what each of its edges adds to its probability. */
export class Pruner {
  /** The edges that the root reaches, with the negations on the way applied. Children come first. */
  private readonly edges: Int32Array
  /** By place among the edges: the places of its children, and the probability of being true by way of it. */
  private readonly low: Int32Array
  private readonly high: Int32Array
  private readonly flow: Float64Array

  /** `byLevel` holds the chance of each level's variable. */
  constructor(
    private readonly bdd: Bdd,
    private readonly root: Edge,
    byLevel: EventChances,
  ) {
    const places = new Map([FALSE, TRUE, root].map((edge) => [edge, 0]))
    for (const edge of places.keys()) {
      if (edge > TRUE) places.set(this.child(edge, LOW), 0).set(this.child(edge, HIGH), 0)
    }
    const edges = (this.edges = Int32Array.from(places.keys()).sort())
    edges.forEach((edge, place) => places.set(edge, place))
    const low = (this.low = edges.map((edge) => places.get(this.child(edge, LOW)) ?? 0))
    const high = (this.high = edges.map((edge) => places.get(this.child(edge, HIGH)) ?? 0))

    const { failure, success } = byLevel
    const chance = new Float64Array(edges.length).fill(1, TRUE, TRUE + 1)
    for (let place = TRUE + 1; place < edges.length; place++) {
      const level = bdd.levelOf(edges[place])
      chance[place] = failure[level] * chance[high[place]] + success[level] * chance[low[place]]
    }
    const arrival = new Float64Array(edges.length).fill(1, -1)
    for (let place = edges.length - 1; place > TRUE; place--) {
      const level = bdd.levelOf(edges[place])
      arrival[high[place]] += failure[level] * arrival[place]
      arrival[low[place]] += success[level] * arrival[place]
    }
    this.flow = arrival.map((share, place) => share * chance[place])
  }

  get size(): number {
    return this.edges.length - 2
  }

  /** A function that implies this one: all but the `count` weightiest edges become false. STOPPED if the table is full. */
  keep(count: number): Edge {
    if (count >= this.size) return this.root
    const { bdd, edges, low, high, flow } = this
    const greatestDropped = flow.slice(TRUE + 1).sort()[this.size - 1 - count]
    const images = new Int32Array(edges.length).fill(TRUE, TRUE, TRUE + 1)
    for (let place = TRUE + 1; place < edges.length; place++) {
      if (flow[place] <= greatestDropped) continue
      images[place] = bdd.branch(bdd.levelOf(edges[place]), images[low[place]], images[high[place]])
      if (images[place] === STOPPED) return STOPPED
    }
    return images[edges.length - 1]
  }

  private child(edge: Edge, side: typeof LOW | typeof HIGH): Edge {
    return this.bdd.nodes[nodeOf(edge) * NODE_SIZE + side] ^ signOf(edge)
  }
}
