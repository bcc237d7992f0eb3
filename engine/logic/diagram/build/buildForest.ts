import type { RunContext } from '../../../analysis/request'
import { overBudget, WORK_PER_NODE } from '../budget'
import { type Edge, edgeTo, imageOf, nodeOf } from '../edge'
import type { Forest } from '../forest'
import type { Graph } from '../formula/graph'
import { findModules } from '../formula/modules'
import { ForestWriter } from './forestWriter'
import { ModuleCutter } from './module'
import { countVotingSteps } from './program'
import { race } from './race'

const STAGE = 'Building the decision diagram'

/** Builds each module of the graph on its own. It then stands as one variable in the module above. */
export function buildForest(graph: Graph, nodeBudget: number, onProgress: RunContext['onProgress']): Forest {
  const isModule = findModules(graph)
  const built = new Int32Array(graph.nodeCount)
  for (let node = 0; node < graph.firstGate; node++) built[node] = edgeTo(node)
  const cutter = new ModuleCutter(graph, isModule, built)
  const writer = new ForestWriter(graph.eventCount)
  const allowance = { nodes: nodeBudget, work: nodeBudget * WORK_PER_NODE }
  const report = (fraction: number): void => onProgress?.({ stage: STAGE, fraction })
  const builtEdge = (edge: Edge): Edge => imageOf(edge, built)

  function build(node: number): Edge | undefined {
    const { type, inputs } = graph.gateAt(node)
    if (type === 'and' && inputs.every((input) => isModule[nodeOf(input)])) {
      return writer.addConjunction(inputs.map(builtEdge))
    }
    const module = cutter.cut(node)
    const winner = countVotingSteps(module) <= allowance.nodes ? race(module, allowance, report) : undefined
    return winner && writer.addModule(module, winner)
  }

  for (let node = graph.firstGate; node < graph.nodeCount; node++) {
    if (!isModule[node]) continue
    const edge = build(node)
    allowance.nodes = nodeBudget - writer.innerNodeCount
    if (edge === undefined || allowance.nodes < 0) throw overBudget('The decision diagram', nodeBudget)
    built[node] = edge
  }
  return writer.finish(builtEdge(graph.top))
}
