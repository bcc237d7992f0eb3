import { firstGateOf, type Module, nodeCountOf } from '../build/module'
import { nodeOf } from '../edge'

/**
 * Minato's dynamic weights: the top weighs 1, and each gate shares its weight among its unsettled inputs.
 * The heaviest variable is placed, and the weights are dealt again without it.
 */
export function heaviestFirst(module: Module): number[] {
  const firstGate = firstGateOf(module)
  const weights = new Float64Array(nodeCountOf(module))
  const settled = new Uint8Array(weights.length).fill(1, 0, 1)
  const open = module.gates.map(({ inputs }) => inputs.map(nodeOf))
  const order: number[] = []
  while (order.length < module.variables.length) {
    for (let gate = 0; gate < open.length; gate++) {
      const inputs = open[gate]
      let kept = 0
      for (let i = 0; i < inputs.length; i++) if (!settled[inputs[i]]) inputs[kept++] = inputs[i]
      if (kept < inputs.length) inputs.length = kept
      if (kept === 0) settled[firstGate + gate] = 1
    }
    weights.fill(0).fill(1, -1)
    for (let gate = open.length - 1; gate >= 0; gate--) {
      const inputs = open[gate]
      for (let i = 0; i < inputs.length; i++) weights[inputs[i]] += weights[firstGate + gate] / inputs.length
    }
    let heaviest = settled.indexOf(0)
    for (let node = heaviest; node < firstGate; node++) if (weights[node] > weights[heaviest]) heaviest = node
    settled[heaviest] = 1
    order.push(heaviest)
  }
  return order
}
