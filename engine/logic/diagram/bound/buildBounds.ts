import type { Interval } from '../../../values/types'
import type { EventChances } from '../../kernel'
import { ForestBuilder } from '../build/forestBuilder'
import type { ForestWriter } from '../build/forestWriter'
import type { Module } from '../build/module'
import { countVotingSteps, Program } from '../build/program'
import { type Edge, edgeTo, FALSE, nodeOf, not, signOf } from '../edge'
import type { Forest } from '../forest'
import type { Graph } from '../formula/graph'
import { orderingsFor } from '../order/orderings'
import { chanceOf, evaluate } from '../read/probability'
import { Enclosure } from './enclosure'

/** For each node of the budget: the work on any one module before it is given up, on all modules, and on pruning. */
const ONE_MODULE_WORK = 1 / 16
const ALL_MODULES_WORK = 1 / 2
const ENCLOSING_WORK = 1 / 4
const LEAST_ENCLOSING_WORK = 40_000

const ORDER_COUNT = 3
const FIRST_STEP_WORK = 16
const STEP_WORK_GROWTH = 4

/** Diagrams between which a formula lies. They hold for all values, and are closest at those they were made for. */
export interface Bounds {
  forest: Forest
  /** Each implies that the formula fails. */
  fails: Edge[]
  /** Each implies that it does not. */
  works: Edge[]
}

function evaluated(forest: Forest, events: EventChances): Float64Array {
  const chances = new Float64Array(edgeTo(forest.test.length))
  evaluate(forest, events, chances)
  return chances
}

/**
 * Pairs of edges that imply a module and its negation. Pruning is greedy, so more work does not always give a closer
 * pair: several orders are tried with ever more work for a step, and every pair is kept.
 */
function enclose(module: Module, writer: ForestWriter, events: EventChances, nodeBudget: number): Int32Array[] {
  if (countVotingSteps(module) > nodeBudget) return []
  const chances = evaluated(writer.finish(FALSE), events)
  const plans = orderingsFor(module)
    .slice(0, ORDER_COUNT)
    .map((ordering) => {
      const order = ordering()
      const variables = order.map((node) => module.variables[node - 1])
      const failure = Float64Array.from(variables, (node) => chances[edgeTo(node)])
      const success = Float64Array.from(variables, (node) => chances[not(edgeTo(node))])
      return { program: new Program(module, order), variables, byLevel: { failure, success } }
    })
  const pairs: Int32Array[] = []
  let work = Math.max(LEAST_ENCLOSING_WORK, ENCLOSING_WORK * nodeBudget)
  for (let stepWork = FIRST_STEP_WORK; stepWork < work; stepWork *= STEP_WORK_GROWTH) {
    for (const { program, variables, byLevel } of plans) {
      const enclosure = new Enclosure(program, byLevel, stepWork, nodeBudget)
      const roots = enclosure.run(work)
      if (!roots) return pairs
      pairs.push(writer.addNodes(enclosure.bdd, variables, roots))
      work -= enclosure.work
    }
  }
  return pairs
}

/** Modules that are easy are built exactly. The others dissolve into the top one, which is enclosed. */
export function buildBounds(graph: Graph, events: EventChances, nodeBudget: number): Bounds {
  const builder = new ForestBuilder(graph, nodeBudget)
  const top = nodeOf(graph.top)
  let work = ALL_MODULES_WORK * nodeBudget
  for (const node of builder.modules()) {
    if (node === top) break
    const granted = Math.min(work, ONE_MODULE_WORK * nodeBudget)
    const allowance = { work: granted }
    if (!builder.build(node, allowance)) builder.dissolve(node)
    work -= granted - allowance.work
  }
  const pairs =
    top < graph.firstGate
      ? [Int32Array.of(edgeTo(top), not(edgeTo(top)))]
      : enclose(builder.cut(top), builder.writer, events, nodeBudget)
  const fails = pairs.map((pair) => pair[signOf(graph.top)])
  const works = pairs.map((pair) => pair[signOf(not(graph.top))])
  return { forest: builder.writer.finish(FALSE), fails, works }
}

export function failureBetween({ forest, fails, works }: Bounds, events: EventChances): Interval {
  const chances = evaluated(forest, events)
  return {
    low: Math.max(0, ...fails.map((edge) => chanceOf(edge, chances).failure)),
    high: Math.min(1, ...works.map((edge) => chanceOf(edge, chances).success)),
  }
}
