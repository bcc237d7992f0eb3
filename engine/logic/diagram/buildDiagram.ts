import type { BuildOptions, Chance, Diagram, EventChances, Formula, SetFamily } from '../kernel'
import { budgetOf, withinMemory } from './budget'
import { ForestBuilder } from './build/forestBuilder'
import { cached } from './diagramCache'
import { edgeTo } from './edge'
import type { Forest } from './forest'
import { graphOf } from './formula/fromFormula'
import { simplify } from './formula/simplify'
import { cofactorsOf } from './read/cofactors'
import { chanceOf, evaluate } from './read/probability'
import { minimalSets, type SetKind } from './sets/minimalSets'
import { setFamilyOf } from './sets/setFamily'

function diagramOf(forest: Forest, nodeBudget: number): Diagram {
  const chances = new Float64Array(edgeTo(forest.test.length))
  const families: Partial<Record<SetKind, SetFamily>> = {}
  const sets = (kind: SetKind): SetFamily =>
    (families[kind] ??= setFamilyOf(withinMemory(nodeBudget, () => minimalSets(forest, kind, nodeBudget))))
  const probability = (events: EventChances): Chance => {
    evaluate(forest, events, chances)
    return chanceOf(forest.top, chances)
  }
  return {
    nodeCount: forest.test.length - 1,
    forest,
    probability,
    probabilities: (batch) => batch.map(probability),
    cofactors: (events) => {
      evaluate(forest, events, chances)
      return cofactorsOf(forest, chances)
    },
    cutSets: () => sets('cut'),
    pathSets: () => sets('path'),
  }
}

/** A cached forest keeps its diagram, and with it the minimal sets found so far. */
const diagrams = new WeakMap<Forest, Diagram>()

/** Throws a `LimitError` when the formula does not fit the node budget. */
export function buildDiagram(formula: Formula, options: BuildOptions = {}): Diagram {
  const nodeBudget = budgetOf(options)
  const { forest } = cached(options.cache, `diagram ${nodeBudget}`, formula, () =>
    withinMemory(nodeBudget, () => {
      const builder = new ForestBuilder(simplify(graphOf(formula, nodeBudget)), nodeBudget, options.onProgress)
      return { forest: builder.buildAll() }
    }),
  )
  const diagram = diagrams.get(forest) ?? withinMemory(nodeBudget, () => diagramOf(forest, nodeBudget))
  diagrams.set(forest, diagram)
  return diagram
}
