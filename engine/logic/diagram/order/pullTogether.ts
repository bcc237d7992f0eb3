import { firstGateOf, type Module, nodeCountOf } from '../build/module'
import { nodeOf } from '../edge'

const ROUNDS = 15

/** Aloul, Markov and Sakallah's FORCE: again and again, each node moves to the mean centre of the gates that it touches. */
export function pullTogether(module: Module, order: readonly number[]): number[] {
  const firstGate = firstGateOf(module)
  const groups = module.gates.map(({ inputs }, index) => [firstGate + index, ...inputs.map(nodeOf).filter(Boolean)])
  const places = new Float64Array(nodeCountOf(module))
  const sumOfPlaces = (nodes: number[]): number => nodes.reduce((sum, node) => sum + places[node], 0)
  const byPlace = (a: number, b: number): number => places[a] - places[b]
  const degrees = new Int32Array(places.length)
  order.forEach((node, place) => (places[node] = place))
  for (const group of groups) {
    places[group[0]] = sumOfPlaces(group) / Math.max(1, group.length - 1)
    for (const node of group) degrees[node]++
  }

  const nodes = [...places.keys()].slice(1)
  for (let round = 0; round < ROUNDS; round++) {
    nodes.sort(byPlace).forEach((node, place) => (places[node] = place))
    const centres = groups.map((group) => sumOfPlaces(group) / group.length)
    places.fill(0)
    groups.forEach((group, index) => {
      for (const node of group) places[node] += centres[index] / degrees[node]
    })
  }
  return order.slice().sort(byPlace)
}
