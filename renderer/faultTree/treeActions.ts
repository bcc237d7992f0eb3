import {
  addGate,
  addInput,
  copyBranch,
  createEvent,
  deleteBranch,
  describeGate,
  flipSwitch,
  idMaker,
  moveInput,
  pasteBranch,
  treeToDiagram,
  type InputSlot,
  type Occurrence,
  type Project,
  type TreeNode,
} from '@engine'
import { ChooseDialog, editFor, idOfChoice, renameComponentByPrompt, type Choice } from '@/canvas'
import { host } from '@/host'
import { openDialog, promptText, useProjectStore, useViewStore } from '@/store'
import { occurrenceOf, type TreeEditor } from './useTreeEditor'

/** An empty tree gets an OR gate at the top, so that it can start with an event. */
function slotOrNewTop(draft: Project, { model }: TreeEditor, slot: InputSlot | undefined): InputSlot {
  return slot ?? { gate: addGate(draft, model, undefined, { type: 'or' }).id }
}

export async function addEvent(editor: TreeEditor, existingOnly: boolean): Promise<void> {
  const [{ model }, slot] = [editor, editor.slot.value]
  const title = `${existingOnly ? 'Reuse an event, gate or model' : 'Add an event'}${slot ? ` under ${slot.gate}` : ''}`
  const choice = await openDialog<Choice>(ChooseDialog, { title, model, existingOnly })
  if (!choice) return
  editor.edit('Add event', (draft) => {
    const id = idOfChoice(draft, choice)
    return addInput(draft, model, slotOrNewTop(draft, editor, slot), id)
  })
}

export function addSwitch(editor: TreeEditor): void {
  const slot = editor.slot.value
  editor.edit('Add switch', (draft) => {
    const id = createEvent(draft, { id: idMaker(draft)('H'), kind: 'switch', failed: false })
    return addInput(draft, editor.model, slotOrNewTop(draft, editor, slot), id)
  })
}

export async function rename({ model }: TreeEditor, { id, gate }: TreeNode): Promise<void> {
  if (!gate) return renameComponentByPrompt(id)
  const name = await promptText({ title: `Name gate ${id}`, label: 'Name', value: gate.name, action: 'Rename' })
  if (name !== undefined) useProjectStore().edit('Name gate', (draft) => describeGate(draft, model, id, 'name', name))
}

export function flip({ id }: TreeNode): void {
  useProjectStore().edit(`Flip ${id}`, (draft) => flipSwitch(draft, id))
}

export function leadsElsewhere({ role }: TreeNode): boolean {
  return role === 'shared' || role === 'loop' || role === 'model'
}

/** Follows a transfer: to where a shared gate is drawn, or to the model that an event stands for. */
export function follow(editor: TreeEditor, { id, component }: TreeNode): void {
  if (component?.model === undefined) editor.select(editor.unrolled.value.homes.get(id))
  else useViewStore().reveal({ kind: 'model', id: component.model })
}

/** What a double click does. */
export function open(editor: TreeEditor, node: TreeNode): void {
  if (leadsElsewhere(node)) follow(editor, node)
  else if (node.role === 'switch') flip(node)
  else if (node.inputs.length > 0) editor.toggleFold(node.id)
  else if (node.role !== 'unknown') void rename(editor, node)
}

export function copy({ model }: TreeEditor, node: TreeNode): Promise<void> {
  return host.clipboard.writeText(copyBranch(useProjectStore().project, model, node.id))
}

export function remove(editor: TreeEditor, node: TreeNode, label = `Delete ${node.id}`): void {
  const { parent, index } = node
  const next = parent && (parent.inputs[index + 1] ?? parent.inputs[index - 1])
  editor.edit(label, (draft): Occurrence | undefined => {
    deleteBranch(draft, editor.model, occurrenceOf(node))
    if (!next) return parent && occurrenceOf(parent)
    return { id: next.id, under: { gate: parent.id, index: Math.min(index, next.index) } }
  })
}

export async function paste(editor: TreeEditor, withNewEvents: boolean): Promise<void> {
  const text = await host.clipboard.readText()
  const slot = editor.slot.value
  editor.edit('Paste branch', (draft) => pasteBranch(draft, editor.model, slot, text, withNewEvents))
}

export function move(editor: TreeEditor, node: TreeNode, slot: InputSlot, reuses = false): void {
  editor.edit(`${reuses ? 'Reuse' : 'Move'} ${node.id}`, (draft) =>
    reuses ? addInput(draft, editor.model, slot, node.id) : moveInput(draft, editor.model, occurrenceOf(node), slot),
  )
}

/** A drop on a gate goes under it, and a drop on an event takes that event's position. */
export function dropSlot(target: TreeNode): InputSlot | undefined {
  return target.gate ? { gate: target.id } : target.parent && { gate: target.parent.id, index: target.index }
}

/** Where the arrow keys can take a node: along its row, out to its parent's row, or under the gate before it. */
export function slotsAround({
  parent,
  index,
}: TreeNode): Partial<Record<'earlier' | 'later' | 'outward' | 'inward', InputSlot>> {
  if (!parent) return {}
  const gateBefore = parent.inputs.slice(0, index).findLast(({ gate }) => gate)
  return {
    earlier: index > 0 ? { gate: parent.id, index: index - 1 } : undefined,
    later: index < parent.inputs.length - 1 ? { gate: parent.id, index: index + 1 } : undefined,
    outward: parent.parent && { gate: parent.parent.id, index: parent.index + 1 },
    inward: gateBefore && { gate: gateBefore.id },
  }
}

export function convertToDiagram({ model }: TreeEditor): void {
  const id = editFor('Convert to block diagram', (draft) => treeToDiagram(draft, model))
  if (id !== undefined) useViewStore().openTab('blockDiagram', id)
}
