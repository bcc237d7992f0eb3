import { LimitError } from '../project/problems'
import { FIXED_RATE, parametersOf, ratesAt, type Chain } from './chain'
import { BoundBook } from './errorBounds'
import type { ErrorBounds, SolverNote } from './findings'
import { PointCache } from './pointCache'
import { buildGraph, gather, scatter, type Graph } from './solve/graph'
import { limitOf, type Limit } from './solve/limit'
import { limitBound, settlingBound } from './solve/limitBound'
import type { LessonBook } from './solve/occupancy'
import { propagate } from './solve/propagate'
import type { Propagation } from './solve/series'
import { TooHard, WORK_LIMIT, type Meter, type System } from './solve/system'
import { transientBound } from './solve/transientBound'
import { startStates, startVector } from './start'

/** The chain as it is, or with its down states made absorbing, which gives reliability and MTTF. */
export type Course = 'repaired' | 'untilFailure'

export type Solve = Course | 'longRun' | 'failureTime'

export interface LongRun {
  /** By state. */
  probability: Float64Array
  /** The flow from up to down states. */
  failureFrequency: number
}

interface SolvedLimit {
  graph: Graph
  rates: Float64Array
  limit: Limit
  /** Notes the bound on its error, if one is wanted. */
  bound: (kind: keyof ErrorBounds, by: typeof limitBound) => void
}

/** What an exact solve may cost before a quicker method is tried: much for one solve, little for one of thousands. */
const ALLOWANCE = { plain: 4e8, uncertain: 3e5 }
/** The numbers that one cache may hold. */
const CACHE_ENTRIES = 4e6
/** Setting up a solve costs about this much work, however small the chain. */
const OVERHEAD = 1e4
/** The bound on a solve at a time may take this work, and this many times the solve's own. */
const BOUND_BUDGET = { least: 3e8, perWork: 5 }

/** Solves one chain at points of parameter space, and remembers the answers. */
export class ChainSolver {
  readonly meter: Meter = { work: 0 }
  /** The work that the latest solve of each kind took. */
  readonly cost: Record<Solve, number> = {
    repaired: OVERHEAD,
    untilFailure: OVERHEAD,
    longRun: OVERHEAD,
    failureTime: OVERHEAD,
  }
  /** The least accurate transient solve so far. */
  note: SolverNote | undefined
  private readonly book: LessonBook = new WeakMap()
  private readonly graphs = new Map<string, Graph>()
  private readonly distributions = new Map<string, PointCache<Float64Array>>()
  private readonly longRuns: PointCache<LongRun>
  private readonly failureTimes: PointCache<number>
  private readonly allowance: number
  private boundBook: BoundBook | undefined
  private latest: { course: Course; time: number; point: Float64Array; propagation: Propagation } | undefined

  constructor(readonly chain: Chain) {
    this.allowance = chain.uncertainRates.length > 0 ? ALLOWANCE.uncertain : ALLOWANCE.plain
    this.longRuns = this.newCache()
    this.failureTimes = this.newCache()
  }

  /**
   * Bounds the errors of the new solves that `solve` asks for, where their methods only estimate them. This work is
   * counted apart, so it changes no later choice.
   */
  bounding(solve: () => void): ErrorBounds | undefined {
    this.boundBook = new BoundBook()
    solve()
    const { bounds } = this.boundBook
    this.boundBook = undefined
    return bounds
  }

  /** The state probabilities at a time. */
  distribution(course: Course, point: Float64Array, time: number): Float64Array {
    const key = `${course} ${time}`
    const cache = this.distributions.get(key) ?? this.newCache<Float64Array>()
    if (this.distributions.size > 4) this.distributions.clear()
    this.distributions.set(key, cache)
    return cache.get(point, () => this.byState(course, this.propagation(course, point, time).end))
  }

  /** The state probabilities at rising times, each carried on from the last. */
  *trajectory(course: Course, point: Float64Array, times: readonly number[]): Generator<Float64Array> {
    const system = this.systemOn(this.graphOf(course), ratesAt(this.chain, point))
    let [now, vector] = [0, gather(startVector(this.chain, point), system.graph.stateOf)]
    for (const time of times) {
      vector = this.carry(system, vector, time - now, ALLOWANCE.uncertain).end
      now = time
      yield this.byState(course, vector)
    }
  }

  /** The derivatives of the expected reward at a time by every parameter, if the method at hand has an adjoint. */
  gradient(course: Course, point: Float64Array, time: number, reward: ArrayLike<number>): Float64Array | undefined {
    const { stateOf, edgeOf } = this.graphOf(course)
    const found = this.guarded(() => this.propagation(course, point, time).derivatives?.(gather(reward, stateOf)))
    if (!found) return undefined
    const { parameter, factor, isDuration, start, ids } = this.chain
    const gradient = new Float64Array(point.length)
    edgeOf.forEach((edge, arc) => {
      const index = parameter[edge]
      if (index === FIXED_RATE) return
      gradient[index] += found.byRate[arc] * (isDuration[edge] ? -factor[edge] / point[index] ** 2 : factor[edge])
    })
    const byStart = scatter(found.byStart, stateOf, ids.length)
    for (const share of start.shares) gradient[share.parameter] = byStart[share.state]
    return gradient
  }

  longRun(point: Float64Array): LongRun {
    return this.longRuns.get(point, () => {
      const { up, from, to, ids } = this.chain
      const { graph, rates, limit, bound } = this.limit('repaired', point)
      bound('longRun', limitBound)
      const probability = scatter(limit.probability, graph.stateOf, ids.length)
      let failureFrequency = 0
      for (let edge = 0; edge < rates.length; edge++) {
        if (up[from[edge]] && !up[to[edge]]) failureFrequency += probability[from[edge]] * rates[edge]
      }
      return { probability, failureFrequency }
    })
  }

  /** The mean time to the first down state: infinite if the chain may settle among up states. */
  meanTimeToFailure(point: Float64Array): number {
    return this.failureTimes.get(point, () => {
      const { graph, limit, bound } = this.limit('untilFailure', point)
      const mayNeverFail = graph.stateOf.some((state, node) => limit.isFinal[node] && this.chain.up[state])
      if (mayNeverFail) return Infinity
      bound('mttf', settlingBound)
      return limit.timeToSettle
    })
  }

  /** Limits depend on which rates and initial probabilities are exactly 0, so the graph is the point's own. */
  private limit(course: Course, point: Float64Array): SolvedLimit {
    const zeros = parametersOf(this.chain).filter((index) => point[index] === 0)
    const [rates, start] = [ratesAt(this.chain, point), startVector(this.chain, point)]
    const roots = (): number[] => startStates(this.chain).filter((state) => start[state] > 0)
    const graph = zeros.length > 0 ? this.graphOf(course, zeros.join(), roots(), rates) : this.graphOf(course)
    const before = this.meter.work
    const [system, byNode] = [this.systemOn(graph, rates), gather(start, graph.stateOf)]
    const limit = this.guarded(() => limitOf(system, byNode, this.book))
    this.cost[course === 'repaired' ? 'longRun' : 'failureTime'] = this.meter.work - before
    const bound: SolvedLimit['bound'] = (kind, by) => {
      if (!limit.isDirect) this.boundBook?.add(kind, () => by({ ...system, meter: { work: 0 } }, byNode, limit))
    }
    return { graph, rates, limit, bound }
  }

  private graphOf(course: Course, variant = '', roots?: number[], rates = this.chain.factor): Graph {
    const { chain, graphs } = this
    const key = `${course} ${variant}`
    let graph = graphs.get(key)
    if (!graph) {
      const keep = (edge: number): boolean =>
        rates[edge] > 0 && (course === 'repaired' || chain.up[chain.from[edge]] === 1)
      graph = buildGraph(chain, roots ?? startStates(chain), keep)
      this.meter.work += OVERHEAD + 30 * rates.length
      if (variant === '' || graphs.size * rates.length < CACHE_ENTRIES / 100) graphs.set(key, graph)
    }
    return graph
  }

  private propagation(course: Course, point: Float64Array, time: number): Propagation {
    const { latest, chain } = this
    const isLatest = latest?.course === course && latest.time === time && latest.point.every((x, at) => x === point[at])
    if (isLatest) return latest.propagation
    const graph = this.graphOf(course)
    const before = this.meter.work
    const system = this.systemOn(graph, ratesAt(chain, point))
    const start = gather(startVector(chain, point), graph.stateOf)
    const propagation = this.carry(system, start, time, this.allowance)
    this.cost[course] = this.meter.work - before
    if (propagation.method === 'implicit steps') {
      const budget = Math.min(BOUND_BUDGET.least + BOUND_BUDGET.perWork * this.cost[course], WORK_LIMIT)
      this.boundBook?.add('atTime', () =>
        transientBound({ ...system, meter: { work: 0 } }, start, time, propagation.end, budget),
      )
    }
    this.latest = { course, time, point: point.slice(), propagation }
    return propagation
  }

  private carry(system: System, start: Float64Array, time: number, allowance: number): Propagation {
    this.meter.work += OVERHEAD
    const propagation = this.guarded(() => propagate(system, start, time, allowance, this.book))
    const { method, error } = propagation
    const { note } = this
    const isBound = method !== 'implicit steps'
    if (!note || (isBound === note.isBound ? error > note.error : !isBound)) this.note = { method, error, isBound }
    return propagation
  }

  private systemOn(graph: Graph, rates: Float64Array): System {
    this.meter.work += OVERHEAD + 4 * rates.length
    return { graph, rates: gather(rates, graph.edgeOf), meter: this.meter }
  }

  private byState(course: Course, byNode: Float64Array): Float64Array {
    return scatter(byNode, this.graphOf(course).stateOf, this.chain.ids.length)
  }

  private newCache<Value>(): PointCache<Value> {
    const parameters = parametersOf(this.chain)
    return new PointCache(
      parameters,
      Math.max(4, Math.min(5000, CACHE_ENTRIES / (this.chain.ids.length + parameters.length))),
    )
  }

  private guarded<Result>(solve: () => Result): Result {
    try {
      return solve()
    } catch (failure) {
      if (!(failure instanceof TooHard)) throw failure
      const { name, ids } = this.chain
      throw new LimitError(
        `Model ${name}: its ${ids.length} states mix too slowly to be solved within the limit of ${WORK_LIMIT.toExponential()} operations a solve. Merge the states that very fast transitions join, or model independent subsystems apart and join them in a block diagram.`,
      )
    }
  }
}
