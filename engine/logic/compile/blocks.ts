import type { BlockGroup } from '../../project/blocks'
import { quote, type ItemRef } from '../../project/problems'
import type { Link } from '../../project/types'
import type { FormulaLink } from '../kernel'
import { isCount } from './gates'
import type { LogicBuilder } from './logicBuilder'

function numberJunctions(links: readonly Link[], inputs: readonly number[]): FormulaLink[] {
  const junctions = new Map([
    ['in', 0],
    ['out', 1],
  ])
  const numberOf = (name: string): number => {
    if (!junctions.has(name)) junctions.set(name, junctions.size)
    return junctions.get(name) ?? 0
  }
  return links.map(({ from, to, oneWay }, place) => ({
    from: numberOf(from),
    to: numberOf(to),
    fails: inputs[place],
    oneWay: oneWay === true,
  }))
}

function hasRoute(links: readonly FormulaLink[]): boolean {
  const next: number[][] = []
  for (const { from, to, oneWay } of links) {
    ;(next[from] ??= []).push(to)
    if (!oneWay) (next[to] ??= []).push(from)
  }
  const reached = new Set([0])
  for (const junction of reached) for (const neighbour of next[junction] ?? []) reached.add(neighbour)
  return reached.has(1)
}

/** The node for the failure of a group of blocks whose parts have been compiled. */
export function addGroup(builder: LogicBuilder, block: BlockGroup, inputs: number[], item: ItemRef): number {
  const refuse = (kind: string, message: string): number => {
    const which = block.name ? ` ${quote(block.name)}` : item.id === '' ? '' : ` at ${item.id}`
    return builder.refuse('bad-block', `Diagram ${item.model}: the ${kind}${which} ${message}`, item)
  }
  if ('network' in block) {
    const links = numberJunctions(block.network, inputs)
    if (hasRoute(links)) return builder.add({ type: 'network', links })
    return refuse('network', 'has no route from the junction "in" to the junction "out"; add or turn a link.')
  }
  if (inputs.length === 0) return refuse('group', 'is empty; add a block to it or delete it.')
  if ('series' in block) return builder.add({ type: 'or', inputs })
  if ('parallel' in block) return builder.add({ type: 'and', inputs })
  const [k, n] = [block.atLeast, inputs.length]
  if (isCount(k, n)) return builder.add({ type: 'atLeast', k: n - k + 1, inputs })
  return refuse('k-of-n group', `needs ${quote(k)} of its ${n} blocks; set k from 1 to ${n}.`)
}
