import { type Edge, edgeTo, imageOf, nodeOf, signOf, TRUE } from '../edge'
import type { Gate, Graph } from '../formula/graph'

/**
 * An independent part of a formula, numbered on its own: node 0 is the constant, the variables follow, then the gates,
 * each after its inputs. The last gate is its top.
 */
export interface Module {
  /** What each variable stands for: an event or a module, as a node of the finished diagram. */
  variables: number[]
  gates: Gate[]
}

export function firstGateOf(module: Module): number {
  return module.variables.length + 1
}

export function nodeCountOf(module: Module): number {
  return firstGateOf(module) + module.gates.length
}

/** How often each node is an input. */
export function countUses(module: Module): Int32Array {
  const uses = new Int32Array(nodeCountOf(module))
  for (const { inputs } of module.gates) for (let i = 0; i < inputs.length; i++) uses[nodeOf(inputs[i])]++
  return uses
}

/** Cuts modules out of a graph. `built` holds the finished diagram's edge for each event and each module built so far. */
export class ModuleCutter {
  private readonly images: Int32Array
  private readonly takenBy: Int32Array

  constructor(
    private readonly graph: Graph,
    private readonly isModule: Uint8Array,
    private readonly built: Int32Array,
  ) {
    this.images = new Int32Array(graph.nodeCount)
    this.takenBy = new Int32Array(graph.nodeCount)
  }

  cut(top: number): Module {
    const { graph, isModule, built, images, takenBy } = this
    const variables: number[] = []
    const inner = [top]
    for (let next = 0; next < inner.length; next++) {
      const { inputs } = graph.gateAt(inner[next])
      for (let i = 0; i < inputs.length; i++) {
        const node = nodeOf(inputs[i])
        if (node === 0 || takenBy[node] === top) continue
        takenBy[node] = top
        if (!isModule[node]) inner.push(node)
        else if (built[node] <= TRUE) images[node] = built[node]
        else images[node] = edgeTo(variables.push(nodeOf(built[node]))) ^ signOf(built[node])
      }
    }
    inner.sort((a, b) => a - b)
    const localEdge = (input: Edge): Edge => imageOf(input, images)
    const gates = inner.map((node, index) => {
      images[node] = edgeTo(variables.length + 1 + index)
      const gate = graph.gateAt(node)
      return { ...gate, inputs: gate.inputs.map(localEdge) }
    })
    return { variables, gates }
  }
}

const RISES = 1
const FALLS = 2
const BOTH = RISES | FALLS

/** Whether the gates alone show that the module, or its negation, never falls as a variable rises. */
export function isMonotone(module: Module): boolean {
  const senses = [0, ...module.variables.map(() => RISES)]
  for (const { type, inputs } of module.gates) {
    let sense = type === 'xor' ? BOTH : 0
    for (let i = 0; i < inputs.length; i++) {
      const own = senses[nodeOf(inputs[i])]
      sense |= signOf(inputs[i]) === 1 && own !== 0 ? BOTH - own : own
    }
    if (sense === BOTH) return false
    senses.push(sense)
  }
  return true
}
