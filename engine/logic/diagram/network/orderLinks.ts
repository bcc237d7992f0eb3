import { Queue } from '../queue'
import { countJunctions, IN, lastLinks, type Link, OUT } from './link'

/**
 * Ranks the junctions that are joined to `start`, always taking next the one that widens the frontier least.
 * Among equals, the oldest candidate sweeps a mesh evenly and the newest follows a branch to its end.
 */
function rankJunctions(neighbours: readonly number[][], start: number, newestFirst: boolean): Int32Array {
  const count = neighbours.length
  const rank = new Int32Array(count).fill(-1)
  const waitsFor = Int32Array.from(neighbours, (around) => around.filter((junction) => junction > OUT).length)
  const closes = new Int32Array(count)
  const metAt = new Int32Array(count)
  const queue = new Queue<number>()
  let clock = 0
  let ranked = 0

  function offer(junction: number): void {
    if (junction <= OUT || rank[junction] >= 0) return
    if (newestFirst || metAt[junction] === 0) metAt[junction] = ++clock
    const growth = Math.min(waitsFor[junction], 1) - closes[junction]
    queue.push(junction, growth * 2 ** 32 + (newestFirst ? -metAt[junction] : metAt[junction]))
  }

  function noteIfNearlyClosed(junction: number): void {
    if (junction <= OUT || rank[junction] < 0 || waitsFor[junction] !== 1) return
    for (const last of neighbours[junction]) {
      if (rank[last] >= 0) continue
      closes[last]++
      offer(last)
    }
  }

  rank[IN] = rank[OUT] = 0
  for (const seed of neighbours[start]) {
    offer(seed)
    for (let junction = queue.pop(); junction !== undefined; junction = queue.pop()) {
      if (rank[junction] >= 0) continue
      rank[junction] = ++ranked
      for (const neighbour of neighbours[junction]) {
        waitsFor[neighbour]--
        offer(neighbour)
        noteIfNearlyClosed(neighbour)
      }
      noteIfNearlyClosed(junction)
    }
  }
  return rank
}

/** A measure of the states that the frontier method will meet: they about triple with each junction of the frontier. */
function cost(links: readonly Link[]): number {
  const last = lastLinks(links)
  const frontier = new Set<number>()
  let total = 0
  links.forEach(({ from, to }, index) => {
    for (const junction of [from, to]) {
      if (junction > OUT && last[junction] > index) frontier.add(junction)
      else frontier.delete(junction)
    }
    total += 3 ** frontier.size
  })
  return total
}

/** Orders links so that few junctions are half done at any time, and drops those cut off from the terminals. */
export function orderLinks<L extends Link>(links: readonly L[]): L[] {
  const around = Array.from({ length: countJunctions(links) }, () => new Set<number>())
  for (const { from, to } of links) {
    around[from].add(to)
    around[to].add(from)
  }
  const neighbours = around.map((junctions) => [...junctions])

  const orders = [IN, OUT].flatMap((start) =>
    [false, true].map((newestFirst) => {
      const rank = rankJunctions(neighbours, start, newestFirst)
      const later = ({ from, to }: Link): number => Math.max(rank[from], rank[to])
      const earlier = ({ from, to }: Link): number => Math.min(rank[from], rank[to])
      return links.filter((link) => earlier(link) >= 0).sort((a, b) => later(a) - later(b) || earlier(a) - earlier(b))
    }),
  )
  const costs = orders.map(cost)
  return orders[costs.indexOf(Math.min(...costs))]
}
