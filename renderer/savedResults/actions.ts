import {
  nameOrId,
  newSavedResult,
  removeSavedResult,
  restoreInputs,
  type AnalysisResult,
  type Project,
  type SavedResult,
} from '@engine'
import { GitCompare, History, Pencil, Trash2 } from '@lucide/vue'
import { notify, openDialog, promptText, useProjectStore, useViewStore, type Action } from '@/store'
import { compareWith } from '@/whatIf'
import SaveResultDialog from './SaveResultDialog.vue'

export const TAB_KIND = 'savedResult'

export function findSaved({ savedResults }: Project, id: string): SavedResult | undefined {
  return savedResults?.find((saved) => saved.id === id)
}

export async function saveCurrentResult(): Promise<void> {
  const store = useProjectStore()
  const answer = await openDialog<{ name: string; notes: string; result: AnalysisResult }>(SaveResultDialog)
  if (!answer) return
  // The dialog's answer follows the project, should that change behind it.
  const saved = newSavedResult(store.project, answer.result, answer.name, new Date())
  if (answer.notes) saved.notes = answer.notes
  store.edit('Save result', (draft) => (draft.savedResults ??= []).push(saved))
  notify(`Saved “${answer.name}” with its inputs.`, 'success', {
    label: 'Show',
    run: () => useViewStore().openTab(TAB_KIND, saved.id),
  })
}

/** Offers to undo the edit just made, for as long as it is the latest one. */
function notifyUndoable(message: string): void {
  const store = useProjectStore()
  const { project } = store
  notify(message, 'info', { label: 'Undo', run: () => store.project === project && store.undo() })
}

function restore(saved: SavedResult): void {
  const [store, view] = [useProjectStore(), useViewStore()]
  const before = store.project
  store.edit(`Restore ${nameOrId(saved)}`, (draft) => restoreInputs(draft, saved))
  const { model, method, scenario } = saved.result as Partial<AnalysisResult>
  view.method = method === 'classic' ? 'classic' : 'exact'
  view.scenario = scenario
  if (model !== undefined) view.reveal({ kind: 'model', id: model })
  if (store.project === before) notify(`The inputs are already those of “${nameOrId(saved)}”.`)
  else notifyUndoable(`Every component and model is now as it was for “${nameOrId(saved)}”.`)
}

async function rename(saved: SavedResult): Promise<void> {
  const name = await promptText({
    title: 'Rename saved result',
    label: 'Name',
    value: nameOrId(saved),
    action: 'Rename',
  })
  if (name !== undefined) {
    useProjectStore().edit('Rename saved result', (draft) => Object.assign(findSaved(draft, saved.id) ?? {}, { name }))
  }
}

function remove(saved: SavedResult): void {
  useProjectStore().edit('Delete saved result', (draft) => removeSavedResult(draft, saved.id))
  notifyUndoable(`Deleted “${nameOrId(saved)}”.`)
}

export function actionsOf(saved: SavedResult): Action[] {
  return [
    { label: 'Compare with now', icon: GitCompare, run: () => compareWith({ kind: 'savedResult', id: saved.id }) },
    { label: 'Restore inputs', icon: History, run: () => restore(saved) },
    { label: 'Rename…', icon: Pencil, shortcut: 'F2', run: () => rename(saved) },
    { label: 'Delete', icon: Trash2, shortcut: 'Delete', run: () => remove(saved) },
  ]
}
