/** States and the transitions between them, by index. */
export interface Topology {
  ids: readonly unknown[]
  from: Int32Array
  to: Int32Array
}

/** Lists of numbers, end to end: list i is `items[start[i] .. start[i + 1])`. */
export interface Lists {
  start: Int32Array
  items: Int32Array
}

/**
 * The reachable part of a chain, renumbered so that each block (a strongly connected class) is a run of nodes and
 * transitions lead only to the same or a later block. Inside a block, nodes near the start come first.
 */
export interface Graph {
  size: number
  /** The chain's state for each node. */
  stateOf: Int32Array
  /** Block b is the nodes `blockStart[b] .. blockStart[b + 1]`. */
  blockStart: Int32Array
  /** Node i's arcs are `arcStart[i] .. arcStart[i + 1]`; each has a target node and a transition of the chain. */
  arcStart: Int32Array
  target: Int32Array
  edgeOf: Int32Array
}

const UNSEEN = -1

/** Lists the indices below `count` by their key, leaving out those whose key is negative. */
export function groupByKey(count: number, keys: number, keyOf: (index: number) => number): Lists {
  const start = new Int32Array(keys + 1)
  const keyAt = new Int32Array(count)
  for (let index = 0; index < count; index++) {
    keyAt[index] = keyOf(index)
    if (keyAt[index] >= 0) start[keyAt[index] + 1]++
  }
  for (let key = 0; key < keys; key++) start[key + 1] += start[key]
  const next = start.slice()
  const items = new Int32Array(start[keys])
  for (let index = 0; index < count; index++) if (keyAt[index] >= 0) items[next[keyAt[index]]++] = index
  return { start, items }
}

export function edgesByState({ ids, from }: Topology, keep: (edge: number) => boolean): Lists {
  return groupByKey(from.length, ids.length, (edge) => (keep(edge) ? from[edge] : -1))
}

export function breadthFirst({ start, items }: Lists, to: Int32Array, roots: readonly number[]): Int32Array {
  const seen = new Uint8Array(start.length - 1)
  const order = new Int32Array(seen.length)
  let count = 0
  const visit = (state: number): void => {
    if (!seen[state]) order[count++] = state
    seen[state] = 1
  }
  roots.forEach(visit)
  for (let head = 0; head < count; head++) {
    for (let at = start[order[head]]; at < start[order[head] + 1]; at++) visit(to[items[at]])
  }
  return order.subarray(0, count)
}

export function reachableStates(
  chain: Topology,
  roots: readonly number[],
  keep: (edge: number) => boolean,
): Int32Array {
  return breadthFirst(edgesByState(chain, keep), chain.to, roots)
}

/** Tarjan's algorithm on an explicit stack. A class is numbered after every class that it leads to. */
function strongClasses({ start, items }: Lists, to: Int32Array, roots: readonly number[]): [Int32Array, number] {
  const states = start.length - 1
  const [classOf, number] = [0, 1].map(() => new Int32Array(states).fill(UNSEEN))
  const lowest = new Int32Array(states)
  const cursor = start.slice()
  const open: number[] = []
  let [numbered, classes] = [0, 0]
  for (const root of roots) {
    const path = number[root] === UNSEEN ? [root] : []
    while (path.length > 0) {
      const state = path[path.length - 1]
      if (number[state] === UNSEEN) {
        number[state] = lowest[state] = numbered++
        open.push(state)
      }
      if (cursor[state] < start[state + 1]) {
        const next = to[items[cursor[state]]]
        if (number[next] === UNSEEN) {
          path.push(next)
          continue
        }
        if (classOf[next] === UNSEEN) lowest[state] = Math.min(lowest[state], lowest[next])
        cursor[state]++
        continue
      }
      path.pop()
      if (lowest[state] < number[state]) continue
      for (const member of open.splice(open.lastIndexOf(state))) classOf[member] = classes
      classes++
    }
  }
  return [classOf, classes]
}

export function buildGraph(chain: Topology, roots: readonly number[], keep: (edge: number) => boolean): Graph {
  const edges = edgesByState(chain, keep)
  const reached = breadthFirst(edges, chain.to, roots)
  const [classOf, classes] = strongClasses(edges, chain.to, roots)
  const blocks = groupByKey(reached.length, classes, (at) => classes - 1 - classOf[reached[at]])
  const stateOf = blocks.items.map((at) => reached[at])
  const nodeOf = new Int32Array(chain.ids.length).fill(UNSEEN)
  stateOf.forEach((state, node) => (nodeOf[state] = node))
  const arcs = groupByKey(chain.from.length, stateOf.length, (edge) => (keep(edge) ? nodeOf[chain.from[edge]] : -1))
  return {
    size: stateOf.length,
    stateOf,
    blockStart: blocks.start,
    arcStart: arcs.start,
    target: arcs.items.map((edge) => nodeOf[chain.to[edge]]),
    edgeOf: arcs.items,
  }
}

/** The entries of `values` at `indices`. */
export function gather(values: ArrayLike<number>, indices: Int32Array): Float64Array {
  const picked = new Float64Array(indices.length)
  for (let at = 0; at < indices.length; at++) picked[at] = values[indices[at]]
  return picked
}

/** A vector of the given length that holds `values` at `indices`, and 0 elsewhere. */
export function scatter(values: Float64Array, indices: Int32Array, length: number): Float64Array {
  const spread = new Float64Array(length)
  for (let at = 0; at < indices.length; at++) spread[indices[at]] = values[at]
  return spread
}
