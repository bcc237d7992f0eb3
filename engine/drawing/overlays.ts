import type { NodeProbability } from '../logic/findings'
import type { Overlay } from './types'

/** Puts each gate's, event's and block's probability on its figure, as `format` writes it. An approximation has a ≈. */
export function probabilityOverlay(
  nodes: readonly NodeProbability[],
  format: (probability: number, node: NodeProbability) => string,
): Overlay {
  const known = new Map(nodes.map((node) => [`${node.kind} ${node.id}`, node]))
  return {
    value: ({ item }) => {
      const node = item && known.get(`${item.kind} ${item.id}`)
      return node && (node.approximate ? '≈' : '') + format(node.probability, node)
    },
  }
}
