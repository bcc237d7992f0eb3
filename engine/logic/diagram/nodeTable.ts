import { type Edge, edgeTo, nodeOf, signOf } from './edge'
import { enlarged } from './intList'
import {
  CONSTANT_LEVEL,
  F,
  FRAME_SIZE,
  G,
  HIGH,
  LEVEL,
  LOW,
  MEMO_SIZE,
  NEXT,
  NODE_SIZE,
  RESULT,
  STOPPED,
} from './records'

const FIRST_CAPACITY = 64
const GREATEST_MEMO_COUNT = 1 << 23

/**
 * Touching a fresh page of memory costs more than the work done on it, while reserving one costs nothing. So the arrays
 * are reserved in long strides, and the hash tables double in place within them.
 */
const RESERVE_STRIDE = 16

export function hashPair(a: number, b: number): number {
  const mixed = (Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b)) | 0
  return mixed ^ (mixed >>> 15)
}

/** Near the younger child's own index, so that nodes made together are looked up in memory that is close together. */
function bucketOf(level: number, low: Edge, high: Edge, mask: number): number {
  const scatter = hashPair(low + Math.imul(level, 0x632be5ab), high) & (mask >> 5)
  return (nodeOf(low > high ? low : high) + level + scatter) & mask
}

/**
 * The nodes of a decision diagram, each stored once, and a cache of operations that forgets on collision.
 * Invariant: a node's children have smaller indices and greater levels than it has.
 */
export class NodeTable {
  nodes: Int32Array = new Int32Array(FIRST_CAPACITY * NODE_SIZE)
  count = 1
  memo: Int32Array = new Int32Array(FIRST_CAPACITY * MEMO_SIZE)
  memoMask = FIRST_CAPACITY - 1
  /** How many more calls may miss the cache before operations return STOPPED. */
  workLeft = 0
  /** Of the operation under way. */
  protected misses = 0
  /** Operations keep their own stack, since a diagram can be deeper than the call stack. */
  protected readonly stack: Int32Array
  private buckets = new Int32Array(FIRST_CAPACITY)
  private bucketMask = FIRST_CAPACITY - 1

  /** `depth` is the most levels that one operation can span. */
  constructor(
    depth: number,
    public nodeLimit: number,
  ) {
    this.stack = new Int32Array(depth * FRAME_SIZE)
    this.nodes[LEVEL] = CONSTANT_LEVEL
  }

  levelOf(edge: Edge): number {
    return this.nodes[nodeOf(edge) * NODE_SIZE + LEVEL]
  }

  /** The edge to the one node with these fields, or STOPPED. It may replace `nodes` and `memo` by larger arrays. */
  intern(level: number, low: Edge, high: Edge): Edge {
    const { nodes, buckets } = this
    const bucket = bucketOf(level, low, high, this.bucketMask)
    // A bucket runs from young to old, and a node is younger than its children.
    const youngerChild = nodeOf(low > high ? low : high)
    for (let node = buckets[bucket]; node > youngerChild; node = nodes[node * NODE_SIZE + NEXT]) {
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
    if (node === this.bucketMask) this.grow()
    return edgeTo(node)
  }

  /** Drops every node that the roots do not reach, keeps the order of the others, and updates the roots in place. */
  collect(roots: Int32Array): void {
    this.compact(roots)
    this.memo.fill(0, 0, (this.memoMask + 1) * MEMO_SIZE)
    this.rehash()
  }

  /** Like `collect`, for a table that will only be read from now on. The buckets serve as its scratch space. */
  compact(roots: Int32Array): void {
    const { nodes, buckets: images, count } = this
    images.fill(0, 0, count)
    for (let i = 0; i < roots.length; i++) images[nodeOf(roots[i])] = 1
    for (let node = count - 1; node > 0; node--) {
      if (images[node] === 0) continue
      images[nodeOf(nodes[node * NODE_SIZE + LOW])] = 1
      images[nodeOf(nodes[node * NODE_SIZE + HIGH])] = 1
    }
    images[0] = 0
    let kept = 1
    for (let node = 1; node < count; node++) {
      if (images[node] === 0) continue
      const low = nodes[node * NODE_SIZE + LOW]
      const high = nodes[node * NODE_SIZE + HIGH]
      nodes[kept * NODE_SIZE + LEVEL] = nodes[node * NODE_SIZE + LEVEL]
      nodes[kept * NODE_SIZE + LOW] = images[nodeOf(low)] ^ signOf(low)
      nodes[kept * NODE_SIZE + HIGH] = images[nodeOf(high)] ^ signOf(high)
      images[node] = edgeTo(kept++)
    }
    for (let i = 0; i < roots.length; i++) roots[i] = images[nodeOf(roots[i])] ^ signOf(roots[i])
    this.count = kept
  }

  protected remember(f: Edge, g: Edge, result: Edge): void {
    const { memo } = this
    const slot = (hashPair(f, g) & this.memoMask) * MEMO_SIZE
    memo[slot + F] = f
    memo[slot + G] = g
    memo[slot + RESULT] = result
  }

  /** Counts a miss of the cache, and says whether work is left. An operation that outgrew the cache could take exponential time. */
  protected spend(): boolean {
    if (++this.misses > this.memoMask) {
      this.misses = 0
      this.growMemo()
    }
    return --this.workLeft >= 0
  }

  /** Doubles the cache. Each record is copied to both slots that it may now belong in. */
  private growMemo(): void {
    const length = (this.memoMask + 1) * MEMO_SIZE
    if (length === GREATEST_MEMO_COUNT * MEMO_SIZE) return
    if (length === this.memo.length) {
      this.memo = enlarged(this.memo, Math.min(RESERVE_STRIDE * length, GREATEST_MEMO_COUNT * MEMO_SIZE))
    }
    this.memo.copyWithin(length, 0, length)
    this.memoMask = 2 * this.memoMask + 1
  }

  private grow(): void {
    const { count } = this
    if (count === this.buckets.length) {
      let capacity = RESERVE_STRIDE * count
      while (capacity > 2 * count && capacity / 2 > this.nodeLimit + 1) capacity /= 2
      this.nodes = enlarged(this.nodes, capacity * NODE_SIZE)
      this.buckets = new Int32Array(capacity)
    }
    this.bucketMask = 2 * count - 1
    this.rehash()
    if (this.memoMask < this.bucketMask >> 1) this.growMemo()
  }

  private rehash(): void {
    const { nodes, buckets, bucketMask, count } = this
    buckets.fill(0, 0, bucketMask + 1)
    for (let node = 1; node < count; node++) {
      const at = node * NODE_SIZE
      const bucket = bucketOf(nodes[at + LEVEL], nodes[at + LOW], nodes[at + HIGH], bucketMask)
      nodes[at + NEXT] = buckets[bucket]
      buckets[bucket] = node
    }
  }
}
