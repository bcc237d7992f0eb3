import type { Formula, FormulaNode } from '../../kernel'
import { type Edge, FALSE, not, TRUE } from '../edge'
import { orderLinks } from '../network/orderLinks'
import { Network } from '../network/network'
import { eventEdge, Graph } from './graph'

export function graphOf(formula: Formula, nodeBudget: number): Graph {
  const graph = new Graph(formula.eventCount, formula.nodes.length)
  const edges: Edge[] = []
  const edgeAt = (index: number): Edge => edges[index]

  function translate(node: FormulaNode): Edge {
    switch (node.type) {
      case 'event':
        return eventEdge(node.event)
      case 'constant':
        return node.failed ? TRUE : FALSE
      case 'not':
        return not(edges[node.inputs[0]])
      case 'and':
        return graph.and(node.inputs.map(edgeAt))
      case 'or':
        return graph.or(node.inputs.map(edgeAt))
      case 'xor':
        return graph.xor(node.inputs.map(edgeAt))
      case 'atLeast':
        return graph.atLeast(node.k, node.inputs.map(edgeAt))
      case 'network': {
        const links = orderLinks(node.links.filter(({ from, to, fails }) => from !== to && edges[fails] !== TRUE))
        return graph.network(
          new Network(links, nodeBudget),
          links.map(({ fails }) => edges[fails]),
        )
      }
    }
  }

  for (let index = 0; index <= formula.top; index++) edges.push(translate(formula.nodes[index]))
  graph.top = edges[formula.top]
  return graph
}
