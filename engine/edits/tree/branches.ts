import { refuse } from '../../project/problems'
import type { FaultTree, Project } from '../../project/types'
import { blocksAsGates } from '../blocks/toTree'
import { settled } from '../drafts'
import { idMaker, stemOf } from '../ids'
import { adoptComponents, readClipping, writeClipping } from './clipping'
import { treeOf } from './editing'
import { addInput, reachedFrom, setTop, type InputSlot, type Occurrence } from './inputs'

/** The text that `pasteBranch` and `pasteBlock` take. */
export function copyBranch(project: Project, model: string, id: string): string {
  const { gates } = treeOf(project, model)
  const used = reachedFrom([id], gates)
  return writeClipping(
    project,
    { id: model, kind: 'faultTree', top: id, gates: gates.filter((gate) => used.has(gate.id)) },
    used,
  )
}

/**
 * Pastes copies of a branch's gates, over the same events unless `withNewEvents`. With no slot the branch becomes the
 * top of a tree that has none. A copied block is pasted as its gates.
 */
export function pasteBranch(
  project: Project,
  model: string,
  slot: InputSlot | undefined,
  text: string,
  withNewEvents = false,
): Occurrence {
  const tree = treeOf(project, model)
  const { clipping, model: copied } = readClipping(project, text)
  const { top, gates }: Pick<FaultTree, 'top' | 'gates'> =
    copied.kind === 'faultTree' ? copied : blocksAsGates(clipping, copied.structure)
  if (top === undefined) refuse('bad-clipping', 'The copied branch is empty; copy another.')
  const renamed = adoptComponents(project, clipping, withNewEvents)
  const now = settled(project)
  const taken = new Set([...now.components, ...(now.commonCauses ?? []), ...settled(tree).gates].map(({ id }) => id))
  const newId = idMaker({ ...now, models: [...now.models, { id: '', kind: 'faultTree', gates }] })
  for (const { id } of gates) if (taken.has(id)) renamed.set(id, newId(stemOf(id)))
  const idOf = (id: string): string => renamed.get(id) ?? id
  for (const gate of gates) tree.gates.push({ ...gate, id: idOf(gate.id), inputs: gate.inputs.map(idOf) })
  if (slot) return addInput(project, model, slot, idOf(top))
  if (gates.length === 0)
    refuse('no-gate', `${top} is an event, which needs a gate above it; select a gate and paste again.`)
  if (!tree.top) setTop(project, model, idOf(top))
  return { id: idOf(top) }
}
