import { countUses, firstGateOf, type Module, nodeCountOf } from '../build/module'
import { nodeOf } from '../edge'

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555)
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/** A row of bits for each node: the variables below it. */
function supports(module: Module, words: number): Int32Array {
  const firstGate = firstGateOf(module)
  const support = new Int32Array(nodeCountOf(module) * words)
  for (let node = 1; node < firstGate; node++) support[node * words + (node >> 5)] = 1 << node
  module.gates.forEach(({ inputs }, index) => {
    const row = (firstGate + index) * words
    for (let i = 0; i < inputs.length; i++) {
      const inputRow = nodeOf(inputs[i]) * words
      for (let word = 0; word < words; word++) support[row + word] |= support[inputRow + word]
    }
  })
  return support
}

/**
 * A depth-first walk that always enters the input with the fewest variables not yet placed, and among equals the most
 * used. So gates that are nearly settled are finished before new ones are begun. A network keeps its own order.
 */
export function fewestNewFirst(module: Module): number[] {
  const firstGate = firstGateOf(module)
  const words = Math.ceil(firstGate / 32)
  const support = supports(module, words)
  const uses = countUses(module)
  const placed = new Int32Array(words)
  const seen = new Uint8Array(nodeCountOf(module)).fill(1, 0, 1)

  function countNew(node: number): number {
    if (node < firstGate) return 1
    let count = 0
    for (let word = 0; word < words; word++) count += countBits(support[node * words + word] & ~placed[word])
    return count
  }

  function nextInput(node: number): number {
    const { type, inputs } = module.gates[node - firstGate]
    let best = 0
    let fewest = firstGate
    for (let i = 0; i < inputs.length; i++) {
      const input = nodeOf(inputs[i])
      if (seen[input]) continue
      if (type === 'network') return input
      const count = countNew(input)
      if (count === 0) seen[input] = 1
      else if (count < fewest || (count === fewest && uses[input] > uses[best])) {
        best = input
        fewest = count
      }
    }
    return best
  }

  const order: number[] = []
  const path = [seen.length - 1]
  while (path.length > 0) {
    const next = nextInput(path[path.length - 1])
    seen[next] = 1
    if (next === 0) path.pop()
    else if (next >= firstGate) path.push(next)
    else {
      order.push(next)
      placed[next >> 5] |= 1 << next
    }
  }
  return order
}
