import type { RunContext, Settings } from '../analysis/request'
import { LimitError, warning, type ItemRef } from '../project/problems'
import type { Study } from '../project/study'
import { planCuts, type Box, type CutPlan } from '../values/cutPlan'
import type { Logic } from './compile/logic'
import { HELPS, sensesOf } from './compile/structure'
import { buildOrBound } from './diagram/buildOrBound'
import type { BuildOptions, Chance, Diagram, EventChances } from './kernel'
import { BoxList } from './ranges/boxList'
import { ClassicSolver } from './ranges/classicSolver'
import { chancesAt } from './ranges/eventChances'
import { ExactSolver } from './ranges/exactSolver'
import type { ChanceRange, Query, Solver } from './ranges/solver'

/** The visits to nodes that a part may take unasked, a second or two, and when it is asked for by name. */
const USUAL_WORK = 3e8
export const NAMED_WORK = 3e9

/** One analysis of a sound model: what its parts share, each made when it is first needed. */
export class Run {
  readonly time: number
  readonly plan: CutPlan
  readonly senses: Uint8Array
  readonly coherent: boolean
  readonly buildOptions: BuildOptions
  readonly work: number
  private readonly made: {
    diagram?: Diagram
    /** Kept, or every part would try the build again. */
    refusal?: LimitError
    exact?: ExactSolver
    classic?: ClassicSolver
    chances?: EventChances
    top?: Chance
  } = {}
  private readonly boxes = new BoxList()
  private readonly queries: Query[] = []
  private readonly ranges = new Map<Query, ChanceRange>()

  constructor(
    readonly study: Study,
    readonly logic: Logic,
    readonly settings: Settings,
    readonly context: RunContext,
  ) {
    this.time = settings.time ?? 0
    const frugal = logic.sources.some(({ law }) => law.costly)
    this.plan = planCuts(study.inputs, settings.alphas, settings.method, frugal)
    this.senses = sensesOf(logic.formula)
    this.coherent = this.senses.every((sense) => (sense & HELPS) === 0)
    this.buildOptions = { ...context, nodeBudget: settings.nodeBudget }
    this.work = settings.partsNamed ? NAMED_WORK : USUAL_WORK
  }

  get diagram(): Diagram {
    if (this.made.refusal) throw this.made.refusal
    try {
      return (this.made.diagram ??= buildOrBound(this.logic.formula, () => this.chances, this.buildOptions))
    } catch (thrown) {
      if (thrown instanceof LimitError) this.made.refusal = thrown
      throw thrown
    }
  }

  get exact(): ExactSolver {
    return (this.made.exact ??= new ExactSolver(this.study, this.logic, this.senses, this.diagram))
  }

  /** The method that was asked for. */
  get solver(): Solver {
    if (this.settings.method === 'exact') return this.exact
    return (this.made.classic ??= new ClassicSolver(this.logic, this.buildOptions))
  }

  /** The events' chances at nominal values. */
  get chances(): EventChances {
    return (this.made.chances ??= chancesAt(this.logic, this.plan.nominal, this.time))
  }

  /** The top's exact chance at nominal values. */
  get top(): Chance {
    return (this.made.top ??= this.diagram.probability(this.chances))
  }

  /** The query for a box at the run's time. Equal boxes get the same one, so that nothing is solved twice. */
  queryFor(box: Box): Query {
    const place = this.boxes.placeOf(box)
    return (this.queries[place] ??= { box, time: this.time })
  }

  /** The top's range over each box, at the run's time. */
  rangesOver(boxes: readonly Box[]): ChanceRange[] {
    const queries = boxes.map((box) => this.queryFor(box))
    const fresh = [...new Set(queries)].filter((query) => !this.ranges.has(query))
    this.solver.ranges(fresh).forEach((range, place) => this.ranges.set(fresh[place], range))
    return queries.flatMap((query) => this.ranges.get(query) ?? [])
  }

  warn(code: string, message: string, item?: ItemRef): void {
    this.study.problems.push(warning(code, message, item))
  }

  /** A part that does not apply is passed over in silence, unless it was asked for by name. */
  skip(part: string, reason: string): undefined {
    if (this.settings.partsNamed) this.warn('not-applicable', `${part} not apply: ${reason}`)
    return undefined
  }
}
