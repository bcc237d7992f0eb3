import type { Side } from '../../bounds/extreme'
import type { Study } from '../../project/study'
import type { Box } from '../../values/cutPlan'
import type { Logic } from '../compile/logic'
import { MIXED } from '../compile/structure'
import type { Chance, Diagram, EventChances } from '../kernel'
import { chanceOf, chancesAt } from './eventChances'
import { locate, type Located, type Terrain } from './locate'
import { senseOf, SettledSources } from './settledSources'
import { COFACTORS_COST, evaluationCost } from './solver'
import type { ChanceRange, End, Query, Replaced, Solver } from './solver'
import { VertexSearch } from './vertexSearch'

/** The visits to nodes that one call may spend on proofs: a second or two. */
const PROOF_WORK = 4e8
const LEAST_EFFORT = 24
const MOST_EFFORT = 200_000
/** The chances that one batch may hold. */
const BATCH_CHANCES = 2 ** 21

function sharedParameters({ sources }: Logic, uncertain: ReadonlySet<number>): Set<number> {
  const [seen, shared] = [new Set<number>(), new Set<number>()]
  if (!sources.some(({ law }) => law.costly)) return shared
  for (const { law } of sources) {
    for (const index of new Set(law.parameters)) if (uncertain.has(index)) (seen.has(index) ? shared : seen).add(index)
  }
  return shared
}

/** Zadeh's extension principle on the decision diagram: the true least and greatest probability over each box. */
export class ExactSolver implements Solver, Terrain {
  readonly shared: ReadonlySet<number>
  /** Every source has one sense and nothing ties two together, so each extreme takes one evaluation. */
  readonly separable: boolean
  readonly cost: number
  readonly settled: SettledSources
  private readonly found = new WeakMap<Query, Partial<Record<Side, Located>>>()
  private vertexSearch?: VertexSearch

  constructor(
    private readonly study: Study,
    readonly logic: Logic,
    readonly senses: Uint8Array,
    readonly diagram: Diagram,
  ) {
    const uncertain = new Set(study.uncertain)
    const isUncertain = (index: number): boolean => uncertain.has(index)
    this.shared = sharedParameters(logic, uncertain)
    this.settled = new SettledSources(logic, senses, this.shared)
    this.separable =
      this.shared.size === 0 &&
      !this.settled.unsettled.some(
        (source) =>
          source.split?.factors.some(isUncertain) ||
          (senseOf(source, senses) === MIXED && source.law.parameters.some(isUncertain)),
      )
    this.cost = evaluationCost(diagram, logic)
  }

  /** The evaluations that each of `count` bounds may spend on its proof. */
  effortFor(count: number): number {
    return Math.min(MOST_EFFORT, Math.max(LEAST_EFFORT, PROOF_WORK / (count * this.cost)))
  }

  get vertices(): VertexSearch {
    return (this.vertexSearch ??= new VertexSearch(this.diagram.forest))
  }

  nominal(point: Float64Array, times: readonly number[], box?: Box): Chance[] {
    const size = Math.max(2, Math.floor(BATCH_CHANCES / (this.logic.events.length + 1)))
    const batches: Chance[][] = []
    for (let from = 0; from < times.length; from += size) {
      const batch = times.slice(from, from + size).map((time) => chancesAt(this.logic, point, time, box))
      batches.push(this.diagram.probabilities(batch))
    }
    return batches.flat()
  }

  ranges(queries: readonly Query[]): ChanceRange[] {
    const effort = this.effortFor(2 * queries.length)
    const end = (query: Query, side: Side): End => {
      const { point, chances, status, by } = this.located(query, side, effort)
      const at = this.study.valuesAt(point)
      return { ...this.diagram.probability(chances), bound: at ? { status, by, at } : { status, by } }
    }
    return queries.map((query) => ({ low: end(query, 'low'), high: end(query, 'high') }))
  }

  replacingEach(queries: readonly Query[], replacements: EventChances, work: number): Replaced[] | undefined {
    const count = 2 * queries.length
    if (count * this.cost * COFACTORS_COST > work) return undefined
    const effort = this.effortFor(count)
    const costOf = (query: Query): number =>
      this.located(query, 'low', effort).cost + this.located(query, 'high', effort).cost
    if (!this.separable && this.logic.events.length * queries.reduce((sum, query) => sum + costOf(query), 0) <= work) {
      return queries.map((query) => this.locatingEach(query, replacements, effort))
    }
    const replaced = (query: Query, side: Side): Float64Array => {
      const { failed, working } = this.diagram.cofactors(this.located(query, side, effort).chances)
      return failed.map((p1, event) => replacements.failure[event] * p1 + replacements.success[event] * working[event])
    }
    return queries.map((query) => {
      const [low, high] = [replaced(query, 'low'), replaced(query, 'high')]
      return {
        low: low.map((value, event) => Math.min(value, high[event])),
        high: high.map((value, event) => Math.max(value, low[event])),
        approximate: !this.separable,
      }
    })
  }

  /** Replacing one event can turn the effect of another, so each gets bounds of its own. */
  private locatingEach(query: Query, replacements: EventChances, effort: number): Replaced {
    let approximate = false
    const end = (side: Side): Float64Array =>
      replacements.failure.map((_, event) => {
        const found = locate(this, query, side, effort, { event, chance: chanceOf(replacements, event) })
        approximate ||= found.status === 'searched'
        return this.diagram.probability(found.chances).failure
      })
    const [low, high] = [end('low'), end('high')]
    return { low, high, approximate }
  }

  /** What took a search is kept with its query, since several parts of a result need the same bounds. */
  private located(query: Query, side: Side, effort: number): Located {
    if (this.separable) return locate(this, query, side, effort)
    const known = this.found.get(query) ?? {}
    this.found.set(query, known)
    return (known[side] ??= locate(this, query, side, effort))
  }
}
