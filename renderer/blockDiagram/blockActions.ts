import {
  addBlock,
  addLink,
  copyBlock,
  deleteBlocks,
  diagramToTree,
  formOfBlock,
  freeJunction,
  groupBlocks,
  junctionsOf,
  moveBlock,
  nameGroup,
  pasteBlock,
  renameJunction,
  replaceBlock,
  blockAt,
  holderOf,
  linksOnceWired,
  type Block,
  type GroupForm,
  type Joining,
  type Link,
} from '@engine'
import { ChooseDialog, editFor, idOfChoice, renameComponentByPrompt, type Choice } from '@/canvas'
import { host } from '@/host'
import { openDialog, promptText, useProjectStore, useViewStore } from '@/store'
import LinkDialog, { type NewLink } from './LinkDialog.vue'
import type { BlockEditor } from './useBlockEditor'

export const JOININGS: Record<Joining, string> = {
  after: 'in series after',
  before: 'in series before',
  parallel: 'in parallel with',
}

export function blockInWords(block: Block | undefined): string {
  if (typeof block === 'string') return block
  return block?.name ?? (block && formOfBlock(block) === 'network' ? 'the network' : 'the group')
}

/** With nothing selected, a new block joins the whole diagram. */
const targetOf = ({ places }: BlockEditor): string => places.value.at(-1)?.path ?? ''

const selectedPaths = ({ places }: BlockEditor): string[] =>
  places.value.flatMap(({ path, junction }) => (junction === undefined ? path : []))

export async function addComponent(editor: BlockEditor, joining: Joining): Promise<void> {
  const [{ model, cursor, diagram }, path] = [editor, targetOf(editor)]
  const beside = cursor.value ? blockInWords(cursor.value.block) : 'the diagram'
  const title =
    diagram.value.structure === undefined ? 'Add the first block' : `Add a block ${JOININGS[joining]} ${beside}`
  const choice = await openDialog<Choice>(ChooseDialog, { title, model })
  if (choice) editor.edit('Add block', (draft) => addBlock(draft, model, path, idOfChoice(draft, choice), joining))
}

export async function replace(editor: BlockEditor): Promise<void> {
  const [{ model, cursor }, path] = [editor, targetOf(editor)]
  const choice = await openDialog<Choice>(ChooseDialog, {
    title: `Replace ${blockInWords(cursor.value?.block)}`,
    model,
    action: 'Replace',
  })
  if (choice) editor.edit('Replace block', (draft) => void replaceBlock(draft, model, path, idOfChoice(draft, choice)))
}

/** A link goes into the selection's network. Outside one, the group that holds the selection becomes a network. */
function wiringPath({ network, cursor }: BlockEditor): string {
  const { path = '', block } = cursor.value ?? {}
  return network.value?.path ?? (typeof block === 'string' ? (holderOf(path)?.path ?? '') : path)
}

export async function wire(editor: BlockEditor, ends: Partial<Pick<Link, 'from' | 'to'>>): Promise<void> {
  const [{ model, diagram }, path] = [editor, wiringPath(editor)]
  const links = linksOnceWired(blockAt(diagram.value.structure, path))
  const { from = 'in', to = links.length === 0 || from === 'out' ? freeJunction(links) : 'out' } = ends
  const junctions = [...junctionsOf(links), freeJunction(links)]
  const link = await openDialog<NewLink>(LinkDialog, { model, junctions, from, to })
  if (!link) return
  const { choice, ...wiring } = link
  editor.edit('Add link', (draft) => addLink(draft, model, path, { ...wiring, block: idOfChoice(draft, choice) }))
}

export function group(editor: BlockEditor, form: GroupForm): void {
  const paths = selectedPaths(editor)
  editor.edit('Group blocks', (draft) => groupBlocks(draft, editor.model, paths, form))
}

export function renameJunctionTo(editor: BlockEditor, text: string): void {
  const { path = '', junction = '' } = editor.places.value.at(-1) ?? {}
  const to = text.trim()
  if (editor.edit('Rename junction', (draft) => void renameJunction(draft, editor.model, path, junction, to)))
    editor.select([{ path, junction: to }])
}

export async function rename(editor: BlockEditor): Promise<void> {
  const [block, path] = [editor.cursor.value?.block, targetOf(editor)]
  if (typeof block === 'string') return renameComponentByPrompt(block)
  const value = block ? block.name : editor.places.value.at(-1)?.junction
  const name = await promptText({
    title: block ? 'Name the group' : 'Name the junction',
    label: 'Name',
    value,
    action: 'Rename',
  })
  if (name === undefined) return
  if (block) editor.edit('Name group', (draft) => void nameGroup(draft, editor.model, path, name))
  else renameJunctionTo(editor, name)
}

export function modelStoodFor({ cursor }: BlockEditor): string | undefined {
  const component =
    typeof cursor.value?.block === 'string' ? useProjectStore().componentsById.get(cursor.value.block) : undefined
  return component?.kind === 'model' ? component.model : undefined
}

export function copy(editor: BlockEditor): Promise<void> {
  return host.clipboard.writeText(copyBlock(useProjectStore().project, editor.model, targetOf(editor)))
}

export function remove(editor: BlockEditor, paths = selectedPaths(editor)): void {
  editor.places.value = editor.places.value.slice(-1)
  editor.edit('Delete block', (draft) => void deleteBlocks(draft, editor.model, paths))
}

export async function paste(editor: BlockEditor, joining: Joining, withNewComponents: boolean): Promise<void> {
  const text = await host.clipboard.readText()
  editor.edit('Paste block', (draft) =>
    pasteBlock(draft, editor.model, targetOf(editor), text, joining, withNewComponents),
  )
}

export function move(editor: BlockEditor, from: string, to: string, joining: Joining, reuses: boolean): void {
  const { model } = editor
  const text = reuses ? copyBlock(useProjectStore().project, model, from) : undefined
  editor.edit(reuses ? 'Reuse block' : 'Move block', (draft) =>
    text ? pasteBlock(draft, model, to, text, joining) : moveBlock(draft, model, from, to, joining),
  )
}

export function convertToTree({ model }: BlockEditor): void {
  const id = editFor('Convert to fault tree', (draft) => diagramToTree(draft, model))
  if (id !== undefined) useViewStore().openTab('faultTree', id)
}
