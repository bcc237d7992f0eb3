import { refuse } from '../../project/problems'
import type { Block, BlockDiagram, Project } from '../../project/types'
import { deepCopy } from '../drafts'
import { dropBlankEvents } from '../tree/events'
import { blockOf, checkBlock, componentsIn, diagramOf, holdingGroup, putBlock } from './editing'
import { childPath, formOfBlock, freeJunction, listBlocks, membersOf } from '../../project/blocks'

/** How a block joins another: after or before it in series, or beside it. */
export type Joining = 'after' | 'before' | 'parallel'

function takes(group: Block, joining: Joining): boolean {
  const form = formOfBlock(group)
  return joining === 'parallel' ? form === 'parallel' || form === 'atLeast' : form === 'series'
}

function join(diagram: BlockDiagram, path: string, block: Block, joining: Joining): string {
  const [target, holder] = [blockOf(diagram, path), holdingGroup(diagram, path)]
  const step = joining === 'before' ? 0 : 1
  if (takes(target, joining)) {
    const index = step * membersOf(target).length
    membersOf(target).splice(index, 0, block)
    return childPath(path, index)
  }
  if (holder && 'network' in holder.group) {
    const links = holder.group.network
    const link = links[holder.index]
    const added = { ...link, block }
    if (joining === 'after') link.to = added.from = freeJunction(links)
    if (joining === 'before') link.from = added.to = freeJunction(links)
    links.splice(holder.index + step, 0, added)
  } else if (holder && takes(holder.group, joining)) {
    membersOf(holder.group).splice(holder.index + step, 0, block)
  } else {
    const members = step === 0 ? [block, target] : [target, block]
    putBlock(diagram, path, joining === 'parallel' ? { parallel: members } : { series: members })
    return childPath(path, step)
  }
  return childPath(holder.path, holder.index + step)
}

/**
 * Adds a block in series or in parallel with the one at `path`, and gives its path. In a vote it becomes one more
 * branch, and in a network one more link. The first block of a diagram joins nothing.
 */
export function addBlock(project: Project, model: string, path: string, block: Block, joining: Joining): string {
  const diagram = diagramOf(project, model)
  checkBlock(project, model, block)
  const placed = diagram.structure === undefined ? '' : join(diagram, path, block, joining)
  putBlock(diagram, placed, block)
  return placed
}

export function replaceBlock(project: Project, model: string, path: string, block: Block): void {
  const diagram = diagramOf(project, model)
  const old = componentsIn(blockOf(diagram, path))
  checkBlock(project, model, block)
  putBlock(diagram, path, block)
  dropBlankEvents(project, old)
}

/** A group left empty goes too, and a nameless series or parallel of one gives way to that one. */
function remove(diagram: BlockDiagram, path: string): void {
  const holder = holdingGroup(diagram, path)
  if (!holder) return void delete diagram.structure
  const { group, index } = holder
  const members = 'network' in group ? group.network : membersOf(group)
  members.splice(index, 1)
  if (members.length === 0) remove(diagram, holder.path)
  else if (members.length === 1 && !group.name && ('series' in group || 'parallel' in group))
    putBlock(diagram, holder.path, membersOf(group)[0])
}

function isWithin(path: string, outer: string): boolean {
  return outer === '' || path === outer || path.startsWith(`${outer}.`)
}

/** Paths shift as blocks come and go, so a marker holds the place of a block and is found again. */
function markPlace(diagram: BlockDiagram, path: string): () => string {
  const marker = { network: [] }
  putBlock(diagram, path, marker)
  return () => listBlocks(diagram.structure).find(({ block }) => block === marker)?.path ?? ''
}

/** Components keep their data in the table. */
export function deleteBlocks(project: Project, model: string, paths: readonly string[]): void {
  const diagram = diagramOf(project, model)
  const outermost = [...new Set(paths)].filter(
    (path) => !paths.some((other) => other !== path && isWithin(path, other)),
  )
  const components = outermost.flatMap((path) => componentsIn(blockOf(diagram, path)))
  for (const find of outermost.map((path) => markPlace(diagram, path))) remove(diagram, find())
  dropBlankEvents(project, components)
}

/** Takes a block from its place and joins it to the one at `to`. Gives its new path. */
export function moveBlock(project: Project, model: string, from: string, to: string, joining: Joining): string {
  const diagram = diagramOf(project, model)
  if (isWithin(to, from)) refuse('bad-move', 'A group cannot be moved into itself; drop it on a block outside it.')
  const block = deepCopy(blockOf(diagram, from))
  const findOld = markPlace(diagram, from)
  const findNew = markPlace(diagram, join(diagram, to, '', joining))
  remove(diagram, findOld())
  const path = findNew()
  putBlock(diagram, path, block)
  return path
}

/** Swaps a block with the one before or after it in its group. Gives its new path. */
export function shiftBlock(project: Project, model: string, path: string, step: -1 | 1): string {
  const holder = holdingGroup(diagramOf(project, model), path)
  if (!holder) return path
  const members: unknown[] = 'network' in holder.group ? holder.group.network : membersOf(holder.group)
  const index = Math.max(0, Math.min(members.length - 1, holder.index + step))
  if (index !== holder.index) members.splice(index, 0, ...members.splice(holder.index, 1))
  return childPath(holder.path, index)
}
