import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { buildDiagram } from '../../../../engine/logic/diagram/buildDiagram'
import { buildOrBound, failureBounds } from '../../../../engine/logic/diagram/buildOrBound'
import { LimitError } from '../../../../engine/project/problems'
import { seeded } from '../../../support/properties'
import { alike, anyFormula, chancesOf, expectation, range, tangle, truthTable } from './formulas'

const ROUNDING = 1e-12

describe('bounds for a formula that is too large', () => {
  it('hold the truth table of small formulas, and meet it given room', () => {
    fc.assert(
      fc.property(anyFormula(false), (formula) => {
        const events = chancesOf(range(formula.eventCount).map((event) => 0.05 + event / 10))
        const table = truthTable(formula)
        const exact = expectation(events, (state) => table[state])
        const { low, high } = failureBounds(formula, events, { nodeBudget: 1e6 })
        expect(Math.abs(low - exact) + Math.abs(high - exact)).toBeLessThanOrEqual(ROUNDING * exact)
      }),
      seeded(7, 150),
    )
  })

  it.each([true, false])('hold the exact value of pruned formulas, at other values too (coherent: %s)', (coherent) => {
    let inexact = 0
    for (const seed of range(8)) {
      const formula = tangle(seed, 30, 70, coherent)
      const options = { nodeBudget: 40_000, cache: new Map() }
      for (const events of [alike(30, 0.05), alike(30, 0.6)]) {
        const exact = buildDiagram(formula).probability(events).failure
        const { low, high } = failureBounds(formula, events, options)
        expect(low).toBeLessThanOrEqual(exact * (1 + ROUNDING))
        expect(high).toBeGreaterThanOrEqual(exact * (1 - ROUNDING))
        if (low > 0 && high < 1 && high > 1.001 * low) inexact++
      }
    }
    expect(inexact).toBeGreaterThan(2)
  })

  it('are named in the refusal, beside the limit and its remedy', () => {
    const formula = tangle(3, 36, 80, true)
    const events = alike(36, 0.01)
    const build = () => buildOrBound(formula, () => events, { nodeBudget: 2000 })
    expect(build).toThrow(LimitError)
    try {
      build()
    } catch (refusal) {
      const { message } = refusal as LimitError
      expect(message).toMatch(/node budget of 2,000 nodes.*--node-budget.*Proved bounds/)
      const [low, high] = (/between (\S+) and (\S+)\.$/.exec(message) ?? []).slice(1).map(Number)
      const exact = buildDiagram(formula).probability(events).failure
      expect(low).toBeLessThanOrEqual(exact)
      expect(high).toBeGreaterThanOrEqual(exact)
    }
  })
})
