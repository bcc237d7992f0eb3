import { type Edge, FALSE, nodeOf, not, signOf, TRUE } from '../edge'
import { hashPair, NodeTable } from '../nodeTable'
import {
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
  NODE_SIZE,
  RESULT,
  STOPPED,
  TOP_LEVEL,
  UNKNOWN,
} from '../records'

/**
 * Binary decision diagrams with negating edges. A low edge never negates, which makes them canonical, and means that an
 * edge negates exactly when its function is true with every variable false.
 */
export class Bdd extends NodeTable {
  /** The last AND ran out of work. Asked for again, it goes on from its last frame. */
  isPaused = false
  private lastFrame = 0

  override collect(roots: Int32Array): void {
    this.isPaused = false
    super.collect(roots)
  }

  branch(level: number, low: Edge, high: Edge): Edge {
    if (low === high) return low
    const sign = signOf(low)
    // STOPPED has every bit set, so it passes through unchanged.
    return this.intern(level, low ^ sign, high ^ sign) | sign
  }

  /** `condition ? ifTrue : ifFalse`. */
  choose(condition: Edge, ifTrue: Edge, ifFalse: Edge): Edge {
    if (ifFalse === FALSE) return this.and(condition, ifTrue)
    const at = nodeOf(condition) * NODE_SIZE
    const level = this.nodes[at + LEVEL]
    const isVariable = this.nodes[at + LOW] === FALSE && this.nodes[at + HIGH] === TRUE
    if (isVariable && level < this.levelOf(ifTrue) && level < this.levelOf(ifFalse)) {
      return signOf(condition) ? this.branch(level, ifTrue, ifFalse) : this.branch(level, ifFalse, ifTrue)
    }
    const first = this.and(condition, ifTrue)
    const second = first === STOPPED ? STOPPED : this.and(not(condition), ifFalse)
    if (second === STOPPED) return STOPPED
    const neither = this.and(not(first), not(second))
    return neither === STOPPED ? STOPPED : not(neither)
  }

  and(f: Edge, g: Edge): Edge {
    const { stack, lastFrame } = this
    const resumes = this.isPaused && stack[F] === Math.min(f, g) && stack[G] === Math.max(f, g)
    if (!resumes) this.misses = 0
    const result = resumes
      ? this.expand(stack[lastFrame + F], stack[lastFrame + G], lastFrame - FRAME_SIZE)
      : this.expand(f, g, -FRAME_SIZE)
    this.isPaused = result === STOPPED && this.workLeft < 0
    return result
  }

  /** Shannon expansion: the inner loop of every build. A rare path in it would make V8 compile it again when first met. */
  private expand(first: Edge, second: Edge, firstFrame: number): Edge {
    const { stack } = this
    let f = first
    let g = second
    let frame = firstFrame
    for (;;) {
      if (f > g) {
        const greater = f
        f = g
        g = greater
      }
      let result: Edge
      if (f === FALSE || f === not(g)) result = FALSE
      else if (f === TRUE || f === g) result = g
      else {
        const { memo, nodes } = this
        const slot = (hashPair(f, g) & this.memoMask) * MEMO_SIZE
        if (memo[slot + F] === f && memo[slot + G] === g) result = memo[slot + RESULT]
        else {
          const fAt = nodeOf(f) * NODE_SIZE
          const gAt = nodeOf(g) * NODE_SIZE
          const fLevel = nodes[fAt + LEVEL]
          const gLevel = nodes[gAt + LEVEL]
          frame += FRAME_SIZE
          stack[frame + F] = stack[frame + F_HIGH] = f
          stack[frame + G] = stack[frame + G_HIGH] = g
          stack[frame + TOP_LEVEL] = fLevel < gLevel ? fLevel : gLevel
          stack[frame + LOW_RESULT] = UNKNOWN
          this.lastFrame = frame
          if (!this.spend()) return STOPPED
          if (fLevel <= gLevel) {
            stack[frame + F_HIGH] = nodes[fAt + HIGH] ^ signOf(f)
            f = nodes[fAt + LOW] ^ signOf(f)
          }
          if (gLevel <= fLevel) {
            stack[frame + G_HIGH] = nodes[gAt + HIGH] ^ signOf(g)
            g = nodes[gAt + LOW] ^ signOf(g)
          }
          continue
        }
      }

      for (; frame >= 0 && stack[frame + LOW_RESULT] !== UNKNOWN; frame -= FRAME_SIZE) {
        result = this.branch(stack[frame + TOP_LEVEL], stack[frame + LOW_RESULT], result)
        if (result === STOPPED) return STOPPED
        this.remember(stack[frame + F], stack[frame + G], result)
      }
      if (frame < 0) return result
      stack[frame + LOW_RESULT] = result
      f = stack[frame + F_HIGH]
      g = stack[frame + G_HIGH]
    }
  }
}
