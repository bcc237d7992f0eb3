import { refuse } from '../../project/problems'
import type { Block, Project } from '../../project/types'
import { adoptComponents, readClipping, writeClipping } from '../tree/clipping'
import { blockOf, componentsIn, diagramOf } from './editing'
import { gatesAsBlock } from './fromTree'
import { membersOf } from '../../project/blocks'
import { addBlock, type Joining } from './placing'

/** The text that `pasteBlock` and `pasteBranch` take. */
export function copyBlock(project: Project, model: string, path: string): string {
  const structure = blockOf(diagramOf(project, model), path)
  return writeClipping(project, { id: model, kind: 'blockDiagram', structure }, new Set(componentsIn(structure)))
}

function renamedIn(block: Block, ids: Map<string, string>): Block {
  if (typeof block === 'string') return ids.get(block) ?? block
  if ('network' in block) for (const link of block.network) link.block = renamedIn(link.block, ids)
  else membersOf(block).forEach((member, index, members) => (members[index] = renamedIn(member, ids)))
  return block
}

/** Pastes a block over the same components, unless `withNewComponents`. A copied branch of a tree is pasted as blocks. */
export function pasteBlock(
  project: Project,
  model: string,
  path: string,
  text: string,
  joining: Joining,
  withNewComponents = false,
): string {
  const { clipping, model: copied } = readClipping(project, text)
  const block = copied.kind === 'blockDiagram' ? copied.structure : gatesAsBlock(clipping, copied)
  if (block === undefined) refuse('bad-clipping', 'The copied block is empty; copy another.')
  if (copied.kind === 'faultTree' && clipping.models.length > 1)
    refuse('bad-clipping', 'The copied branch is too large for one diagram; convert its tree instead.')
  return addBlock(
    project,
    model,
    path,
    renamedIn(block, adoptComponents(project, clipping, withNewComponents)),
    joining,
  )
}
