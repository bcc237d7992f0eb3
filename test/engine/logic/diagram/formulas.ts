import fc from 'fast-check'
import type { EventChances, Formula, FormulaLink, FormulaNode } from '../../../../engine/logic/kernel'

/** Writes a formula whose first nodes are its events. The last node added is the top. */
export function formulaOf(eventCount: number, write: (add: (node: FormulaNode) => number) => void): Formula {
  const nodes: FormulaNode[] = Array.from({ length: eventCount }, (_, event) => ({ type: 'event', event }))
  write((node) => nodes.push(node) - 1)
  return { eventCount, nodes, top: nodes.length - 1 }
}

export function range(length: number, first = 0): number[] {
  return Array.from({ length }, (_, index) => first + index)
}

export function chancesOf(failure: number[]): EventChances {
  return { failure: Float64Array.from(failure), success: Float64Array.from(failure, (q) => 1 - q) }
}

export function alike(eventCount: number, failure: number): EventChances {
  return chancesOf(new Array<number>(eventCount).fill(failure))
}

const COHERENT_TYPES = ['and', 'or', 'and', 'or', 'and', 'or', 'atLeast', 'network'] as const
const ALL_TYPES = [...COHERENT_TYPES, 'not', 'not', 'xor'] as const

/** Formulas of up to 9 events, with shared gates, repeated inputs, constants and networks. */
export function anyFormula(coherent: boolean): fc.Arbitrary<Formula> {
  const pick = fc.noBias(fc.nat(9999))
  const gate = fc.record({
    type: fc.constantFrom(...(coherent ? COHERENT_TYPES : ALL_TYPES)),
    picks: fc.array(pick, { minLength: 2, maxLength: 4 }),
    links: fc.array(fc.tuple(pick, pick, pick, fc.boolean()), { minLength: 3, maxLength: 9 }),
    k: pick,
  })
  const gates = fc.array(gate, { minLength: 1, maxLength: 16, size: 'max' })
  return fc.tuple(fc.noBias(fc.integer({ min: 1, max: 9 })), gates).map(([eventCount, drawn]) =>
    formulaOf(eventCount, (add) => {
      const unused: number[] = []
      let size = eventCount
      const input = (choice: number): number => (choice % 3 === 0 ? unused.pop() : undefined) ?? (choice >> 2) % size
      for (const { type, picks, links, k } of drawn) {
        let node: FormulaNode
        if (k % 29 === 28) node = { type: 'constant', failed: picks[0] % 2 === 0 }
        else if (type === 'not') node = { type, inputs: [input(picks[0])] }
        else if (type === 'atLeast') node = { type, k: 1 + (k % picks.length), inputs: picks.map(input) }
        else if (type !== 'network') node = { type, inputs: picks.map(input) }
        else {
          node = {
            type,
            links: links.map(([from, to, fails, oneWay]) => ({
              from: from % 5,
              to: to % 5,
              fails: input(fails),
              oneWay,
            })),
          }
        }
        unused.push(add(node))
        size++
      }
    }),
  )
}

function connects(links: FormulaLink[]): boolean {
  const reached = new Set([0])
  for (const junction of reached) {
    for (const { from, to, oneWay } of links) {
      if (from === junction) reached.add(to)
      if (to === junction && !oneWay) reached.add(from)
    }
  }
  return reached.has(1)
}

/** Every node's value, when the failed events are the bits of `state`. */
function valuesAt({ nodes }: Formula, state: number): boolean[] {
  const values: boolean[] = []
  for (const node of nodes) {
    if (node.type === 'event') values.push(((state >> node.event) & 1) === 1)
    else if (node.type === 'constant') values.push(node.failed)
    else if (node.type === 'network') values.push(!connects(node.links.filter(({ fails }) => !values[fails])))
    else {
      const failed = node.inputs.filter((input) => values[input]).length
      if (node.type === 'atLeast') values.push(failed >= node.k)
      else {
        const all = failed === node.inputs.length
        values.push({ and: all, or: failed > 0, xor: failed % 2 === 1, not: failed === 0 }[node.type])
      }
    }
  }
  return values
}

export function truthTable(formula: Formula): boolean[] {
  return range(2 ** formula.eventCount).map((state) => valuesAt(formula, state)[formula.top])
}

/** Σ over all states of P(state) · value. */
export function expectation({ failure, success }: EventChances, value: (state: number) => number | boolean): number {
  const weight = (state: number): number =>
    failure.reduce((product, q, event) => product * ((state >> event) & 1 ? q : success[event]), 1)
  return range(2 ** failure.length).reduce((sum, state) => sum + weight(state) * Number(value(state)), 0)
}

export function relativeError(found: number, expected: number): number {
  return found === expected ? 0 : Math.abs(found - expected) / Math.abs(expected)
}

/** A source of whole numbers below a given one. */
function randomSource(seed: number): (below: number) => number {
  let state = seed
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * below)
  }
}

/** A formula in which every gate leads to the top, and events and gates are shared far and wide. */
export function tangle(seed: number, eventCount: number, gateCount: number, coherent: boolean): Formula {
  const random = randomSource(seed)
  return formulaOf(eventCount, (add) => {
    const gates: number[] = []
    for (let place = gateCount - 1; place >= 0; place--) {
      const children = [2 * place + 1, 2 * place + 2].filter((child) => child < gateCount).map((child) => gates[child])
      const later = gateCount - 1 - random(gateCount >> 1)
      const shared = later > place && random(4) === 0 ? gates[later] : random(eventCount)
      const inputs = children.length === 0 ? [shared, random(eventCount), random(eventCount)] : children
      if (children.length > 0 && random(4) === 0) inputs.push(shared)
      if (!coherent && random(5) === 0) inputs[0] = add({ type: 'not', inputs: [inputs[0]] })
      const type = random(12) === 0 ? (coherent ? 'atLeast' : 'xor') : Math.clz32(place + 1) % 2 === 0 ? 'and' : 'or'
      gates[place] = add(type === 'atLeast' ? { type, k: 2, inputs } : { type, inputs })
    }
  })
}

export function shuffled<Item>(items: readonly Item[], seed: number): Item[] {
  const random = randomSource(seed)
  return items
    .map((item) => ({ item, key: random(2 ** 30) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item)
}
