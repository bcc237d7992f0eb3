import { LIMITS } from '../../project/limits'
import { LimitError, refuse } from '../../project/problems'
import type { Block, BlockDiagram, Project } from '../../project/types'
import { refuseLoop } from '../tree/loops'
import { blockAt, holderOf, listBlocks, membersOf, stepsOf, type BlockGroup } from '../../project/blocks'

export function diagramOf(project: Project, id: string): BlockDiagram {
  const model = project.models.find((candidate) => candidate.id === id)
  return model?.kind === 'blockDiagram'
    ? model
    : refuse('unknown-model', `There is no block diagram ${id}; choose another.`)
}

export function blockOf(diagram: BlockDiagram, path: string): Block {
  return (
    blockAt(diagram.structure, path) ??
    refuse('unknown-block', `${diagram.id} has no block at ${path || 'its root'}; select one.`)
  )
}

export function groupOf(diagram: BlockDiagram, path: string): BlockGroup {
  const block = blockOf(diagram, path)
  return typeof block === 'string' ? refuse('not-a-group', `${block} is a single block; select a group.`) : block
}

/** The group that holds a block; nothing for the root. */
export function holdingGroup(
  diagram: BlockDiagram,
  path: string,
): { group: BlockGroup; path: string; index: number } | undefined {
  const holder = holderOf(path)
  return holder && { ...holder, group: groupOf(diagram, holder.path) }
}

export function putBlock(diagram: BlockDiagram, path: string, block: Block): void {
  const deepest = listBlocks(block, path).reduce((most, each) => Math.max(most, stepsOf(each.path).length), 0)
  if (deepest >= LIMITS.nesting)
    throw new LimitError(`Blocks can be nested ${LIMITS.nesting} deep; move a part into a diagram of its own.`)
  const holder = holdingGroup(diagram, path)
  if (!holder) diagram.structure = block
  else if ('network' in holder.group) holder.group.network[holder.index].block = block
  else membersOf(holder.group)[holder.index] = block
}

export function componentsIn(block: Block | undefined): string[] {
  return listBlocks(block).flatMap((each) => (typeof each.block === 'string' ? each.block : []))
}

/** Refuses a block that holds, however indirectly, the diagram itself. */
export function checkBlock(project: Project, model: string, block: Block): void {
  refuseLoop(project, { kind: 'model', id: model }, componentsIn(block))
}
