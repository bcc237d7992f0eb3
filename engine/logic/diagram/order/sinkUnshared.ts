import { countUses, firstGateOf, type Module, nodeCountOf } from '../build/module'
import { nodeOf } from '../edge'

/**
 * Moves each variable that only one gate uses to just below that gate's other inputs. There it finishes the gate at
 * once; any higher, its value would have to be remembered through all the levels between.
 */
export function sinkUnshared(module: Module, order: readonly number[]): number[] {
  const firstGate = firstGateOf(module)
  const uses = countUses(module)
  const lastPlaces = new Int32Array(nodeCountOf(module))
  const sunkBy = new Int32Array(firstGate)
  order.forEach((node, place) => (lastPlaces[node] = place))
  module.gates.forEach(({ type, inputs }, index) => {
    const unshared: number[] = []
    let last = -1
    for (let i = 0; i < inputs.length; i++) {
      const input = nodeOf(inputs[i])
      if (type !== 'network' && input > 0 && input < firstGate && uses[input] === 1) unshared.push(input)
      else last = Math.max(last, lastPlaces[input])
    }
    if (last < 0) last = unshared.reduce((most, input) => Math.max(most, lastPlaces[input]), 0)
    lastPlaces[firstGate + index] = last
    for (const input of unshared) {
      lastPlaces[input] = last
      sunkBy[input] = firstGate + index
    }
  })
  return order.slice().sort((a, b) => lastPlaces[a] - lastPlaces[b] || sunkBy[a] - sunkBy[b])
}
