import type { NodeProbability } from '../logic/findings'
import type { Overlay } from './types'

/** Puts each gate's, event's and block's failure probability on its figure, as `format` writes it. */
export function probabilityOverlay(
  nodes: readonly NodeProbability[],
  format: (probability: number) => string,
): Overlay {
  const known = {
    gate: new Map<string, number>(),
    component: new Map<string, number>(),
    block: new Map<string, number>(),
  }
  for (const { kind, id, probability } of nodes) known[kind].set(id, probability)
  return {
    value: ({ item }) => {
      if (item?.kind !== 'gate' && item?.kind !== 'component' && item?.kind !== 'block') return undefined
      const probability = known[item.kind].get(item.id)
      return probability === undefined ? undefined : format(probability)
    },
  }
}
