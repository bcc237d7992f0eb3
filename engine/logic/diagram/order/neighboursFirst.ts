import { countUses, firstGateOf, type Module, nodeCountOf } from '../build/module'
import { nodeOf } from '../edge'

/** A gate with more inputs than this, or a node with more uses, is near everything and so says nothing about nearness. */
const HUB = 16

/**
 * Cuthill and McKee's breadth-first walk, up and down between gates and their inputs. It follows a line, a ring or a
 * ladder of overlapping gates from one to the next, however they are listed. The much used variables go on top.
 * `order` says where to start, and where to go on when a walk ends.
 */
export function neighboursFirst(module: Module, order: readonly number[]): number[] {
  const firstGate = firstGateOf(module)
  const uses = countUses(module)
  const neighbours = Array.from({ length: nodeCountOf(module) }, (): number[] => [])
  module.gates.forEach(({ inputs }, index) => {
    if (inputs.length > HUB) return
    for (const input of inputs) {
      if (nodeOf(input) === 0 || uses[nodeOf(input)] > HUB) continue
      neighbours[firstGate + index].push(nodeOf(input))
      neighbours[nodeOf(input)].push(firstGate + index)
    }
  })

  const met = new Uint8Array(neighbours.length)
  const walk: number[] = []
  const meet = (node: number): void => {
    if (!met[node]) walk.push(node)
    met[node] = 1
  }
  order.filter((variable) => uses[variable] > HUB).forEach(meet)
  let next = 0
  for (const start of order) {
    meet(start)
    for (; next < walk.length; next++) neighbours[walk[next]].forEach(meet)
  }
  return walk.filter((node) => node < firstGate)
}
