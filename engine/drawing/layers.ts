/**
 * A layered layout (Sugiyama): layers by longest path, order by barycentres, positions by isotonic regression. It runs
 * at every edit of a network, and is ours because dagre takes about 90 ms on a grid of 8×8 junctions.
 */

/** A place or a size, `along` the flow and `across` it. */
export interface Extent {
  along: number
  across: number
}

export interface LayerNode extends Extent {
  /** It has the first or the last layer to itself. */
  pinned?: 'first' | 'last'
}

export type LayerEdge = readonly [from: number, to: number]

export interface LayeredLayout {
  centres: Extent[]
  /** For each node, half the thickness of its layer. */
  reaches: number[]
  /** From the edge of one end's layer to the other's. A route slants only between layers, so it crosses no node. */
  routes: Extent[][]
}

/** A node, or the place where an edge passes through a layer. */
interface Slot {
  layer: number
  breadth: number
  before: Slot[]
  after: Slot[]
  /** Its index in the layer while that is being ordered, and then its position. */
  at: number
}

const ORDER_SWEEPS = 4
const PLACING_SWEEPS = 8
/** A slot with no neighbours on the side in question gives way to those that have some. */
const LOOSE_WEIGHT = 0.01
const [WIDENING, MOST_WIDENING] = [0.15, 40]

/** Each node's layer. An edge that closes a loop is not counted. */
function assignLayers(nodes: LayerNode[], edges: LayerEdge[]): number[] {
  const next = nodes.map((): number[] => [])
  for (const [from, to] of edges) next[from].push(to)
  const [visits, finished] = [new Set<number>(), [] as number[]]
  for (const start of nodes.keys()) {
    const stack = visits.has(start) ? [] : [{ node: start, edge: 0 }]
    while (stack.length > 0) {
      const step = stack[stack.length - 1]
      visits.add(step.node)
      const to = next[step.node].at(step.edge++)
      if (to !== undefined && !visits.has(to)) stack.push({ node: to, edge: 0 })
      if (to !== undefined) continue
      finished.push(step.node)
      stack.pop()
    }
  }
  const hasFirst = nodes.some(({ pinned }) => pinned === 'first')
  const layers = nodes.map(({ pinned }): number => (hasFirst && pinned !== 'first' ? 1 : 0))
  const settled = new Set<number>()
  for (const node of finished.reverse()) {
    settled.add(node)
    for (const to of next[node]) if (!settled.has(to)) layers[to] = Math.max(layers[to], layers[node] + 1)
  }
  const last = layers.reduce((most, layer, node) => (nodes[node].pinned === 'last' ? most : Math.max(most, layer)), -1)
  return layers.map((layer, node) => (nodes[node].pinned === 'last' ? last + 1 : layer))
}

const meanOf = (slots: Slot[]): number => slots.reduce((sum, { at }) => sum + at, 0) / slots.length

function numberSlots(row: Slot[]): void {
  row.forEach((slot, index) => (slot.at = index))
}

/** The pairs of edges that cross, counted as inversions with a Fenwick tree. */
function countCrossings(rows: Slot[][]): number {
  let crossings = 0
  for (let layer = 1; layer < rows.length; layer++) {
    const counts = new Int32Array(rows[layer].length + 1)
    let seen = 0
    for (const { after } of rows[layer - 1]) {
      for (const { at } of after) {
        crossings += seen
        for (let index = at + 1; index > 0; index -= index & -index) crossings -= counts[index]
      }
      for (const { at } of after)
        for (let index = at + 1; index < counts.length; index += index & -index) counts[index]++
      seen += after.length
    }
  }
  return crossings
}

/** Keeps the order that it is given unless another has fewer crossings. */
function untangled(rows: Slot[][]): Slot[][] {
  rows.forEach(numberSlots)
  let best = { rows: rows.map((row) => [...row]), crossings: countCrossings(rows) }
  for (let sweep = 0; sweep < 2 * ORDER_SWEEPS && best.crossings > 0; sweep++) {
    const side = sweep % 2 === 0 ? 'before' : 'after'
    for (const row of side === 'before' ? rows : rows.toReversed()) {
      for (const slot of row) if (slot[side].length > 0) slot.at = meanOf(slot[side])
      numberSlots(row.sort((a, b) => a.at - b.at))
    }
    const crossings = countCrossings(rows)
    if (crossings < best.crossings) best = { rows: rows.map((row) => [...row]), crossings }
  }
  return best.rows
}

/** Puts each slot as near the mean of its neighbours as the row's order and gaps allow, by pooling adjacent violators. */
function placeRow(row: Slot[], side: 'before' | 'after', gap: number): void {
  const pools: { first: number; weight: number; start: number }[] = []
  const offsets: number[] = []
  row.forEach((slot, index) => {
    offsets.push(index === 0 ? 0 : offsets[index - 1] + (row[index - 1].breadth + slot.breadth) / 2 + gap)
    const isLoose = slot[side].length === 0
    const wanted = isLoose ? slot.at : meanOf(slot[side])
    const pool = { first: index, weight: isLoose ? LOOSE_WEIGHT : 1, start: wanted - offsets[index] }
    for (let last = pools.at(-1); last && last.start > pool.start; last = pools.at(-1)) {
      pool.start = (last.start * last.weight + pool.start * pool.weight) / (last.weight + pool.weight)
      pool.weight += last.weight
      pool.first = last.first
      pools.pop()
    }
    pools.push(pool)
  })
  pools.forEach(({ first, start }, pool) => {
    const end = pools.at(pool + 1)?.first ?? row.length
    for (let index = first; index < end; index++) row[index].at = start + offsets[index]
  })
}

/** Edges that go far across get more room, since lines that are nearly parallel cannot be told apart. */
function gapBefore(row: Slot[], least: number): number {
  let farthest = 0
  for (const { at, before } of row) for (const other of before) farthest = Math.max(farthest, Math.abs(at - other.at))
  return Math.round(least + Math.min(MOST_WIDENING, WIDENING * farthest))
}

/** `gaps` lie between layers, and between the slots of one. Earlier nodes and edges come first across the flow. */
export function layOutInLayers(nodes: LayerNode[], edges: LayerEdge[], gaps: Extent): LayeredLayout {
  const layers = assignLayers(nodes, edges)
  const thicknesses = new Array<number>(layers.reduce((most, layer) => Math.max(most, layer + 1), 0)).fill(0)
  layers.forEach((layer, node) => (thicknesses[layer] = Math.max(thicknesses[layer], nodes[node].along)))
  const newSlot = (layer: number, breadth: number): Slot => ({ layer, breadth, before: [], after: [], at: 0 })
  const slots = nodes.map(({ across }, node) => newSlot(layers[node], across))
  const chains = edges.map(([from, to]) => {
    const [low, high] = layers[from] <= layers[to] ? [from, to] : [to, from]
    const chain = [slots[low]]
    for (let layer = layers[low] + 1; layer <= layers[high]; layer++) {
      const [last, slot] = [chain[chain.length - 1], layer === layers[high] ? slots[high] : newSlot(layer, 0)]
      last.after.push(slot)
      slot.before.push(last)
      chain.push(slot)
    }
    return low === from ? chain : chain.reverse()
  })

  // Each row starts in the order of the row before it, in which a tree has no crossings.
  const members = thicknesses.map(() => new Set<Slot>())
  const heads = thicknesses.map((): Slot[] => [])
  for (const slot of slots) if (slot.before.length === 0) heads[slot.layer].push(slot)
  members.forEach((row, layer) => {
    for (const slot of heads[layer]) row.add(slot)
    for (const { after } of row) for (const slot of after) members[layer + 1].add(slot)
  })
  const rows = untangled(members.map((row) => [...row]))
  for (let sweep = 0; sweep < PLACING_SWEEPS; sweep++) {
    for (const row of rows) placeRow(row, 'before', gaps.across)
    for (const row of rows.toReversed()) placeRow(row, 'after', gaps.across)
  }

  let end = 0
  const middles = rows.map((row, layer) => {
    end += gapBefore(row, gaps.along) + thicknesses[layer]
    return end - thicknesses[layer] / 2
  })
  const pointOf = ({ layer, at }: Slot, side: number): Extent => ({
    along: middles[layer] + (side * thicknesses[layer]) / 2,
    across: at,
  })
  return {
    centres: slots.map((slot) => pointOf(slot, 0)),
    reaches: layers.map((layer) => thicknesses[layer] / 2),
    routes: chains.map((chain) => {
      const way = Math.sign(chain[chain.length - 1].layer - chain[0].layer)
      return chain.flatMap((slot) => [pointOf(slot, -way), pointOf(slot, way)]).slice(1, -1)
    }),
  }
}
