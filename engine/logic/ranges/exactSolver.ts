import type { Side } from '../../bounds/extreme'
import type { Study } from '../../project/study'
import type { Box } from '../../values/cutPlan'
import type { Logic } from '../compile/logic'
import { MIXED } from '../compile/structure'
import type { Chance, Diagram, EventChances } from '../kernel'
import { chanceOf, chancesAt } from './eventChances'
import { locate, senseOf, type Located, type Terrain } from './locate'
import type { ChanceRange, End, Query, Replaced, Solver } from './solver'

/** The visits to nodes that one call may spend on proofs: about a second. */
const PROOF_WORK = 1e8
const LEAST_EFFORT = 24
const MOST_EFFORT = 40_000
/** What a bound takes when it is found again for one event, in evaluations. */
const USUAL_EFFORT = 40
const COFACTORS_COST = 5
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

  constructor(
    private readonly study: Study,
    readonly logic: Logic,
    readonly senses: Uint8Array,
    readonly diagram: Diagram,
  ) {
    const uncertain = new Set(study.uncertain)
    const isUncertain = (index: number): boolean => uncertain.has(index)
    this.shared = sharedParameters(logic, uncertain)
    this.separable =
      this.shared.size === 0 &&
      !logic.sources.some(
        (source) =>
          source.split?.factors.some(isUncertain) ||
          (senseOf(source, senses) === MIXED && source.law.parameters.some(isUncertain)),
      )
    this.cost = diagram.nodeCount + 10 * logic.events.length + 100
  }

  /** The evaluations that each of `count` bounds may spend on its proof. */
  effortFor(count: number, work = PROOF_WORK): number {
    return Math.min(MOST_EFFORT, Math.max(LEAST_EFFORT, work / (count * this.cost)))
  }

  /** The top's chance for each item, in batches that fit in memory. */
  evaluate<Item>(items: readonly Item[], chancesFor: (item: Item) => EventChances): Chance[] {
    const size = Math.max(2, Math.floor(BATCH_CHANCES / (this.logic.events.length + 1)))
    const batches: Chance[][] = []
    for (let from = 0; from < items.length; from += size) {
      batches.push(this.diagram.probabilities(items.slice(from, from + size).map(chancesFor)))
    }
    return batches.flat()
  }

  nominal(point: Float64Array, times: readonly number[], box?: Box): Chance[] {
    return this.evaluate(times, (time) => chancesAt(this.logic, point, time, box))
  }

  ranges(queries: readonly Query[]): ChanceRange[] {
    const effort = this.effortFor(2 * queries.length)
    const bounds: End['bound'][] = []
    const ends = queries.flatMap((query): [Query, Side][] => [
      [query, 'low'],
      [query, 'high'],
    ])
    const chances = this.evaluate(ends, ([query, side]) => {
      const { point, chances, status, by } = locate(this, query, side, effort)
      const at = this.study.valuesAt(point)
      bounds.push(at ? { status, by, at } : { status, by })
      return chances
    })
    const end = (index: number): End => ({ ...chances[index], bound: bounds[index] })
    return queries.map((_, index) => ({ low: end(2 * index), high: end(2 * index + 1) }))
  }

  replacingEach(queries: readonly Query[], replacements: EventChances, work: number): Replaced[] | undefined {
    const count = 2 * queries.length
    const eachCost = this.shared.size > 0 ? 1e6 : USUAL_EFFORT * this.cost
    if (!this.separable && count * this.logic.events.length * eachCost <= work) {
      const effort = this.effortFor(count * this.logic.events.length, work)
      const end = (query: Query, side: Side): Float64Array =>
        replacements.failure.map((_, event) => {
          const { chances } = locate(this, query, side, effort, { event, chance: chanceOf(replacements, event) })
          return this.diagram.probability(chances).failure
        })
      return queries.map((query) => ({ low: end(query, 'low'), high: end(query, 'high'), approximate: false }))
    }
    if (count * this.cost * (this.separable ? COFACTORS_COST : 2 * LEAST_EFFORT) > work) return undefined
    const replaced = ({ chances }: Located): Float64Array => {
      const { failed, working } = this.diagram.cofactors(chances)
      return failed.map((p1, event) => replacements.failure[event] * p1 + replacements.success[event] * working[event])
    }
    const effort = this.effortFor(count, Math.min(PROOF_WORK, work / 2))
    return queries.map((query) => {
      const [low, high] = [replaced(locate(this, query, 'low', effort)), replaced(locate(this, query, 'high', effort))]
      return {
        low: low.map((value, event) => Math.min(value, high[event])),
        high: high.map((value, event) => Math.max(value, low[event])),
        approximate: !this.separable,
      }
    })
  }
}
