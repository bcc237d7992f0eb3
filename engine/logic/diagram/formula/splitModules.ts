import { type Edge, FALSE, imageOf, nodeOf } from '../edge'
import type { Graph } from './graph'
import { findModules } from './modules'

/** Gives each node the name of its cluster: those that are linked without passing through the top of a module. */
function clusters(graph: Graph, uses: Int32Array, isModule: Uint8Array): (node: number) => number {
  const leaders = uses.map((_, node) => node)
  const clusterOf = (start: number): number => {
    let node = start
    while (leaders[node] !== node) {
      leaders[node] = leaders[leaders[node]]
      node = leaders[node]
    }
    return node
  }
  for (let node = graph.firstGate; node < graph.nodeCount; node++) {
    if (uses[node] === 0 || isModule[node]) continue
    for (const input of graph.gateAt(node).inputs) leaders[clusterOf(nodeOf(input))] = node
  }
  return clusterOf
}

/** Where the inputs of a module's top AND fall into clusters that share nothing, each cluster becomes a module. */
export function splitModules(graph: Graph): Graph {
  const uses = graph.countUses()
  const isModule = findModules(graph)
  const clusterOf = clusters(graph, uses, isModule)
  const splits = new Map<number, Edge[][]>()
  for (let node = graph.firstGate; node < graph.nodeCount; node++) {
    const { type, inputs } = graph.gateAt(node)
    if (!isModule[node] || type !== 'and' || inputs.every((input) => isModule[nodeOf(input)])) continue
    const groups = new Map<number, Edge[]>()
    for (const input of inputs) {
      const group = groups.get(clusterOf(nodeOf(input)))
      if (group) group.push(input)
      else groups.set(clusterOf(nodeOf(input)), [input])
    }
    if (groups.size > 1) splits.set(node, [...groups.values()])
  }
  if (splits.size === 0) return graph

  return graph.rewritten((node, target, images) => {
    if (uses[node] === 0) return FALSE
    const groups = splits.get(node)
    if (!groups) return target.copy(graph.gateAt(node), images)
    return target.and(groups.map((group) => target.and(group.map((input) => imageOf(input, images)))))
  })
}
