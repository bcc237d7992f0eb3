import { type Edge, edgeTo, imageOf, nodeOf } from './edge'
import { enlarged } from './intList'

/** A node's record: its level, its two edges, and the next node of its hash bucket. */
export const NODE_SIZE = 4
export const LEVEL = 0
export const LOW = 1
export const HIGH = 2
const NEXT = 3

/** A record of the operation cache: two operands and their result. */
export const MEMO_SIZE = 3
export const RESULT = 2

/** The constant lies below every variable. */
export const CONSTANT_LEVEL = 0x3fffffff

/** What an operation returns in place of an edge when it has run out of nodes or of work. */
export const STOPPED = -1

const FIRST_CAPACITY = 64
const GREATEST_MEMO_COUNT = 1 << 22
/** Growing costs a pass over all nodes, so small tables grow in long strides. */
const LONG_STRIDES_BELOW = 1 << 18

export function hashPair(a: number, b: number): number {
  const mixed = (Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b)) | 0
  return mixed ^ (mixed >>> 15)
}

/**
 * The nodes of a decision diagram, each stored once, and a cache of operations that forgets on collision.
 * Invariant: a node's children have smaller indices and greater levels than it has.
 */
export class NodeTable {
  nodes: Int32Array = new Int32Array(FIRST_CAPACITY * NODE_SIZE)
  count = 1
  memo = new Int32Array(FIRST_CAPACITY * MEMO_SIZE)
  memoMask = FIRST_CAPACITY - 1
  private buckets = new Int32Array(FIRST_CAPACITY)

  constructor(public nodeLimit: number) {
    this.nodes[LEVEL] = CONSTANT_LEVEL
  }

  levelOf(edge: Edge): number {
    return this.nodes[nodeOf(edge) * NODE_SIZE + LEVEL]
  }

  /** The edge to the one node with these fields, or STOPPED. It may replace `nodes` and `memo` by larger arrays. */
  intern(level: number, low: Edge, high: Edge): Edge {
    const { nodes, buckets } = this
    const bucket = hashPair(low + Math.imul(level, 0x632be5ab), high) & (buckets.length - 1)
    for (let node = buckets[bucket]; node !== 0; node = nodes[node * NODE_SIZE + NEXT]) {
      const at = node * NODE_SIZE
      if (nodes[at + LOW] === low && nodes[at + HIGH] === high && nodes[at + LEVEL] === level) return edgeTo(node)
    }
    if (this.count > this.nodeLimit) return STOPPED
    const node = this.count++
    const at = node * NODE_SIZE
    nodes[at + LEVEL] = level
    nodes[at + LOW] = low
    nodes[at + HIGH] = high
    nodes[at + NEXT] = buckets[bucket]
    buckets[bucket] = node
    if (this.count === buckets.length) this.grow()
    return edgeTo(node)
  }

  /** Drops every node that the roots do not reach, keeps the order of the others, and updates the roots in place. */
  collect(roots: Int32Array): void {
    const { nodes } = this
    const images = this.mark(roots)
    let kept = 1
    for (let node = 1; node < this.count; node++) {
      if (images[node] === 0) continue
      const from = node * NODE_SIZE
      const to = kept * NODE_SIZE
      nodes[to + LEVEL] = nodes[from + LEVEL]
      nodes[to + LOW] = imageOf(nodes[from + LOW], images)
      nodes[to + HIGH] = imageOf(nodes[from + HIGH], images)
      images[node] = edgeTo(kept++)
    }
    for (let i = 0; i < roots.length; i++) roots[i] = imageOf(roots[i], images)
    this.count = kept
    this.memo.fill(0)
    this.buckets.fill(0)
    this.rehash()
  }

  /** 1 for each inner node that the roots reach, otherwise 0. */
  mark(roots: ArrayLike<Edge>): Int32Array {
    const { nodes } = this
    const reached = new Int32Array(this.count)
    for (let i = 0; i < roots.length; i++) reached[nodeOf(roots[i])] = 1
    for (let node = this.count - 1; node > 0; node--) {
      if (reached[node] === 0) continue
      reached[nodeOf(nodes[node * NODE_SIZE + LOW])] = 1
      reached[nodeOf(nodes[node * NODE_SIZE + HIGH])] = 1
    }
    reached[0] = 0
    return reached
  }

  private grow(): void {
    const capacity = this.count * (this.count < LONG_STRIDES_BELOW ? 4 : 2)
    this.nodes = enlarged(this.nodes, capacity * NODE_SIZE)
    this.buckets = new Int32Array(capacity)
    this.rehash()
    if (capacity > GREATEST_MEMO_COUNT) return
    this.memo = new Int32Array(capacity * MEMO_SIZE)
    this.memoMask = capacity - 1
  }

  private rehash(): void {
    const { nodes, buckets, count } = this
    for (let node = 1; node < count; node++) {
      const at = node * NODE_SIZE
      const key = nodes[at + LOW] + Math.imul(nodes[at + LEVEL], 0x632be5ab)
      const bucket = hashPair(key, nodes[at + HIGH]) & (buckets.length - 1)
      nodes[at + NEXT] = buckets[bucket]
      buckets[bucket] = node
    }
  }
}
