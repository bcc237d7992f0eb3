import { type Edge, FALSE, imageOf, nodeOf, not } from '../edge'
import type { Graph } from './graph'

/** The OR of ANDs, given as their inputs, with the commonest inputs taken out first: ab ∨ ac = a(b ∨ c). */
function factorTerms(terms: Edge[][], target: Graph): Edge[] {
  const termsWith = new Map<Edge, number[]>()
  terms.forEach((term, index) => {
    for (const edge of term) {
      const holders = termsWith.get(edge)
      if (holders) holders.push(index)
      else termsWith.set(edge, [index])
    }
  })
  const repeated = [...termsWith.values()].filter((holders) => holders.length > 1).sort((a, b) => b.length - a.length)
  const results = new Array<Edge | undefined>(terms.length)
  for (const holders of repeated) {
    const group = holders.filter((index) => results[index] === undefined)
    if (group.length < 2) continue
    const counts = new Map<Edge, number>()
    for (const index of group) for (const edge of terms[index]) counts.set(edge, (counts.get(edge) ?? 0) + 1)
    const isCommon = (edge: Edge): boolean => counts.get(edge) === group.length
    const rests = group.map((index) => target.and(terms[index].filter((edge) => !isCommon(edge))))
    const factored = target.and([...terms[group[0]].filter(isCommon), target.or(rests)])
    for (const index of group) results[index] = factored
  }
  return terms.map((term, index) => results[index] ?? target.and(term))
}

/** Takes common inputs out of sibling gates that nothing else uses. */
export function factor(graph: Graph): Graph {
  const uses = graph.countUses()
  return graph.rewritten((node, target, images) => {
    if (uses[node] === 0) return FALSE
    const gate = graph.gateAt(node)
    if (gate.type !== 'and') return target.copy(gate, images)
    const inputs = gate.inputs.map((input) => imageOf(input, images))
    const places: number[] = []
    const terms: Edge[][] = []
    inputs.forEach((input, place) => {
      const term = uses[nodeOf(gate.inputs[place])] === 1 ? target.conjuncts(not(input)) : undefined
      if (term === undefined) return
      places.push(place)
      terms.push(term)
    })
    if (terms.length > 1) factorTerms(terms, target).forEach((term, index) => (inputs[places[index]] = not(term)))
    return target.and(inputs)
  })
}
