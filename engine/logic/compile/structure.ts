import type { Formula, FormulaNode } from '../kernel'

/** Bits of a sense: the event's failure can only bring the top nearer, can only hold it off, or (both bits) either. */
export const HARMS = 1
export const HELPS = 2
export const MIXED = HARMS | HELPS

export function inputsOf(node: FormulaNode): readonly number[] {
  if (node.type === 'network') return node.links.map(({ fails }) => fails)
  return 'inputs' in node ? node.inputs : []
}

/** Each event's sense, from the parity of the negations on its paths to the top. */
export function sensesOf({ nodes, top, eventCount }: Formula): Uint8Array {
  const ofNode = new Uint8Array(nodes.length)
  const ofEvent = new Uint8Array(eventCount)
  ofNode[top] = HARMS
  for (let index = top; index >= 0; index--) {
    const node = nodes[index]
    let sense = ofNode[index]
    if (sense === 0) continue
    if (node.type === 'event') ofEvent[node.event] |= sense
    else if (node.type === 'not' && sense !== MIXED) sense ^= MIXED
    else if (node.type === 'xor' && node.inputs.length > 1) sense = MIXED
    for (const input of inputsOf(node)) ofNode[input] |= sense
  }
  return ofEvent
}

/** The nodes that feed more than one place and whose value is a matter of chance. */
export function repeatedNodes({ nodes }: Formula): number[] {
  const uses = new Uint32Array(nodes.length)
  const varies = new Uint8Array(nodes.length)
  nodes.forEach((node, index) => {
    if (node.type === 'event') varies[index] = 1
    for (const input of inputsOf(node)) {
      uses[input]++
      varies[index] |= varies[input]
    }
  })
  return [...nodes.keys()].filter((index) => uses[index] > 1 && varies[index] === 1)
}
