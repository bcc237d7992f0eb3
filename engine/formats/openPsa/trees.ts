import { quote, refuse } from '../../project/problems'
import type { FaultTree, Gate } from '../../project/types'
import { checkCount } from '../counts'
import { listNames } from '../../text/wording'
import type { Definitions } from './definitions'
import type { Faults } from './faults'
import { GatePool } from './gatePool'
import { markOf, MARKS } from './marks'
import { described, idMaker } from './names'

/** A model's id, and the id of its top gate. */
type Top = [model: string, gate: string]

/** In file order: the gates that feed no other, and those that an export marks as the top of a model. */
function topsOf(unfed: string[], { events }: Definitions): Top[] {
  const [isUnfed, modelId] = [new Set(unfed), idMaker(() => false)]
  return events.all.flatMap((event): Top[] => {
    const model = event.kind === 'gate' ? (markOf(event, MARKS.model) ?? (isUnfed.has(event.id) && event.id)) : false
    return model ? [[modelId(model), event.id]] : []
  })
}

/** `wanted` may name a model, any gate, or a fault tree. */
function chooseTop(wanted: string, tops: Top[], { events }: Definitions): Top {
  const isInTree = (id: string): boolean => events.withId(id)?.scope.split('.')[0] === wanted
  const gate =
    tops.find(([model]) => model === wanted)?.[1] ??
    events.find(wanted, '', 'gate')?.id ??
    tops.find(([, id]) => events.withId(id)?.element.name === wanted || isInTree(id))?.[1] ??
    events.all.find(({ kind, id }) => kind === 'gate' && isInTree(id))?.id
  if (gate !== undefined) return [wanted, gate]
  const choice =
    tops.length > 0 ? `the top gates are ${listNames(tops.map(([model]) => model))}` : 'the model has no gates'
  refuse('unknown-model', `There is no gate or fault tree ${quote(wanted)}; ${choice}.`)
}

/** A fault tree for each top gate, with the gates that lead to it. */
export function plantTrees(
  allGates: Gate[],
  definitions: Definitions,
  { time, only }: { time: number; only?: { top?: string } },
  faults: Faults,
): FaultTree[] {
  const pool = new GatePool(allGates)
  const { tops: unfed, loop } = pool.survey()
  const looped = loop?.map((id) => definitions.events.withId(id)).find((gate) => gate !== undefined)
  if (loop && looped) faults.warn(looped.element, 'loop', `the gates ${listNames(loop)} form a loop; break it.`)
  const tops = topsOf(unfed, definitions)
  const chosen = only?.top !== undefined ? [chooseTop(only.top, tops, definitions)] : only ? tops.slice(0, 1) : tops
  const labels = new Map(Array.from(definitions.containers, ([path, element]) => [path, described(path, element)]))
  let gateCount = 0
  return chosen.map(([id, top]) => {
    const gates = pool.treeUnder(top)
    checkCount((gateCount += gates.length), 'gates')
    const { name: treeLabel, notes } = labels.get(definitions.events.withId(top)?.scope ?? '') ?? {}
    const topLabel = gates.find((gate) => gate.id === top)?.name
    const name = id === top ? (topLabel ?? treeLabel) : (treeLabel ?? topLabel)
    return { id, ...(name && { name }), kind: 'faultTree', ...(notes && { notes }), time, top, gates }
  })
}
