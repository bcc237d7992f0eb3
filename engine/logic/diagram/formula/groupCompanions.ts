import { type Edge, edgeTo, FALSE, imageOf, nodeOf, not } from '../edge'
import type { Graph } from './graph'
import { findModules } from './modules'

/** Gives each edge a class: two share one when they are inputs of exactly the same ANDs. Class 0 is never an input. */
function classify(graph: Graph, uses: Int32Array): Int32Array {
  const classOf = new Int32Array(edgeTo(graph.nodeCount))
  const splitBy = [0]
  const splitInto = [0]
  const newClass = (): number => {
    splitBy.push(0)
    return splitInto.push(0) - 1
  }
  for (let node = graph.firstGate; node < graph.nodeCount; node++) {
    if (uses[node] === 0) continue
    const { type, inputs } = graph.gateAt(node)
    for (let i = 0; i < inputs.length; i++) {
      const old = classOf[inputs[i]]
      if (type !== 'and' || splitBy[old] !== node) {
        splitBy[old] = node
        splitInto[old] = newClass()
      }
      classOf[inputs[i]] = splitInto[old]
    }
  }
  return classOf
}

/** Independent inputs that only ever occur together become one module, and so one variable of the diagram above. */
export function groupCompanions(graph: Graph): Graph {
  const uses = graph.countUses()
  const classOf = classify(graph, uses)
  const isModule = findModules(graph)
  const groups = new Map<number, Edge[]>()
  for (let edge = edgeTo(1); edge < classOf.length; edge++) {
    if (!isModule[nodeOf(edge)] || classOf[edge] === 0 || classOf[not(edge)] !== 0) continue
    const group = groups.get(classOf[edge])
    if (group) group.push(edge)
    else groups.set(classOf[edge], [edge])
  }

  // Every member of a group is replaced by the whole group, and `and` drops the repeats.
  const groupImages = new Int32Array(classOf.length).fill(-1)
  return graph.rewritten((node, target, images) => {
    if (uses[node] === 0) return FALSE
    const gate = graph.gateAt(node)
    if (gate.type !== 'and') return target.copy(gate, images)
    const inputs = gate.inputs.map((input) => {
      const group = isModule[nodeOf(input)] && classOf[not(input)] === 0 ? groups.get(classOf[input]) : undefined
      if (group === undefined || group.length === 1) return imageOf(input, images)
      if (groupImages[group[0]] < 0) groupImages[group[0]] = target.and(group.map((edge) => imageOf(edge, images)))
      return groupImages[group[0]]
    })
    return target.and(inputs)
  })
}
