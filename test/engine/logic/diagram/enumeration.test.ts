import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { buildDiagram } from '../../../../engine/logic/diagram/buildDiagram'
import type { EventChances, Formula, SetFamily } from '../../../../engine/logic/kernel'
import { seeded } from '../../../support/properties'
import { anyFormula, expectation, range, relativeError, truthTable } from './formulas'

const RUNS = seeded(61025, 600)

const anyChances = fc.array(
  fc.constantFrom([0.3, 0.7], [0.5, 0.5], [0.99, 0.01], [0.02, 0.98], [1e-24, 1], [1, 1e-20], [0, 1], [1, 0]),
  { minLength: 9, maxLength: 9 },
)

function eventsOf({ eventCount }: Formula, pairs: (readonly number[])[]): EventChances {
  const side = (index: number) => Float64Array.from(pairs.slice(0, eventCount), (pair) => pair[index])
  return { failure: side(0), success: side(1) }
}

function minimalSolutions(table: boolean[], eventCount: number): number[][] {
  const solutions = range(table.length).filter((state) => table[state])
  return solutions
    .filter((state) => !solutions.some((other) => other !== state && (other & state) === other))
    .map((state) => range(eventCount).filter((event) => (state >> event) & 1))
}

function expectSets(family: SetFamily, sets: number[][], weights: Float64Array): void {
  const product = (set: number[]) => set.reduce((value, event) => value * weights[event], 1)
  const sizes = sets.map((set) => set.length).sort((a, b) => a - b)
  const counts = range(Math.max(-1, ...sizes) + 1).map((order) => BigInt(sizes.filter((size) => size === order).length))
  expect(family.countByOrder()).toEqual(counts)
  expect(family.likeliest(1000, weights).map(String).sort()).toEqual(sets.map(String).sort())
  expect(family.shortest(4).map((set) => set.length)).toEqual(sizes.slice(0, 4))
  const products = sets.map(product).sort((a, b) => b - a)
  family.likeliest(3, weights).forEach((set, place) => {
    expect(relativeError(product(set), products[place])).toBeLessThan(1e-12)
  })
}

describe.each([
  ['coherent formulas', true],
  ['formulas with negation', false],
])('%s, against their truth tables', (_, coherent) => {
  const check = (test: (formula: Formula, events: EventChances, table: boolean[]) => void) =>
    fc.assert(
      fc.property(anyFormula(coherent), anyChances, (formula, pairs) =>
        test(formula, eventsOf(formula, pairs), truthTable(formula)),
      ),
      RUNS,
    )

  it('keep the digits of both failure and success', () => {
    check((formula, events, table) => {
      const [{ failure, success }] = buildDiagram(formula).probabilities([events])
      expect(
        relativeError(
          failure,
          expectation(events, (state) => table[state]),
        ),
      ).toBeLessThan(1e-12)
      expect(
        relativeError(
          success,
          expectation(events, (state) => !table[state]),
        ),
      ).toBeLessThan(1e-12)
    })
  })

  it('give P₁, P₀ and Birnbaum of every event, however small', () => {
    check((formula, events, table) => {
      const { failed, working, birnbaum } = buildDiagram(formula).cofactors(events)
      for (const event of range(formula.eventCount)) {
        const ifFailed = (state: number) => table[state | (1 << event)]
        const ifWorking = (state: number) => table[state & ~(1 << event)]
        expect(relativeError(failed[event], expectation(events, ifFailed))).toBeLessThan(1e-12)
        expect(relativeError(working[event], expectation(events, ifWorking))).toBeLessThan(1e-12)
        const harms = expectation(events, (state) => ifFailed(state) && !ifWorking(state))
        const helps = expectation(events, (state) => !ifFailed(state) && ifWorking(state))
        expect(Math.abs(birnbaum[event] - (harms - helps))).toBeLessThanOrEqual(1e-9 * (harms + helps))
      }
    })
  })

  it('count and draw their minimal sets', () => {
    check((formula, { failure }, table) => {
      const diagram = buildDiagram(formula)
      expectSets(diagram.cutSets(), minimalSolutions(table, formula.eventCount), failure)
      if (!coherent) return
      const dual = table.map((failed) => !failed).reverse()
      expectSets(diagram.pathSets(), minimalSolutions(dual, formula.eventCount), failure)
    })
  })

  it('sum products and rates over their cut sets, with gradients', () => {
    check((formula, { failure: weights }, table) => {
      const { eventCount } = formula
      const sets = minimalSolutions(table, eventCount)
      const rates = weights.map((_, event) => event + 0.5)
      const derivative = (...by: number[]) =>
        sets
          .filter((set) => by.every((event) => set.includes(event)))
          .reduce((sum, set) => sum + set.reduce((value, e) => value * (by.includes(e) ? 1 : weights[e]), 1), 0)
      const alongRates = (...by: number[]) =>
        rates.reduce((sum, rate, event) => sum + (by.includes(event) ? 0 : rate * derivative(event, ...by)), 0)

      const family = buildDiagram(formula).cutSets()
      const slopes = new Float64Array(eventCount)
      const gradient = { weights: new Float64Array(eventCount), rates: new Float64Array(eventCount) }
      expect(relativeError(family.sumOfProducts(weights, slopes), derivative())).toBeLessThan(1e-12)
      expect(relativeError(family.sumOfRates(weights, rates, gradient), alongRates())).toBeLessThan(1e-12)
      for (const event of range(eventCount)) {
        expect(relativeError(slopes[event], derivative(event))).toBeLessThan(1e-12)
        expect(relativeError(gradient.rates[event], derivative(event))).toBeLessThan(1e-12)
        expect(relativeError(gradient.weights[event], alongRates(event))).toBeLessThan(1e-12)
      }
    })
  })
})
