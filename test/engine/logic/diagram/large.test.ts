import { describe, expect, it } from 'vitest'
import { buildDiagram } from '../../../../engine/logic/diagram/buildDiagram'
import type { Formula, FormulaLink } from '../../../../engine/logic/kernel'
import { LimitError } from '../../../../engine/project/problems'
import { alike, formulaOf, range, relativeError, shuffled, tangle } from './formulas'

function failureOf(formula: Formula, q: number, nodeBudget?: number): number {
  return buildDiagram(formula, { nodeBudget }).probability(alike(formula.eventCount, q)).failure
}

function network(links: [from: number, to: number][], seed: number): Formula {
  const written = links.map(([from, to], fails): FormulaLink => ({ from, to, fails, oneWay: false }))
  return formulaOf(links.length, (add) => add({ type: 'network', links: shuffled(written, seed) }))
}

/** Links within a grid of junctions, which `name` numbers. */
function gridLinks(rows: number, columns: number, name: (row: number, column: number) => number): [number, number][] {
  const across = range(rows).flatMap((row) => range(columns - 1).map((column) => [row, column, row, column + 1]))
  const down = range(rows - 1).flatMap((row) => range(columns).map((column) => [row, column, row + 1, column]))
  return [...across, ...down]
    .map(([a, b, c, d]): [number, number] => [name(a, b), name(c, d)])
    .filter(([from, to]) => from !== to)
}

describe('large formulas take nodes in proportion', () => {
  it('a chain 30,000 gates deep follows its recurrence', () => {
    const depth = 30_000
    let expected = 0.3
    const formula = formulaOf(depth + 1, (add) => {
      for (let event = 1, below = 0; event <= depth; event++) {
        below = add({ type: event % 2 === 0 ? 'and' : 'or', inputs: [below, event] })
        expected = event % 2 === 0 ? 0.3 * expected : 0.3 + 0.7 * expected
      }
    })
    expect(relativeError(failureOf(formula, 0.3, 2 * depth), expected)).toBeLessThan(1e-12)
    expect(buildDiagram(formula).cofactors(alike(depth + 1, 0.3)).birnbaum[depth]).toBeCloseTo(expected / 0.3, 12)
  })

  it('consecutive 2 out of 3,000, listed in any order, works with Rₙ = pRₙ₋₁ + pqRₙ₋₂', () => {
    const [count, q] = [3000, 0.01]
    const formula = formulaOf(count, (add) => {
      const pairs = shuffled(range(count - 1), 5).map((event) => add({ type: 'and', inputs: [event, event + 1] }))
      add({ type: 'or', inputs: pairs })
    })
    const works = [1, 1]
    for (let n = 2; n <= count; n++) works[n] = (1 - q) * (works[n - 1] + q * works[n - 2])
    const diagram = buildDiagram(formula)
    expect(relativeError(diagram.probability(alike(count, q)).success, works[count])).toBeLessThan(1e-10)
    expect(diagram.nodeCount).toBeLessThan(20 * count)
    expect(diagram.cutSets().countByOrder()).toEqual([0n, 0n, BigInt(count - 1)])
    expect(
      diagram
        .pathSets()
        .shortest(3)
        .map((set) => set.length),
    ).toEqual([count / 2, count / 2, count / 2])
  })

  it('refuses at once to count sets in thousands of orders with thousands of digits', () => {
    const count = 10_000
    const formula = formulaOf(count, (add) => {
      add({ type: 'or', inputs: range(count - 1).map((event) => add({ type: 'and', inputs: [event, event + 1] })) })
    })
    expect(() => buildDiagram(formula).pathSets().countByOrder()).toThrow(/orders.*limit.*--only/)
  })
})

describe('grids of junctions', () => {
  it('a grid that is its own dual, crossed from side to side at q = ½, fails with ½', () => {
    const links = gridLinks(7, 8, (row, column) => (column === 0 ? 0 : column === 7 ? 1 : 2 + 8 * row + column))
    expect(relativeError(failureOf(network(links, 1), 0.5), 0.5)).toBeLessThan(1e-12)
  })

  it('8 × 8 from corner to corner has C(14, 7) shortest paths and two cut sets of order 2', () => {
    const links = gridLinks(8, 8, (row, column) =>
      row + column === 0 ? 0 : row + column === 14 ? 1 : 2 + 8 * row + column,
    )
    const diagram = buildDiagram(network(links, 2))
    const p = 1e-9
    const nearlyAllFailed = { failure: new Float64Array(112).fill(1 - p), success: new Float64Array(112).fill(p) }
    expect(relativeError(diagram.probability(nearlyAllFailed).success, 3432 * p ** 14)).toBeLessThan(1e-10)
    expect(relativeError(diagram.probability(alike(112, p)).failure, 2 * p ** 2 + 4 * p ** 3)).toBeLessThan(1e-10)
  })
})

describe('the node budget', () => {
  const formula = tangle(1, 40, 90, true)

  it('refuses by name, and can be raised', () => {
    expect(() => failureOf(formula, 0.1, 50)).toThrow(LimitError)
    expect(() => failureOf(formula, 0.1, 50)).toThrow(/node budget of 50 nodes. Raise the limit with --node-budget/)
    expect(failureOf(formula, 0.1, 1e9)).toBe(failureOf(formula, 0.1))
  })

  it('refuses a voting gate that is too wide before building any of it', () => {
    const vote = formulaOf(50_000, (add) => add({ type: 'atLeast', k: 25_000, inputs: range(50_000) }))
    expect(() => buildDiagram(vote)).toThrow(LimitError)
  })
})

describe('the cache', () => {
  it('gives the same diagram for the same structure, and another after a change', () => {
    const cache = new Map()
    const first = buildDiagram(tangle(1, 12, 20, true), { cache })
    expect(buildDiagram(tangle(2, 12, 20, true), { cache })).not.toBe(first)
    expect(buildDiagram(tangle(1, 12, 20, true), { cache })).toBe(first)
  })
})
