import { overBudget, WORK_PER_NODE } from '../budget'
import { type Edge, edgeTo, FALSE, nodeOf, not, signOf, TRUE } from '../edge'
import { type Forest, greatestDepth, type Tree } from '../forest'
import { EMPTY_SET, HIGH, LEVEL, LOW, NO_SETS, NODE_SIZE, STOPPED } from '../records'
import { type Family, FIRST_EVENT } from './family'
import { Zdd } from './zdd'

export type SetKind = 'cut' | 'path'

/** Marks the edges whose sets are needed: those that the top reaches, and the roots of the modules that they test. */
function neededEdges({ eventCount, test, low, high, top }: Forest): Uint8Array {
  const needed = new Uint8Array(edgeTo(test.length))
  needed[top] = 1
  for (let edge = needed.length - 1; edge >= edgeTo(eventCount + 1); edge--) {
    if (!needed[edge]) continue
    const node = nodeOf(edge)
    needed[low[node] ^ signOf(edge)] = needed[high[node] ^ signOf(edge)] = needed[edgeTo(test[node])] = 1
  }
  return needed
}

/**
 * Rauzy's minimal solutions: those of `x ? f₁ : f₀` are f₀'s, and x joined to each of f₁'s that contains none of f₀'s.
 * With negation these are the least sets whose failure alone fails the top: the prime implicants' failed events.
 * Path sets are the same with failed and working exchanged. A module stays one variable: it is false while all its
 * events are, so a minimal set holds either none of them or one of the module's own minimal sets.
 */
export function minimalSets(forest: Forest, kind: SetKind, nodeBudget: number): Family {
  const [absent, present] = kind === 'cut' ? [forest.low, forest.high] : [forest.high, forest.low]
  const zdd = new Zdd(greatestDepth(forest), nodeBudget)
  zdd.workLeft = nodeBudget * WORK_PER_NODE
  const needed = neededEdges(forest)
  const setsOf = new Int32Array(needed.length)
  const goal = kind === 'cut' ? TRUE : FALSE
  setsOf[goal] = EMPTY_SET
  setsOf[not(goal)] = NO_SETS
  /** The trees' variables in one row, so that all trees can share a table. */
  const variables: number[] = []

  function solve(edge: Edge, tree: Tree): Edge {
    const node = nodeOf(edge)
    const lacking = setsOf[absent[node] ^ signOf(edge)]
    const having = zdd.without(setsOf[present[node] ^ signOf(edge)], lacking, tree.monotone)
    return having === STOPPED ? STOPPED : zdd.branch(variables.length + forest.level[node], lacking, having)
  }

  for (const tree of forest.trees) {
    for (let edge = edgeTo(tree.first); edge < edgeTo(tree.root + 1); edge++) {
      if (!needed[edge]) continue
      let sets = solve(edge, tree)
      if (sets === STOPPED) {
        zdd.collect(setsOf)
        if (zdd.count < 0.9 * nodeBudget) sets = solve(edge, tree)
      }
      if (sets === STOPPED) throw overBudget(`The diagram of the minimal ${kind} sets`, nodeBudget)
      setsOf[edge] = sets
    }
    for (const variable of tree.variables) variables.push(variable)
  }
  return freeze(forest, zdd, setsOf, variables, goal)
}

function freeze(forest: Forest, zdd: Zdd, setsOf: Int32Array, variables: number[], goal: Edge): Family {
  const { eventCount, top } = forest
  const roots = [top, ...forest.trees.map(({ root }) => edgeTo(root))]
  const kept = Int32Array.from(roots, (edge) => setsOf[edge])
  zdd.compact(kept)
  roots.forEach((edge, index) => (setsOf[edge] = kept[index]))

  const offset = FIRST_EVENT + eventCount - 1
  const familyAt = (sets: Edge): number => (sets <= EMPTY_SET ? sets : offset + nodeOf(sets))
  const familyOf = (edge: Edge): number => {
    const node = nodeOf(edge)
    if (node === 0 || node > eventCount) return familyAt(setsOf[edge])
    if (signOf(edge) === 0) return FIRST_EVENT + node - 1
    return goal === TRUE ? EMPTY_SET : NO_SETS
  }
  const factors = variables.map((variable) => familyOf(edgeTo(variable)))
  const { nodes, count } = zdd
  const [factor, low, high] = Array.from({ length: 3 }, () => new Int32Array(offset + count))
  for (let node = 1; node < count; node++) {
    const at = node * NODE_SIZE
    factor[offset + node] = factors[nodes[at + LEVEL]]
    low[offset + node] = familyAt(nodes[at + LOW])
    high[offset + node] = familyAt(nodes[at + HIGH])
  }
  return { eventCount, factor, low, high, top: familyOf(top) }
}
