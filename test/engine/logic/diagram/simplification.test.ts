import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Attempt } from '../../../../engine/logic/diagram/build/attempt'
import { ForestBuilder } from '../../../../engine/logic/diagram/build/forestBuilder'
import { buildDiagram } from '../../../../engine/logic/diagram/buildDiagram'
import { edgeTo, nodeOf, signOf } from '../../../../engine/logic/diagram/edge'
import { absorb } from '../../../../engine/logic/diagram/formula/absorb'
import { coalesce } from '../../../../engine/logic/diagram/formula/coalesce'
import { factor } from '../../../../engine/logic/diagram/formula/factor'
import { graphOf } from '../../../../engine/logic/diagram/formula/fromFormula'
import type { Graph } from '../../../../engine/logic/diagram/formula/graph'
import { groupCompanions } from '../../../../engine/logic/diagram/formula/groupCompanions'
import { splitModules } from '../../../../engine/logic/diagram/formula/splitModules'
import { orderingsFor } from '../../../../engine/logic/diagram/order/orderings'
import { chanceOf, evaluate } from '../../../../engine/logic/diagram/read/probability'
import type { Formula } from '../../../../engine/logic/kernel'
import { seeded } from '../../../support/properties'
import { anyFormula, chancesOf, expectation, range, relativeError, tangle, truthTable } from './formulas'

const BUDGET = 1e6
const PASSES = [absorb, coalesce, factor, groupCompanions, splitModules]

/** Unequal and irrational, so that unequal functions have unequal probabilities. */
const unequalChances = ({ eventCount }: Formula) => chancesOf(range(eventCount).map((event) => (event + 2) ** -0.61))

function expectFunction(formula: Formula, probability: number): void {
  const table = truthTable(formula)
  const expected = expectation(unequalChances(formula), (state) => table[state])
  expect(relativeError(probability, expected)).toBeLessThan(1e-12)
}

function probabilityOf(graph: Graph, formula: Formula): number {
  const forest = new ForestBuilder(graph, BUDGET).buildAll()
  const chances = new Float64Array(edgeTo(forest.test.length))
  evaluate(forest, unequalChances(formula), chances)
  return chanceOf(forest.top, chances).failure
}

describe('simplification', () => {
  it('keeps the function, whatever passes run in whatever order', () => {
    const anyTangle = fc.tuple(fc.nat(), fc.boolean()).map(([seed, coherent]) => tangle(seed, 8, 14, coherent))
    const anyPasses = fc.array(fc.constantFrom(...PASSES), { minLength: 1, maxLength: 6 })
    fc.assert(
      fc.property(fc.oneof(anyFormula(false), anyTangle), anyPasses, (formula, passes) => {
        const graph = passes.reduce((simpler, pass) => pass(simpler), graphOf(formula, BUDGET))
        expectFunction(formula, probabilityOf(graph, formula))
      }),
      seeded(1025, 1200),
    )
  })

  it.each([true, false])('keeps the function of formulas with many repeats (coherent: %s)', (coherent) => {
    for (const seed of range(25)) {
      const formula = tangle(seed, 10, 40 + seed, coherent)
      expectFunction(formula, buildDiagram(formula).probability(unequalChances(formula)).failure)
    }
  })
})

describe('variable orders', () => {
  it('all place each variable once and give one function, also when paused and short of room', () => {
    for (const seed of range(15)) {
      const formula = tangle(seed, 10, 30, seed % 2 === 0)
      const graph = graphOf(formula, BUDGET)
      const builder = new ForestBuilder(graph, BUDGET)
      for (const node of builder.modules()) builder.dissolve(node)
      const module = builder.cut(nodeOf(graph.top))
      for (const ordering of orderingsFor(module)) {
        const attempt = new Attempt(module, ordering())
        expect([...attempt.order].sort((a, b) => a - b)).toEqual(range(module.variables.length, 1))
        let outcome = attempt.run(5, 20)
        while (outcome !== 'done') outcome = attempt.run(attempt.work, attempt.bdd.nodeLimit + 10)
        const { writer } = new ForestBuilder(graph, BUDGET)
        const forest = writer.finish(writer.addModule(module, attempt) ^ signOf(graph.top))
        const chances = new Float64Array(edgeTo(forest.test.length))
        evaluate(forest, unequalChances(formula), chances)
        expectFunction(formula, chanceOf(forest.top, chances).failure)
      }
    }
  })
})
