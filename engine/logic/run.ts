import type { RunContext, Settings } from '../analysis/request'
import { warning, type ItemRef } from '../project/problems'
import type { Study } from '../project/study'
import { planCuts, type CutPlan } from '../values/cutPlan'
import type { Logic } from './compile/logic'
import { HELPS, sensesOf } from './compile/structure'
import { buildDiagram } from './diagram/buildDiagram'
import type { BuildOptions, Chance, Diagram, EventChances } from './kernel'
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
    exact?: ExactSolver
    classic?: ClassicSolver
    chances?: EventChances
    top?: Chance
    ranges?: ChanceRange[]
  } = {}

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
    return (this.made.diagram ??= buildDiagram(this.logic.formula, this.buildOptions))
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

  get queries(): Query[] {
    return this.plan.boxes.map((box) => ({ box, time: this.time }))
  }

  /** The top's range over each of the plan's boxes. */
  get ranges(): ChanceRange[] {
    return (this.made.ranges ??= this.solver.ranges(this.queries))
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
