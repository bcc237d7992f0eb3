import type { RunContext } from '../../../analysis/request'
import { overBudget, WORK_PER_NODE } from '../budget'
import { type Edge, edgeTo, imageOf, nodeOf } from '../edge'
import type { Forest } from '../forest'
import type { Graph } from '../formula/graph'
import { findModules } from '../formula/modules'
import { ForestWriter } from './forestWriter'
import { type Module, ModuleCutter } from './module'
import { countVotingSteps } from './program'
import { type Allowance, race } from './race'

const STAGE = 'Building the decision diagram'

/** Builds each module of a graph on its own. It then stands as one variable in the module above. */
export class ForestBuilder {
  readonly writer: ForestWriter
  private readonly isModule: Uint8Array
  /** The forest's edge for each event and each module built so far. */
  private readonly built: Int32Array
  private readonly cutter: ModuleCutter

  constructor(
    private readonly graph: Graph,
    private readonly nodeBudget: number,
    private readonly onProgress?: RunContext['onProgress'],
  ) {
    this.writer = new ForestWriter(graph.eventCount)
    this.isModule = findModules(graph)
    this.built = new Int32Array(graph.nodeCount)
    for (let node = 0; node < graph.firstGate; node++) this.built[node] = edgeTo(node)
    this.cutter = new ModuleCutter(graph, this.isModule, this.built)
  }

  /** The gates at the tops of modules, inner ones first. */
  modules(): number[] {
    const tops: number[] = []
    for (let node = this.graph.firstGate; node < this.graph.nodeCount; node++) if (this.isModule[node]) tops.push(node)
    return tops
  }

  cut(node: number): Module {
    return this.cutter.cut(node)
  }

  /** Says whether the module fitted. The work that it took is deducted either way. */
  build(node: number, allowance: Allowance): boolean {
    const edge = this.diagramOf(node, allowance)
    if (edge !== undefined) this.built[node] = edge
    return edge !== undefined && this.writer.innerNodeCount <= this.nodeBudget
  }

  /** Makes a module's gates part of the module above. */
  dissolve(node: number): void {
    this.isModule[node] = 0
  }

  buildAll(): Forest {
    const allowance = { work: this.nodeBudget * WORK_PER_NODE }
    for (const node of this.modules()) {
      if (!this.build(node, allowance)) throw overBudget('The decision diagram', this.nodeBudget)
    }
    return this.writer.finish(imageOf(this.graph.top, this.built))
  }

  private diagramOf(node: number, allowance: Allowance): Edge | undefined {
    const { writer, isModule, built, onProgress } = this
    const { type, inputs } = this.graph.gateAt(node)
    if (type === 'and' && inputs.every((input) => isModule[nodeOf(input)])) {
      return writer.addConjunction(inputs.map((input) => imageOf(input, built)))
    }
    const room = this.nodeBudget - writer.innerNodeCount
    if (allowance.work <= 0) return undefined
    const module = this.cut(node)
    if (countVotingSteps(module) > room) return undefined
    const winner = race(module, room, allowance, (fraction) => onProgress?.({ stage: STAGE, fraction }))
    return winner && writer.addModule(module, winner)
  }
}
