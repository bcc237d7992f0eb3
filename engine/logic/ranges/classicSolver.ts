import type { Side } from '../../bounds/extreme'
import type { Logic } from '../compile/logic'
import { inputsOf } from '../compile/structure'
import { endOfLaw, excess, opposite } from '../failureModels/law'
import type { BuildOptions, Chance, EventChances } from '../kernel'
import { chanceOf, chancesAt, copyChances, newChances, setChance, spread } from './eventChances'
import { exclusiveOr, GateChances } from './gateChance'
import type { ChanceRange, Query, Replaced, Solver } from './solver'

type Ends = Record<Side, EventChances>

const SIDES: readonly Side[] = ['low', 'high']

/** An exclusive OR is linear in each operand, so its extremes are among the four pairs of ends. */
function exclusiveOrRange(one: ChanceRange, other: ChanceRange): ChanceRange {
  const corners = SIDES.flatMap((side) => SIDES.map((otherSide) => exclusiveOr(one[side], other[otherSide])))
  corners.sort(excess)
  return { low: corners[0], high: corners[3] }
}

/** The published method: intervals pass gate by gate, as if the inputs of each gate were independent. */
export class ClassicSolver implements Solver {
  readonly cost: number
  private readonly gates: GateChances
  private readonly ofNodes: Ends

  constructor(
    private readonly logic: Logic,
    options: BuildOptions,
  ) {
    this.gates = new GateChances(options)
    this.cost = logic.formula.nodes.reduce((sum, node) => sum + 2 * this.gates.cost(node), 100)
    const { length } = logic.formula.nodes
    this.ofNodes = { low: newChances(length), high: newChances(length) }
  }

  nominal(point: Float64Array, times: readonly number[]): Chance[] {
    return times.map((time) => {
      const chances = chancesAt(this.logic, point, time)
      return this.pass({ low: chances, high: chances }).low
    })
  }

  ranges(queries: readonly Query[]): ChanceRange[] {
    return queries.map((query) => this.pass(this.eventEnds(query)))
  }

  /** One evaluation for each event, of the gates above it alone. */
  replacingEach(queries: readonly Query[], replacements: EventChances, work: number): Replaced[] | undefined {
    const above = this.nodesAboveEach(work / (2 * queries.length))
    if (!above) return undefined
    return queries.map((query) => {
      this.pass(this.eventEnds(query))
      const kept = { low: copyChances(this.ofNodes.low), high: copyChances(this.ofNodes.high) }
      const replaced = { low: new Float64Array(above.length), high: new Float64Array(above.length), approximate: false }
      above.forEach((nodes, event) => {
        for (const index of nodes) this.update(index, { low: replacements, high: replacements })
        for (const side of SIDES) {
          replaced[side][event] = this.ofNodes[side].failure[this.logic.formula.top]
          for (const index of nodes) setChance(this.ofNodes[side], index, chanceOf(kept[side], index))
        }
      })
      return replaced
    })
  }

  /** For each event its own node and all that depend on it, in order; nothing if updating them all costs over `work`. */
  private nodesAboveEach(work: number): Int32Array[] | undefined {
    const { nodes } = this.logic.formula
    const users = nodes.map((): number[] => [])
    nodes.forEach((node, index) => inputsOf(node).forEach((input) => users[input].push(index)))
    const above: Int32Array[] = []
    let spent = 0
    for (const [index, node] of nodes.entries()) {
      if (node.type !== 'event') continue
      const reached = new Set([index])
      for (const next of reached) {
        spent += this.gates.cost(nodes[next])
        for (const user of users[next]) reached.add(user)
      }
      if (spent > work) return undefined
      above[node.event] = Int32Array.from(reached).sort()
    }
    return above
  }

  /** Each event's own true range. */
  private eventEnds({ box, time }: Query): Ends {
    const { logic } = this
    const scratch = box.low.slice()
    const ends = { low: newChances(logic.events.length), high: newChances(logic.events.length) }
    for (const source of logic.sources) {
      for (const side of SIDES)
        spread(logic, source, endOfLaw(source.law, box, time, side, scratch), box, side, ends[side])
    }
    return ends
  }

  private rangeAt(index: number): ChanceRange {
    return { low: chanceOf(this.ofNodes.low, index), high: chanceOf(this.ofNodes.high, index) }
  }

  private update(index: number, events: Ends): void {
    const node = this.logic.formula.nodes[index]
    const range = node.type === 'xor' && node.inputs.map((input) => this.rangeAt(input)).reduce(exclusiveOrRange)
    for (const side of SIDES) {
      const chance = range
        ? range[side]
        : node.type === 'event'
          ? chanceOf(events[side], node.event)
          : this.gates.of(node, this.ofNodes[node.type === 'not' ? opposite(side) : side])
      setChance(this.ofNodes[side], index, chance)
    }
  }

  private pass(events: Ends): ChanceRange {
    const { nodes, top } = this.logic.formula
    for (let index = 0; index < nodes.length; index++) this.update(index, events)
    return this.rangeAt(top)
  }
}
