import type { MarkovModel } from '../../project/types'
import type { Point, Size } from '../types'

export const STATE_SIZE: Size = { width: 128, height: 56 }
/** From one state's corner to the next, with room for the rates between them. */
export const STATE_PITCH: Point = { x: 256, y: 68 }

const SWEEPS = 4
/** A tall column needs more room before it, or the transitions that fan out to it would run together. */
const ROOM_A_ROW = 14

/** Each state's neighbours by index: where its transitions lead, and that or where they come from. */
function neighboursOf({ states, transitions }: MarkovModel): { next: number[][]; near: number[][] } {
  const indexOf = new Map(states.map(({ id }, index): [string, number] => [id, index]).reverse())
  const [next, near] = [0, 1].map(() => states.map((): number[] => []))
  for (const transition of transitions) {
    const [from, to] = [indexOf.get(transition.from), indexOf.get(transition.to)]
    if (from === undefined || to === undefined) continue
    next[from].push(to)
    near[from].push(to)
    near[to].push(from)
  }
  return { next, near }
}

/** States by the fewest transitions that reach them from the first. What it cannot reach starts columns of its own. */
function columnsOf(next: readonly number[][]): number[][] {
  const columns: number[][] = []
  const seen = new Set<number>()
  for (const root of next.keys()) {
    let front = seen.has(root) ? [] : [root]
    for (let depth = next[root].length > 0 ? 0 : Math.min(root, columns.length, 3); front.length > 0; depth++) {
      for (const state of front) seen.add(state)
      columns[depth] = [...(columns[depth] ?? []), ...front]
      front = [...new Set(front.flatMap((state) => next[state]))].filter((state) => !seen.has(state))
    }
  }
  return columns
}

/**
 * Columns from left to right by the number of failures, each sorted by the mean height of its states' neighbours.
 * A general graph layout would spend its time on breaking cycles, of which every repair makes one.
 */
function automaticPositions(model: MarkovModel): Point[] {
  const { next, near } = neighboursOf(model)
  const columns = columnsOf(next)
  const positions: Point[] = []
  let x = 0
  const stack = (column: number[], left: number): void =>
    column.forEach((state, row) => (positions[state] = { x: left, y: (row - (column.length - 1) / 2) * STATE_PITCH.y }))
  columns.forEach((column, depth) => {
    stack(column, x)
    x += STATE_PITCH.x + ROOM_A_ROW * Math.min(20, Math.max(column.length, columns[depth + 1]?.length ?? 0) - 1)
  })
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const column of columns) {
      const pull = (state: number): number =>
        near[state].reduce((sum, other) => sum + positions[other].y, 0) / (near[state].length || 1)
      // A state that leads on goes to the middle, where the next column is centred.
      const leadsOn = (state: number): number =>
        next[state].filter((other) => positions[other].x > positions[state].x).length
      const sorted = column.toSorted((one, other) => pull(one) - pull(other))
      const hubs = sorted.filter((state) => leadsOn(state) > 0)
      const leaves = sorted.filter((state) => leadsOn(state) === 0)
      const isFan = leaves.every((state) => pull(state) === pull(leaves[0]))
      stack(isFan ? leaves.toSpliced(leaves.length >> 1, 0, ...hubs) : sorted, positions[column[0]].x)
    }
  }
  return positions
}

/** The first place at or below `wanted` where a state would touch no other. */
export function freePosition(taken: readonly Point[], wanted: Point): Point {
  const { x } = wanted
  let { y } = wanted
  const isTaken = (): boolean =>
    taken.some((other) => Math.abs(other.x - x) < STATE_SIZE.width + 8 && Math.abs(other.y - y) < STATE_SIZE.height + 8)
  while (isTaken()) y += STATE_PITCH.y
  return { x, y }
}

/** Each state's top left corner: the saved one, or else an automatic one that is free. */
export function statePositions(model: MarkovModel): Point[] {
  const isSane = (length: unknown): boolean => typeof length === 'number' && Math.abs(length) < 1e7
  const saved = model.states.map(({ position }) => (isSane(position?.x) && isSane(position?.y) ? position : undefined))
  const taken = saved.filter((position) => position !== undefined)
  if (taken.length === saved.length) return taken
  const automatic = automaticPositions(model)
  if (taken.length === 0) return automatic
  return saved.map((position, index) => position ?? taken[taken.push(freePosition(taken, automatic[index])) - 1])
}
