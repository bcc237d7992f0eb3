import {
  deleteModel,
  duplicateModel,
  freeId,
  modelTitle,
  standIns,
  convertDuration,
  type Model,
  type Project,
} from '@engine'
import { Copy, Pencil, Trash2 } from '@lucide/vue'
import { nextTick } from 'vue'
import { confirmAction, promptText, setField, useProjectStore, useViewStore, type Action } from '@/store'
import { focusTab } from '../regions'

export const MODEL_KINDS: Record<Model['kind'], { name: string; section: string; example: string }> = {
  faultTree: {
    name: 'Fault tree',
    section: 'Fault trees',
    example: 'Name it after the event that it explains, such as “No cooling flow”.',
  },
  blockDiagram: {
    name: 'Block diagram',
    section: 'Block diagrams',
    example: 'Name it after what must work, such as “Feed water supply”.',
  },
  markov: {
    name: 'Markov model',
    section: 'Markov models',
    example: 'Name it after the system, such as “Pumps with standby”.',
  },
}

const USUAL_MISSION_HOURS = 8760

function emptyModel(kind: Model['kind'], name: string, project: Project): Model {
  const stem = name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
  const time =
    project.models.find((model) => model.time !== undefined)?.time ??
    convertDuration(USUAL_MISSION_HOURS, 'h', project.timeUnit)
  const named = { id: freeId(stem || 'model', project.models), name, time }
  if (kind === 'blockDiagram') return { ...named, kind }
  if (kind === 'markov') return { ...named, kind, states: [], transitions: [] }
  const top = freeId('TOP', [...project.components, ...(project.commonCauses ?? [])])
  return { ...named, kind, top, gates: [{ id: top, name, type: 'or', inputs: [] }] }
}

export async function addModel(kind: Model['kind']): Promise<void> {
  const store = useProjectStore()
  const { name: what, example: hint } = MODEL_KINDS[kind]
  const title = `New ${kind === 'markov' ? what : what.toLowerCase()}`
  const value = `${what} ${store.project.models.filter((model) => model.kind === kind).length + 1}`
  const name = await promptText({ title, label: 'Name', value, hint, action: 'Create' })
  if (name === undefined) return
  const model = emptyModel(kind, name, store.project)
  store.edit(title, (draft) => draft.models.push(model))
  useViewStore().openTab(kind, model.id)
  await nextTick()
  focusTab()
}

export function setModelField<Key extends 'name' | 'notes' | 'time'>(id: string, key: Key, value: Model[Key]): void {
  useProjectStore().edit(`Change the model’s ${key}`, (draft) => {
    const model = draft.models.find((candidate) => candidate.id === id)
    if (!model) return
    // A new tree gives its name to its top gate, and the two stay alike until the gate is named by itself.
    const top =
      key === 'name' && value && model.kind === 'faultTree' && model.gates.find((gate) => gate.id === model.top)
    const follows = top && top.name === model.name
    setField(model, key, value)
    if (follows) top.name = model.name
  })
}

async function rename(model: Model): Promise<void> {
  const name = await promptText({ title: 'Rename model', label: 'Name', value: modelTitle(model), action: 'Rename' })
  if (name !== undefined) setModelField(model.id, 'name', name)
}

function duplicate(model: Model): void {
  let copy: string | undefined
  useProjectStore().edit(`Duplicate ${modelTitle(model)}`, (draft) => (copy = duplicateModel(draft, model.id)))
  if (copy !== undefined) useViewStore().openTab(model.kind, copy)
}

async function remove(model: Model): Promise<void> {
  const store = useProjectStore()
  const details = standIns(store.project, model.id).map(
    ({ id }) => `Component ${id} stands for it, and will need another model.`,
  )
  const title = `Delete ${modelTitle(model)}`
  const message = 'Its components stay in the project. You can undo this.'
  if (await confirmAction({ title: `${title}?`, message, details, action: 'Delete', danger: true })) {
    store.edit(title, (draft) => deleteModel(draft, model.id))
  }
}

export const MODEL_ACTIONS = [
  { key: 'rename', label: 'Rename model…', icon: Pencil, shortcut: 'F2', act: rename },
  { key: 'duplicate', label: 'Duplicate model', icon: Copy, act: duplicate },
  { key: 'delete', label: 'Delete model…', icon: Trash2, shortcut: 'Delete', act: remove },
]

export function actionsOn(model: Model): Action[] {
  return MODEL_ACTIONS.map(({ label, icon, shortcut, act }) => ({ label, icon, shortcut, run: () => act(model) }))
}
