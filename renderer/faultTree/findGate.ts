import type { Gate, ItemRef, Project } from '@engine'

export function findGate({ models }: Project, item: ItemRef): Gate | undefined {
  const tree = item.kind === 'gate' ? models.find(({ id }) => id === item.model) : undefined
  return tree?.kind === 'faultTree' ? tree.gates.find(({ id }) => id === item.id) : undefined
}
