import type { Side } from '../../bounds/extreme'
import type { Box } from '../../values/cutPlan'
import type { Interval } from '../../values/types'
import type { Logic, Source } from '../compile/logic'
import { HARMS, HELPS, MIXED } from '../compile/structure'
import type { Chance, Diagram, EventChances } from '../kernel'
import type { Enclosed } from './branchAndBound'
import { times } from './intervals'
import { COFACTORS_COST, evaluationCost } from './solver'
import { chanceOf, copyChances, setChance, spread } from './eventChances'

/** A source whose effect on the top can turn: it acts in both senses, or it is a group with imprecise factors. */
export interface Turning {
  source: Source
  /** The ends of its own probability; one and the same where its sense already decides. */
  low: Chance
  high: Chance
}

export interface Setting {
  logic: Logic
  diagram: Diagram
  senses: Uint8Array
  box: Box
  /** The chances of all other events. */
  base: EventChances
  /** An event that keeps its chance in `base`, whatever its source does. */
  held?: number
}

const ROUNDING = 4 * Number.EPSILON

export function between({ low, high }: Turning, position: number): Chance {
  return {
    failure: (1 - position) * low.failure + position * high.failure,
    success: (1 - position) * low.success + position * high.success,
  }
}

/**
 * The top's probability as a function of the turning sources, to be maximised. Each source gives one variable, its
 * position from 0 to 1 between the ends of its own probability, followed by its group's factors.
 */
export class TurningVariables implements Enclosed {
  readonly whole: Box
  /** The visits to nodes so far. */
  visits = 0
  /** Where each source's variables begin. */
  readonly starts: number[] = []
  private readonly linear: boolean[] = []
  private readonly factors: Box
  private readonly sign: 1 | -1
  private readonly mostlyFails: boolean

  constructor(
    private readonly setting: Setting,
    private readonly turning: readonly Turning[],
    side: Side,
  ) {
    const { box, diagram, base } = setting
    const [low, high]: number[][] = [[], []]
    for (const one of turning) {
      const factors = one.source.split?.factors ?? []
      this.starts.push(low.length)
      low.push(0, ...factors.map((index) => box.low[index]))
      high.push(one.low === one.high ? 0 : 1, ...factors.map((index) => box.high[index]))
      this.linear.push(!one.source.split, ...factors.map(() => false))
    }
    this.whole = { low: Float64Array.from(low), high: Float64Array.from(high) }
    this.factors = { low: box.low.slice(), high: box.high.slice() }
    this.sign = side === 'high' ? 1 : -1
    this.mostlyFails = diagram.probability(base).failure > 0.5
  }

  chancesAt(point: Float64Array): EventChances {
    return this.endOf({ low: point, high: point }, 'low')
  }

  value(point: Float64Array): number {
    this.spend(1)
    const { failure, success } = this.setting.diagram.probability(this.chancesAt(point))
    return this.sign * (this.mostlyFails ? -success : failure)
  }

  gradient(point: Float64Array): Float64Array {
    this.spend(COFACTORS_COST)
    const { birnbaum } = this.setting.diagram.cofactors(this.chancesAt(point))
    return this.chainRule({ low: point, high: point }, (event) => ({ low: birnbaum[event], high: birnbaum[event] })).low
  }

  slopes(box: Box): Box {
    this.spend(2 * COFACTORS_COST)
    return this.chainRule(box, this.birnbaumOver(this.endOf(box, 'low'), this.endOf(box, 'high')))
  }

  peaksAtAnEnd(variable: number): boolean {
    return this.linear[variable]
  }

  private spend(evaluations: number): void {
    this.visits += evaluations * evaluationCost(this.setting.diagram, this.setting.logic)
  }

  private loadFactors({ low, high }: Box): void {
    this.turning.forEach(({ source }, place) =>
      source.split?.factors.forEach((index, offset) => {
        this.factors.low[index] = low[this.starts[place] + 1 + offset]
        this.factors.high[index] = high[this.starts[place] + 1 + offset]
      }),
    )
  }

  /** Each event's own least or greatest chance over a box of the variables. */
  private endOf(box: Box, end: Side): EventChances {
    const { logic, base, held } = this.setting
    const chances = copyChances(base)
    this.loadFactors(box)
    this.turning.forEach((one, place) =>
      spread(logic, one.source, between(one, box[end][this.starts[place]]), this.factors, end, chances),
    )
    if (held !== undefined) setChance(chances, held, chanceOf(base, held))
    return chances
  }

  /**
   * Encloses each event's P₁ − P₀ while every event ranges freely between two chances. P₁ and P₀ are extreme at a
   * corner in the events of one sense. In an event of both senses they are q·a + (1 − q)·b with a, b ≥ 0, so they stay
   * within the factor by which the likelier of its two outcomes varies, taken from that same corner.
   */
  private birnbaumOver(least: EventChances, most: EventChances): (event: number) => Interval {
    const { diagram, senses } = this.setting
    const [small, large] = [copyChances(least), copyChances(most)]
    const swing = new Map<number, number>()
    let [product, unbounded] = [1, 0]
    for (const event of this.turning.flatMap(({ source }) => source.events)) {
      const [low, high] = [chanceOf(least, event), chanceOf(most, event)]
      if (low.failure === high.failure && low.success === high.success) continue
      const [bySuccess, byFailure] = [low.success / high.success, high.failure / low.failure]
      if (senses[event] === HELPS || (senses[event] === MIXED && byFailure < bySuccess)) {
        setChance(small, event, high)
        setChance(large, event, low)
      }
      if (senses[event] !== MIXED) continue
      const factor = Math.min(bySuccess, byFailure)
      swing.set(event, factor)
      if (factor === Infinity) unbounded++
      else product *= factor
    }
    const [below, above] = [diagram.cofactors(small), diagram.cofactors(large)]
    return (event) => {
      const own = swing.get(event) ?? 1
      const factor = unbounded > Number(own === Infinity) ? Infinity : product / (own === Infinity ? 1 : own)
      const ceiling = (value: number): number => (factor === Infinity ? 1 : Math.min(1, value * factor))
      const slack = ROUNDING * Math.max(above.failed[event], above.working[event])
      const low = below.failed[event] / factor - ceiling(above.working[event]) - slack
      const high = ceiling(above.failed[event]) - below.working[event] / factor + slack
      return {
        low: senses[event] === HARMS ? Math.max(0, low) : low,
        high: senses[event] === HELPS ? Math.min(0, high) : high,
      }
    }
  }

  /** ∂P/∂x = Σ over the source's events of (P₁ − P₀)·∂q/∂x, where q = share × Q. */
  private chainRule(box: Box, birnbaumOf: (event: number) => Interval): Box {
    const { logic, held } = this.setting
    const sum = { low: new Float64Array(box.low.length), high: new Float64Array(box.low.length) }
    const add = (variable: number, { low, high }: Interval): void => {
      sum.low[variable] += this.sign > 0 ? low : -high
      sum.high[variable] += this.sign > 0 ? high : -low
    }
    this.loadFactors(box)
    this.turning.forEach((one, place) => {
      const start = this.starts[place]
      const { split, events } = one.source
      const width = Math.max(one.high.failure - one.low.failure, one.low.success - one.high.success)
      const own = { low: between(one, box.low[start]).failure, high: between(one, box.high[start]).failure }
      for (const event of events) {
        if (event === held) continue
        const [birnbaum, { level }] = [birnbaumOf(event), logic.events[event]]
        const share = split?.share(level, this.factors) ?? { low: 1, high: 1 }
        add(start, times(birnbaum, { low: share.low * width, high: share.high * width }))
        split?.factors.forEach((index, offset) => {
          if (this.factors.low[index] < this.factors.high[index] || box.low === box.high) {
            add(start + 1 + offset, times(birnbaum, times(own, split.slope(level, offset, this.factors))))
          }
        })
      }
    })
    return sum
  }
}
