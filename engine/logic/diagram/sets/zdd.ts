import { type Edge, nodeOf } from '../edge'
import { hashPair, NodeTable } from '../nodeTable'
import {
  EMPTY_SET,
  F,
  F_HIGH,
  FRAME_SIZE,
  G,
  G_HIGH,
  HIGH,
  LEVEL,
  LOW,
  LOW_RESULT,
  MEMO_SIZE,
  NO_SETS,
  NODE_SIZE,
  RESULT,
  STOPPED,
  TOP_LEVEL,
  UNKNOWN,
} from '../records'

/** Zero-suppressed diagrams of families in which no set contains another. */
export class Zdd extends NodeTable {
  /** The sets of `low`, and those of `high` with the level's variable added. */
  branch(level: number, low: Edge, high: Edge): Edge {
    return high === NO_SETS ? low : this.intern(level, low, high)
  }

  /**
   * The sets of one family that contain no set of another, or STOPPED. Those with the top variable are sieved twice:
   * by the others that have it, then by the others that lack it, which wait in the frame's G_HIGH meanwhile.
   * `onlyEqual` promises that a set can contain one of the others only by being it, which saves the second sieve.
   */
  without(family: Edge, others: Edge, onlyEqual: boolean): Edge {
    const { stack } = this
    let f = family
    let g = others
    let frame = -FRAME_SIZE
    this.misses = 0
    for (;;) {
      const { memo, nodes } = this
      const fAt = nodeOf(f) * NODE_SIZE
      const level = nodes[fAt + LEVEL]
      if (f > EMPTY_SET) {
        while (nodes[nodeOf(g) * NODE_SIZE + LEVEL] < level) g = nodes[nodeOf(g) * NODE_SIZE + LOW]
      }
      let result: Edge
      if (f === g || f === NO_SETS || g === EMPTY_SET) result = NO_SETS
      else if (g === NO_SETS || f === EMPTY_SET) result = f
      else {
        const slot = (hashPair(f, g) & this.memoMask) * MEMO_SIZE
        if (memo[slot + F] === f && memo[slot + G] === g) result = memo[slot + RESULT]
        else {
          if (!this.spend()) return STOPPED
          frame += FRAME_SIZE
          stack[frame + F] = f
          stack[frame + G] = g
          stack[frame + TOP_LEVEL] = level
          stack[frame + LOW_RESULT] = UNKNOWN
          stack[frame + F_HIGH] = nodes[fAt + HIGH]
          f = nodes[fAt + LOW]
          continue
        }
      }

      for (; ; frame -= FRAME_SIZE) {
        if (frame < 0) return result
        if (stack[frame + LOW_RESULT] === UNKNOWN) {
          const gAt = nodeOf(stack[frame + G]) * NODE_SIZE
          const shared = nodes[gAt + LEVEL] === stack[frame + TOP_LEVEL]
          stack[frame + LOW_RESULT] = result
          stack[frame + G_HIGH] = onlyEqual ? NO_SETS : shared ? nodes[gAt + LOW] : stack[frame + G]
          f = stack[frame + F_HIGH]
          g = shared ? nodes[gAt + HIGH] : NO_SETS
          break
        }
        if (stack[frame + G_HIGH] !== NO_SETS) {
          f = result
          g = stack[frame + G_HIGH]
          stack[frame + G_HIGH] = NO_SETS
          break
        }
        result = this.branch(stack[frame + TOP_LEVEL], stack[frame + LOW_RESULT], result)
        if (result === STOPPED) return STOPPED
        this.remember(stack[frame + F], stack[frame + G], result)
      }
    }
  }
}
