import { coalesce } from './coalesce'
import type { Graph } from './graph'
import { groupCompanions } from './groupCompanions'

/** An equivalent graph with fewer gates and more modules. */
export function simplify(graph: Graph): Graph {
  return groupCompanions(coalesce(graph))
}
