import { type Edge, edgeTo, FALSE, imageOf, nodeOf, signOf, TRUE } from '../edge'
import type { Forest, Tree } from '../forest'
import { IntList } from '../intList'
import { HIGH, LEVEL, LOW, NODE_SIZE } from '../nodeTable'
import type { Attempt } from './attempt'
import { isMonotone, type Module } from './module'

/** Gathers the diagrams of modules, inner ones first. Each method that adds one returns the edge to it. */
export class ForestWriter {
  private readonly test = new IntList()
  private readonly low = new IntList()
  private readonly high = new IntList()
  private readonly level = new IntList()
  private readonly trees: Tree[] = []

  constructor(private readonly eventCount: number) {
    for (let node = 0; node <= eventCount; node++) this.addNode(0, 0, FALSE, FALSE)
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
    const { nodes } = bdd
    const images = bdd.mark([root])
    for (let node = 1; node < images.length; node++) {
      if (images[node] === 0) continue
      const at = node * NODE_SIZE
      const level = nodes[at + LEVEL]
      const low = imageOf(nodes[at + LOW], images)
      images[node] = this.addNode(variables[level], level, low, imageOf(nodes[at + HIGH], images))
    }
    return this.addTree(first, imageOf(root, images), variables, isMonotone(module))
  }

  finish(top: Edge): Forest {
    const { eventCount, trees } = this
    const [test, low, high, level] = [this.test, this.low, this.high, this.level].map((list) => list.toArray())
    return { eventCount, test, low, high, level, trees, top }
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
