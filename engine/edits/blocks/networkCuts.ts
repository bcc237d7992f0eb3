import { LIMITS } from '../../project/limits'
import { LimitError } from '../../project/problems'
import type { GateType, Link } from '../../project/types'
import { junctionsOf } from '../../project/blocks'

/** A gate that has no id yet. Its inputs are such gates, or components. */
export interface DraftGate {
  type: GateType
  inputs: (DraftGate | string)[]
  name?: string
  k?: number
}
export type Failure = DraftGate | string

/**
 * The failure of a network as AND and OR gates, by removing one junction w at a time:
 *   cut(u, v) ← cut(u, v) AND (cut(u, w) OR cut(w, v)).
 * No path is listed, so the gates grow with the square of the network's width and not with its number of paths.
 * Undefined when no route joins `in` to `out`.
 */
export function networkFailure(links: readonly Link[], failures: Failure[]): Failure | undefined {
  const junctions = new Map(
    junctionsOf(links).map((name) => [name, { name, next: new Map<string, Failure>(), previous: new Set<string>() }]),
  )
  const numbers = new Map<Failure, number>()
  const gates = new Map<string, DraftGate>()

  /** The same two inputs give the same gate, so a two-way link's two directions share theirs. */
  function gate(type: 'and' | 'or', inputs: Failure[], name: string): Failure {
    if (inputs[0] === inputs[1]) return inputs[0]
    for (const input of inputs) if (!numbers.has(input)) numbers.set(input, numbers.size)
    const key = `${type} ${inputs.map((input) => numbers.get(input)).sort()}`
    const made = gates.get(key) ?? { type, inputs, name }
    if (gates.set(key, made).size > LIMITS.gates)
      throw new LimitError(
        `As a fault tree this network would have more than ${LIMITS.gates} gates; keep it as a diagram.`,
      )
    return made
  }

  function addRoute(from: string, to: string, failure: () => Failure): void {
    const [start, end] = [junctions.get(from), junctions.get(to)]
    if (!start || !end || from === to || from === 'out' || to === 'in') return
    const known = start.next.get(to)
    start.next.set(to, known === undefined ? failure() : gate('and', [known, failure()], `${from} cut off from ${to}`))
    end.previous.add(from)
  }

  links.forEach(({ from, to, oneWay }, index) => {
    addRoute(from, to, () => failures[index])
    if (!oneWay) addRoute(to, from, () => failures[index])
  })
  const inner = new Set([...junctions.values()].slice(2))
  while (inner.size > 0) {
    const removed = [...inner].reduce((best, each) =>
      each.next.size * each.previous.size < best.next.size * best.previous.size ? each : best,
    )
    inner.delete(removed)
    for (const to of removed.next.keys()) junctions.get(to)?.previous.delete(removed.name)
    for (const from of removed.previous) {
      const first = junctions.get(from)?.next.get(removed.name)
      if (first === undefined) continue
      junctions.get(from)?.next.delete(removed.name)
      for (const [to, second] of removed.next)
        addRoute(from, to, () => gate('or', [first, second], `No way ${from}–${removed.name}–${to}`))
    }
  }
  return junctions.get('in')?.next.get('out')
}
