import { type Edge, nodeOf } from '../edge'
import { enlarged } from '../intList'
import { hashPair, HIGH, LEVEL, LOW, MEMO_SIZE, NODE_SIZE, NodeTable, RESULT, STOPPED } from '../nodeTable'

/** The family with no set, and the family whose only set is empty. No other edge of these diagrams is odd. */
export const NO_SETS = 0
export const EMPTY_SET = 1

/** A suspended call of `without`: its operands, what it waits for, and its low result. */
const FRAME_SIZE = 4
const F = 0
const G = 1
const AWAITS = 2
const LOW_RESULT = 3

const LOW_BRANCH = 0
const HALF_OF_HIGH_BRANCH = 1
const HIGH_BRANCH = 2

/** Zero-suppressed diagrams of families in which no set contains another. */
export class Zdd extends NodeTable {
  private stack: Int32Array = new Int32Array(64 * FRAME_SIZE)

  /** The sets of `low`, and those of `high` with the level's variable added. */
  branch(level: number, low: Edge, high: Edge): Edge {
    return high === NO_SETS ? low : this.intern(level, low, high)
  }

  /**
   * The sets of one family that contain no set of another, or STOPPED.
   * `onlyEqual` promises that a set can contain one of the others only by being it, which saves a branch.
   */
  without(family: Edge, others: Edge, onlyEqual: boolean): Edge {
    let f = family
    let g = others
    let frame = -FRAME_SIZE
    this.misses = 0
    for (;;) {
      const { memo, nodes } = this
      const fLevel = nodes[nodeOf(f) * NODE_SIZE + LEVEL]
      if (f > EMPTY_SET) {
        while (nodes[nodeOf(g) * NODE_SIZE + LEVEL] < fLevel) g = nodes[nodeOf(g) * NODE_SIZE + LOW]
      }
      let result: Edge
      if (f === g || f === NO_SETS || g === EMPTY_SET) result = NO_SETS
      else if (g === NO_SETS || f === EMPTY_SET) result = f
      else {
        const slot = (hashPair(f, g) & this.memoMask) * MEMO_SIZE
        if (memo[slot] === f && memo[slot + 1] === g) result = memo[slot + RESULT]
        else {
          if (!this.spend()) return STOPPED
          frame += FRAME_SIZE
          if (frame === this.stack.length) this.stack = enlarged(this.stack, 2 * frame)
          this.stack[frame + F] = f
          this.stack[frame + G] = g
          this.stack[frame + AWAITS] = LOW_BRANCH
          f = nodes[nodeOf(f) * NODE_SIZE + LOW]
          continue
        }
      }

      const { stack } = this
      for (; ; frame -= FRAME_SIZE) {
        if (frame < 0) return result
        const fAt = nodeOf(stack[frame + F]) * NODE_SIZE
        const gAt = nodeOf(stack[frame + G]) * NODE_SIZE
        const level = nodes[fAt + LEVEL]
        if (stack[frame + AWAITS] === HALF_OF_HIGH_BRANCH) {
          stack[frame + AWAITS] = HIGH_BRANCH
          f = result
          g = nodes[gAt + LOW]
          break
        }
        if (stack[frame + AWAITS] === LOW_BRANCH) {
          const shared = nodes[gAt + LEVEL] === level
          stack[frame + LOW_RESULT] = result
          stack[frame + AWAITS] = shared && !onlyEqual ? HALF_OF_HIGH_BRANCH : HIGH_BRANCH
          f = nodes[fAt + HIGH]
          g = shared ? nodes[gAt + HIGH] : onlyEqual ? NO_SETS : stack[frame + G]
          break
        }
        result = this.branch(level, stack[frame + LOW_RESULT], result)
        if (result === STOPPED) return STOPPED
        const slot = (hashPair(stack[frame + F], stack[frame + G]) & this.memoMask) * MEMO_SIZE
        this.memo[slot] = stack[frame + F]
        this.memo[slot + 1] = stack[frame + G]
        this.memo[slot + RESULT] = result
      }
    }
  }
}
