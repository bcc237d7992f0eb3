import { refuse } from '../../project/problems'
import type { Block, FaultTree, Gate, Project } from '../../project/types'
import { deepCopy, settled } from '../drafts'
import { freeId } from '../ids'
import { treeOf } from '../tree/editing'
import { eventForModel } from '../tree/events'
import { formOfBlock, membersOf } from '../../project/blocks'
import { convertedFrom, dualVote } from './toTree'

/** From this depth on, a series in a series is merged into it, and so is a parallel in a parallel. */
const MERGE_DEPTH = 8
const LONGEST_MERGED = 1000
/** A part this deep, or a shared one with this many blocks, becomes a diagram of its own. */
const MOST_DEPTH = 100
const MOST_REPEATED = 200

interface Part {
  block: Block
  depth: number
  size: number
}

/** The gates that lead to the top, each after its inputs. */
function gatesUpwards({ top, gates }: Pick<FaultTree, 'top' | 'gates'>): Gate[] {
  const byId = new Map(gates.toReversed().map((gate) => [gate.id, gate]))
  const [done, open] = [new Set<Gate>(), new Set<Gate>()]
  const first = byId.get(top ?? '')
  const stack = first ? [{ gate: first, next: 0 }] : []
  while (stack.length > 0) {
    const step = stack[stack.length - 1]
    open.add(step.gate)
    if (step.next === step.gate.inputs.length) {
      done.add(step.gate)
      stack.pop()
      continue
    }
    const input = byId.get(step.gate.inputs[step.next++])
    if (!input || done.has(input)) continue
    if (open.has(input)) {
      const loop = [...stack.slice(stack.findIndex(({ gate }) => gate === input)).map(({ gate }) => gate.id), input.id]
      refuse('loop', `The tree has a loop: ${loop.join(' → ')}; break it first.`)
    }
    stack.push({ gate: input, next: 0 })
  }
  return [...done]
}

/** OR is a series, AND a parallel, and "k of n fail" needs n − k + 1 to work. */
function partFor({ id, name = id, type, k }: Gate, inputs: Part[]): Part {
  if (type !== 'or' && type !== 'and' && type !== 'atLeast') {
    refuse(
      'not-coherent',
      `Gate ${id} is of type ${String(type).toUpperCase()}, which a block diagram cannot show: only a tree of AND, OR and k-of-n gates can be turned into one.`,
    )
  }
  const form = type === 'or' ? 'series' : type === 'and' ? 'parallel' : undefined
  const merges = ({ block, depth }: Part): boolean =>
    depth >= MERGE_DEPTH && formOfBlock(block) === form && membersOf(block).length < LONGEST_MERGED
  const members = inputs.flatMap((input) => (merges(input) ? membersOf(input.block) : input.block))
  const block =
    type === 'or'
      ? { series: members }
      : type === 'and'
        ? { parallel: members }
        : { atLeast: dualVote(k, members.length, `Gate ${id}`), of: members }
  return {
    block: { ...block, name },
    depth: inputs.reduce((most, input) => Math.max(most, input.depth + (merges(input) ? 0 : 1)), 1),
    size: inputs.reduce((sum, input) => sum + input.size, 1),
  }
}

/** A shared gate is repeated in each place. Where that, or the depth, would go too far, the part gets its own diagram. */
export function gatesAsBlock(project: Project, tree: Pick<FaultTree, 'id' | 'top' | 'gates'>): Block | undefined {
  const gates = gatesUpwards(tree)
  const uses = new Map<string, number>()
  for (const { inputs } of gates) for (const id of inputs) uses.set(id, (uses.get(id) ?? 0) + 1)
  const parts = new Map<string, Part>()
  const partOf = (id: string): Part => parts.get(id) ?? { block: id, depth: 0, size: 1 }
  for (const gate of gates) {
    const part = partFor(gate, gate.inputs.map(partOf))
    const standsAlone = part.depth >= MOST_DEPTH || (part.size > MOST_REPEATED && (uses.get(gate.id) ?? 0) > 1)
    if (standsAlone && gate.id !== tree.top) {
      const id = freeId(`${tree.id}-${gate.id}`, project.models)
      project.models.push({ id, kind: 'blockDiagram', structure: deepCopy(part.block) })
      parts.set(gate.id, { block: eventForModel(project, id), depth: 0, size: 1 })
    } else parts.set(gate.id, part)
  }
  return tree.top ? deepCopy(partOf(tree.top).block) : undefined
}

/** Adds a block diagram that fails exactly when a coherent tree does, and gives its id. Detached branches stay behind. */
export function treeToDiagram(project: Project, model: string): string {
  const tree = settled(treeOf(project, model))
  const structure = gatesAsBlock(project, tree)
  const named = convertedFrom(project, tree, 'diagram')
  project.models.push({ ...named, kind: 'blockDiagram', ...(structure !== undefined && { structure }) })
  return named.id
}
