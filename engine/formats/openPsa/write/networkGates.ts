export interface NetworkLink {
  from: string
  to: string
  oneWay?: boolean
  /** A reference to the event that the link has failed. */
  fails: string
}

/** Makes a gate, and gives the reference to it. */
export type Join = (type: 'and' | 'or', inputs: string[]) => string

/**
 * The event that no working route joins `in` to `out`; undefined if there is no route at all. Junctions are eliminated
 * one by one, least connected first: with v gone, u is cut off from w when it was before, and u→v or v→w is cut too.
 * That takes a number of gates polynomial in the network's size, where listing its routes would not.
 */
export function networkFailure(links: readonly NetworkLink[], join: Join): string | undefined {
  /** For each pair of neighbours, the events that must all occur to cut one from the other. */
  const ahead = new Map<string, Map<string, string[]>>()
  const behind = new Map<string, Set<string>>()
  const connect = (from: string, to: string, event: () => string): void => {
    if (from === to || from === 'out' || to === 'in') return
    const own = ahead.get(from) ?? new Map<string, string[]>()
    const events = own.get(to) ?? []
    events.push(event())
    ahead.set(from, own.set(to, events))
    behind.set(to, (behind.get(to) ?? new Set()).add(from))
  }
  const cut = (from: string, to: string): string | undefined => {
    const events = ahead.get(from)?.get(to)
    if (events && events.length > 1) events.splice(0, Infinity, join('and', [...events]))
    return events?.[0]
  }
  for (const { from, to, oneWay, fails } of links) {
    connect(from, to, () => fails)
    if (!oneWay) connect(to, from, () => fails)
  }
  const left = new Set(links.flatMap(({ from, to }) => [from, to]).filter((name) => name !== 'in' && name !== 'out'))
  const cost = (junction: string): number => (ahead.get(junction)?.size ?? 0) * (behind.get(junction)?.size ?? 0)
  // Sweeps with a rising bound take the cheap junctions first without searching for the cheapest each time.
  for (let bound = 1; left.size > 0; bound *= 2) {
    for (const junction of left) {
      if (cost(junction) > bound) continue
      const [sources, targets] = [[...(behind.get(junction) ?? [])], [...(ahead.get(junction)?.keys() ?? [])]]
      for (const from of sources) {
        for (const to of targets)
          connect(from, to, () => join('or', [cut(from, junction) ?? '', cut(junction, to) ?? '']))
        ahead.get(from)?.delete(junction)
      }
      for (const to of targets) behind.get(to)?.delete(junction)
      left.delete(junction)
    }
  }
  return cut('in', 'out')
}
