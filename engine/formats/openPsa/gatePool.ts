import type { Gate } from '../../project/types'

/** The gates of a model, which Open-PSA keeps in one pool with no top marked. */
export class GatePool {
  private readonly indexOf = new Map<string, number>()
  /** For each gate, the indices of the gates among its inputs. */
  private readonly below: number[][]
  /** The walk that last reached each gate, counted from 1. */
  private readonly reachedBy: Int32Array
  private walks = 0

  constructor(private readonly gates: Gate[]) {
    gates.forEach(({ id }, index) => this.indexOf.set(id, index))
    this.below = gates.map(({ inputs }) => {
      const indices: number[] = []
      for (const input of inputs) {
        const index = this.indexOf.get(input)
        if (index !== undefined) indices.push(index)
      }
      return indices
    })
    this.reachedBy = new Int32Array(gates.length)
  }

  has(id: string): boolean {
    return this.indexOf.has(id)
  }

  /**
   * In file order, the gates that feed no other, and one gate of each loop that nothing else leads to.
   * `loop` is the first loop met, if there is any.
   */
  survey(): { tops: string[]; loop?: string[] } {
    const { gates, below } = this
    const isFed = new Uint8Array(gates.length)
    for (const inputs of below) for (const input of inputs) isFed[input] = 1
    const [UNSEEN, ON_PATH, DONE] = [0, 1, 2]
    const [state, nextInput] = [new Uint8Array(gates.length), new Int32Array(gates.length)]
    const tops: number[] = []
    let loop: string[] | undefined
    for (const fed of [0, 1]) {
      for (let start = 0; start < gates.length; start++) {
        if (state[start] !== UNSEEN || isFed[start] !== fed) continue
        tops.push(start)
        const path = [start]
        while (path.length > 0) {
          const gate = path[path.length - 1]
          state[gate] = nextInput[gate] < below[gate].length ? ON_PATH : DONE
          if (state[gate] === DONE) {
            path.pop()
            continue
          }
          const input = below[gate][nextInput[gate]++]
          if (state[input] === UNSEEN) path.push(input)
          else if (state[input] === ON_PATH) loop ??= path.slice(path.indexOf(input)).map((index) => gates[index].id)
        }
      }
    }
    return { tops: tops.sort((a, b) => a - b).map((index) => gates[index].id), loop }
  }

  /** The gates that lead to `top`, in file order. One that an earlier tree took is copied. */
  treeUnder(top: string): Gate[] {
    const { gates, below, reachedBy } = this
    const walk = ++this.walks
    const found: number[] = []
    const shared = new Set<number>()
    const reach = (index: number): void => {
      if (reachedBy[index] === walk) return
      if (reachedBy[index] > 0) shared.add(index)
      reachedBy[index] = walk
      found.push(index)
    }
    reach(this.indexOf.get(top) ?? 0)
    for (const index of found) for (const input of below[index]) reach(input)
    return Array.from(Int32Array.from(found).sort(), (index) =>
      shared.has(index) ? { ...gates[index], inputs: [...gates[index].inputs] } : gates[index],
    )
  }
}
