import { type Edge, edgeTo, FALSE, nodeOf, signOf, TRUE } from '../edge'
import type { Forest, Tree } from '../forest'
import { IntList } from '../intList'
import { HIGH, LEVEL, LOW, NODE_SIZE } from '../records'
import type { Attempt } from './attempt'
import type { Bdd } from './bdd'
import { isMonotone, type Module } from './module'

/** Gathers the diagrams of modules, inner ones first. Each method that adds one returns the edge to it. */
export class ForestWriter {
  private readonly test = new IntList()
  private readonly low = new IntList()
  private readonly high = new IntList()
  private readonly level = new IntList()
  private readonly trees: Tree[] = []

  constructor(private readonly eventCount: number) {
    this.extend(eventCount + 1)
  }

  get innerNodeCount(): number {
    return this.test.length - this.eventCount - 1
  }

  /** The AND of independent events and modules is a plain chain, which needs no table. */
  addConjunction(operands: readonly Edge[]): Edge {
    if (operands.includes(FALSE)) return FALSE
    const inputs = operands.filter((input) => input !== TRUE)
    const first = this.test.length
    let rest = TRUE
    for (let level = inputs.length - 1; level >= 0; level--) {
      const test = nodeOf(inputs[level])
      const sign = signOf(rest)
      if (signOf(inputs[level]) === 0) rest = this.addNode(test, level, FALSE, rest)
      else rest = this.addNode(test, level, rest ^ sign, FALSE ^ sign) ^ sign
    }
    const monotone = inputs.every((input) => signOf(input) === signOf(inputs[0]))
    return this.addTree(first, rest, inputs.map(nodeOf), monotone)
  }

  addModule(module: Module, { bdd, order, root }: Attempt): Edge {
    const variables = order.map((node) => module.variables[node - 1])
    const first = this.test.length
    const [edge] = this.addNodes(bdd, variables, Int32Array.of(root))
    return this.addTree(first, edge, variables, isMonotone(module))
  }

  /** Copies what the roots reach from a finished table, and returns the edges to them. */
  addNodes(bdd: Bdd, variables: readonly number[], roots: Int32Array): Int32Array {
    bdd.compact(roots)
    const { nodes, count } = bdd
    const offset = this.test.length - 1
    const moved = (edge: Edge): Edge => (edge <= TRUE ? edge : edge + edgeTo(offset))
    const [test, low, high, level] = this.extend(count - 1)
    for (let node = 1; node < count; node++) {
      const at = node * NODE_SIZE
      level[offset + node] = nodes[at + LEVEL]
      test[offset + node] = variables[nodes[at + LEVEL]]
      low[offset + node] = moved(nodes[at + LOW])
      high[offset + node] = moved(nodes[at + HIGH])
    }
    return roots.map(moved)
  }

  finish(top: Edge): Forest {
    const { eventCount, trees } = this
    const [test, low, high, level] = [this.test, this.low, this.high, this.level].map((list) => list.view())
    return { eventCount, test, low, high, level, trees, top }
  }

  private extend(count: number): Int32Array[] {
    return [this.test, this.low, this.high, this.level].map((list) => {
      list.extend(count)
      return list.items
    })
  }

  private addTree(first: number, root: Edge, variables: number[], monotone: boolean): Edge {
    if (root > TRUE) this.trees.push({ first, root: nodeOf(root), variables, monotone })
    return root
  }

  private addNode(test: number, level: number, low: Edge, high: Edge): Edge {
    this.test.push(test)
    this.level.push(level)
    this.low.push(low)
    this.high.push(high)
    return edgeTo(this.test.length - 1)
  }
}
