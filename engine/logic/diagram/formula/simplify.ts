import { absorb } from './absorb'
import { coalesce } from './coalesce'
import { factor } from './factor'
import type { Graph } from './graph'
import { groupCompanions } from './groupCompanions'
import { splitModules } from './splitModules'

/** A graph with fewer repeats than this is built faster than it is simplified. */
const FEW_REPEATS = 60
const MANY_REPEATS = 1000
const GREATEST_ROUNDS = 3
/** A round that leaves more than this share of the repeats is the last. */
const POOR_PROGRESS = 0.9

/** The uses of events and gates beyond each one's first. They alone make a diagram grow. */
function countRepeats(graph: Graph): number {
  const uses = graph.countUses()
  let repeats = 0
  for (let node = 1; node < uses.length; node++) if (uses[node] > 1) repeats += uses[node] - 1
  return repeats
}

/** An equivalent graph with fewer repeats and more modules. */
export function simplify(original: Graph): Graph {
  let graph = groupCompanions(coalesce(original))
  let before = Infinity
  for (let round = 0; round < GREATEST_ROUNDS; round++) {
    const repeats = countRepeats(graph)
    if (repeats < FEW_REPEATS || repeats > POOR_PROGRESS * before) break
    graph = groupCompanions(coalesce(factor(absorb(graph))))
    before = repeats
  }
  // The last round's groups can be absorbed in their turn.
  if (countRepeats(graph) > MANY_REPEATS) graph = groupCompanions(coalesce(absorb(graph)))
  return splitModules(graph)
}
