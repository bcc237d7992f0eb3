import type { RunContext, Settings } from '../analysis/request'
import { LimitError } from '../project/problems'
import { Study } from '../project/study'
import type { LogicModel } from '../project/types'
import { nominalOf } from '../values/layers'
import { compileLogic } from './compile/compileLogic'
import type { Logic } from './compile/logic'
import { inputsOf, repeatedNodes } from './compile/structure'
import { buildDiagram } from './diagram/buildDiagram'
import type { LogicFindings, NodeProbability } from './findings'
import type { BuildOptions, Chance, EventChances, Formula, FormulaNode } from './kernel'
import { chanceOf, chancesAt, newChances, setChance } from './ranges/eventChances'
import { GateChances } from './ranges/gateChance'

/** In formula nodes copied, each worth this many diagram nodes: what all the gates' own diagrams may take. */
const WORK = 6e6
const COPY_COST = 8
const NODE_BUDGET = 500_000
/** The bits that the sets of repeated nodes under every gate may fill. */
const MOST_BITS = 2e9

function withInputs(node: FormulaNode, renamed: (input: number) => number): FormulaNode {
  if (node.type === 'network')
    return { ...node, links: node.links.map((link) => ({ ...link, fails: renamed(link.fails) })) }
  return 'inputs' in node ? { ...node, inputs: node.inputs.map(renamed) } : node
}

/** Each node's exact chance. A gate whose inputs share nothing is a formula; any other gets a diagram of its own. */
class NodeChances {
  readonly chances: EventChances
  readonly approximate: Uint8Array
  private readonly gates: GateChances
  /** The repeated nodes strictly under each node, one bit each. */
  private readonly under: bigint[] = []
  private readonly bits: Map<number, bigint>
  private work = WORK

  constructor(
    private readonly formula: Formula,
    private readonly options: BuildOptions,
  ) {
    const { length } = formula.nodes
    this.chances = newChances(length)
    this.approximate = new Uint8Array(length)
    this.gates = new GateChances(options)
    const repeated = repeatedNodes(formula)
    // Past the limit several nodes take one bit, which can only make independent inputs look dependent.
    const width = Math.floor(MOST_BITS / (length + 1))
    this.bits = new Map(repeated.map((node, place) => [node, 1n << BigInt(place % width)]))
  }

  /** Nodes are solved in order. */
  solve(index: number, events: EventChances): void {
    const node = this.formula.nodes[index]
    let [under, overlap] = [0n, false]
    for (const input of inputsOf(node)) {
      const reached = (this.under[input] ?? 0n) | (this.bits.get(input) ?? 0n)
      overlap ||= (under & reached) !== 0n
      under |= reached
      this.approximate[index] |= this.approximate[input]
    }
    this.under[index] = under
    const exact = overlap || this.approximate[index] ? this.byDiagram(index, events) : undefined
    if (exact) this.approximate[index] = 0
    else if (overlap) this.approximate[index] = 1
    const chance = exact ?? (node.type === 'event' ? chanceOf(events, node.event) : this.gates.of(node, this.chances))
    setChance(this.chances, index, chance)
  }

  private byDiagram(index: number, events: EventChances): Chance | undefined {
    try {
      // The top takes the diagram of the whole model, which the cache holds for the other parts too.
      if (index === this.formula.top) return buildDiagram(this.formula, this.options).probability(events)
      return this.work > 0 ? this.ofBranch(index) : undefined
    } catch (thrown) {
      if (!(thrown instanceof LimitError)) throw thrown
      this.work -= 4 * NODE_BUDGET
      return undefined
    }
  }

  /** What has nothing repeated inside it enters as one event. */
  private ofBranch(top: number): Chance {
    const { nodes } = this.formula
    const reached = new Set([top])
    for (const index of reached) if (this.under[index]) for (const input of inputsOf(nodes[index])) reached.add(input)
    const order = [...Int32Array.from(reached).sort()]
    const places = new Map(order.map((index, place) => [index, place]))
    const leaves: number[] = []
    const branch = order.map((index): FormulaNode => {
      if (this.under[index]) return withInputs(nodes[index], (input) => places.get(input) ?? 0)
      return { type: 'event', event: leaves.push(index) - 1 }
    })
    const formula = { eventCount: leaves.length, nodes: branch, top: branch.length - 1 }
    const diagram = buildDiagram(formula, { ...this.options, nodeBudget: NODE_BUDGET })
    this.work -= COPY_COST * branch.length + diagram.nodeCount
    return diagram.probability({
      failure: Float64Array.from(leaves, (index) => this.chances.failure[index]),
      success: Float64Array.from(leaves, (index) => this.chances.success[index]),
    })
  }
}

/** The nodes that have something faulty under them, or that depend on a time which is not given. */
function unsoundNodes({ formula, events, sources, faulty }: Logic, hasTime: boolean): Set<number> {
  const unsound = new Set(faulty)
  formula.nodes.forEach((node, index) => {
    const lacksTime = !hasTime && node.type === 'event' && sources[events[node.event].source].law.behaviour !== 'fixed'
    if (lacksTime || inputsOf(node).some((input) => unsound.has(input))) unsound.add(index)
  })
  return unsound
}

/**
 * The exact nominal failure probability of each gate, event and block, detached branches included. What is unfinished
 * has no entry and stops nothing else, so this reads the project by itself and keeps its problems to itself.
 */
export function nodesOf({ project }: Study, model: LogicModel, settings: Settings, context: RunContext): LogicFindings {
  const study = new Study(project)
  const logic = compileLogic(study, model, true)
  const unsound = unsoundNodes(logic, settings.time !== undefined)
  const events = chancesAt(logic, Float64Array.from(study.inputs, nominalOf), settings.time ?? 0)
  const solved = new NodeChances(logic.formula, { cache: context.cache, nodeBudget: settings.nodeBudget })
  for (const index of logic.formula.nodes.keys()) if (!unsound.has(index)) solved.solve(index, events)
  const nodes = new Map<string, NodeProbability>()
  for (const { kind, id, node } of logic.labels) {
    if (unsound.has(node)) continue
    const { failure: probability, success } = chanceOf(solved.chances, node)
    nodes.set(`${kind} ${id}`, {
      kind,
      id,
      probability,
      success,
      ...(solved.approximate[node] === 1 && { approximate: true }),
    })
  }
  return { nodes: [...nodes.values()] }
}
