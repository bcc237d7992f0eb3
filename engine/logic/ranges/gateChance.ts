import { buildDiagram } from '../diagram/buildDiagram'
import type { BuildOptions, Chance, Diagram, EventChances, FormulaLink, FormulaNode } from '../kernel'

/** The probabilities that at least k of the inputs are `hit`, and that fewer are. Nothing is subtracted. */
function vote(k: number, inputs: readonly number[], hit: Float64Array, miss: Float64Array): [number, number] {
  const exactly = new Float64Array(k)
  exactly[0] = 1
  let enough = 0
  for (const input of inputs) {
    enough += exactly[k - 1] * hit[input]
    for (let count = k - 1; count > 0; count--) {
      exactly[count] = exactly[count] * miss[input] + exactly[count - 1] * hit[input]
    }
    exactly[0] *= miss[input]
  }
  return [
    Math.min(1, enough),
    Math.min(
      1,
      exactly.reduce((sum, share) => sum + share, 0),
    ),
  ]
}

/** At least k of n fail just when fewer than n − k + 1 work; the smaller count is the cheaper. */
function atLeast(k: number, inputs: readonly number[], { failure, success }: EventChances): Chance {
  const working = inputs.length - k + 1
  if (k <= working) {
    const [fails, works] = vote(k, inputs, failure, success)
    return { failure: fails, success: works }
  }
  const [works, fails] = vote(working, inputs, success, failure)
  return { failure: fails, success: works }
}

export function exclusiveOr(one: Chance, other: Chance): Chance {
  return {
    failure: one.failure * other.success + one.success * other.failure,
    success: one.failure * other.failure + one.success * other.success,
  }
}

/** The chance of one gate whose inputs are taken as independent. A network counts as one gate. */
export class GateChances {
  private readonly networks = new Map<FormulaLink[], Diagram>()

  constructor(private readonly options: BuildOptions) {}

  of(node: Exclude<FormulaNode, { type: 'event' }>, ofNodes: EventChances): Chance {
    const { failure, success } = ofNodes
    switch (node.type) {
      case 'constant':
        return { failure: Number(node.failed), success: Number(!node.failed) }
      case 'not':
        return { failure: success[node.inputs[0]], success: failure[node.inputs[0]] }
      case 'or':
        return atLeast(1, node.inputs, ofNodes)
      case 'and':
        return atLeast(node.inputs.length, node.inputs, ofNodes)
      case 'atLeast':
        return atLeast(node.k, node.inputs, ofNodes)
      case 'xor':
        return node.inputs.map((input) => ({ failure: failure[input], success: success[input] })).reduce(exclusiveOr)
      case 'network':
        return this.network(node.links).probability({
          failure: Float64Array.from(node.links, ({ fails }) => failure[fails]),
          success: Float64Array.from(node.links, ({ fails }) => success[fails]),
        })
    }
  }

  /** What `of` costs for a node, in steps. */
  cost(node: FormulaNode): number {
    if (node.type === 'network') return this.network(node.links).nodeCount + node.links.length
    if (!('inputs' in node)) return 1
    const { length } = node.inputs
    return 20 + length * (node.type === 'atLeast' ? Math.min(node.k, length - node.k + 1) : 1)
  }

  private network(links: FormulaLink[]): Diagram {
    const known = this.networks.get(links)
    if (known) return known
    const nodes: FormulaNode[] = links.map((_, event) => ({ type: 'event', event }))
    nodes.push({ type: 'network', links: links.map((link, fails) => ({ ...link, fails })) })
    const diagram = buildDiagram({ eventCount: links.length, nodes, top: links.length }, this.options)
    this.networks.set(links, diagram)
    return diagram
  }
}
