import { firstGateOf, type Module, nodeCountOf } from '../build/module'
import { type Edge, nodeOf } from '../edge'

/** Variables as a depth-first walk meets them, taking each gate's inputs by rising key. A network keeps its own order. */
export function depthFirst(module: Module, keys: ArrayLike<number>): number[] {
  const firstGate = firstGateOf(module)
  const seen = new Uint8Array(nodeCountOf(module))
  const order: number[] = []
  const pending = [seen.length - 1]
  const byKey = (a: Edge, b: Edge): number => keys[nodeOf(a)] - keys[nodeOf(b)]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === 0 || seen[node]) continue
    seen[node] = 1
    if (node < firstGate) {
      order.push(node)
      continue
    }
    const gate = module.gates[node - firstGate]
    const inputs = gate.type === 'network' ? gate.inputs : gate.inputs.slice().sort(byKey)
    for (let i = inputs.length - 1; i >= 0; i--) pending.push(nodeOf(inputs[i]))
  }
  return order
}

/** The leaves below each node, were the graph unfolded into a tree. */
export function countLeaves(module: Module): Float64Array {
  const firstGate = firstGateOf(module)
  const leaves = new Float64Array(nodeCountOf(module)).fill(1, 1, firstGate)
  module.gates.forEach(({ inputs }, index) => {
    let sum = 0
    for (let i = 0; i < inputs.length; i++) sum += leaves[nodeOf(inputs[i])]
    leaves[firstGate + index] = Math.min(sum, Number.MAX_VALUE)
  })
  return leaves
}
