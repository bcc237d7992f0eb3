import { adoptModels, counted, writeOpenPsa, type Model, type Precedence, type Project } from '@engine'
import { host, type ChosenFile, type FileType } from '@/host'
import { openUnsavedProject } from '@/projects'
import { ask, notify, openDialog, useProjectStore, useViewStore } from '@/store'
import ExportModelDialog from './ExportModelDialog.vue'
import ImportModelDialog from './ImportModelDialog.vue'

export const OPEN_PSA_FILES: FileType = { name: 'Open-PSA models', extensions: ['xml'] }

function addToProject(imported: Project, precedence: Precedence, label: string): void {
  const [store, view] = [useProjectStore(), useViewStore()]
  const { shared: _shared, ...lists } = adoptModels(store.project, imported, precedence)
  const first = lists.models.at(store.project.models.length)
  store.edit(`Import ${label}`, (draft) => Object.assign(draft, lists))
  view.openTab(first?.kind ?? 'components', first?.id)
  notify(`${label}: ${counted(imported.models.length, 'fault tree')} added.`, 'success')
}

export async function importOpenPsa(files: ChosenFile[]): Promise<void> {
  const label = files.length === 1 ? files[0].name : counted(files.length, 'Open-PSA file')
  const answer = await openDialog<{ project: Project; precedence?: Precedence }>(ImportModelDialog, { files, label })
  if (!answer) return
  if (answer.precedence) addToProject(answer.project, answer.precedence, label)
  else await openUnsavedProject(answer.project)
}

export function exportableModels({ models }: Project): Model[] {
  return models.filter(({ kind }) => kind !== 'markov')
}

export async function exportOpenPsa(): Promise<void> {
  const { project } = useProjectStore()
  const models = exportableModels(project)
  const choice = models.length > 1 ? await openDialog<{ model?: string }>(ExportModelDialog, { models }) : {}
  if (!choice) return
  const { xml, problems } = writeOpenPsa(project, choice.model)
  const suggestedName = `${choice.model ?? project.title ?? 'model'}.xml`
  const saved = await host.files.export({ title: 'Export to Open-PSA', suggestedName, types: [OPEN_PSA_FILES] }, xml)
  if (!saved) return
  if (problems.length === 0) return void notify(`Saved ${saved.name}.`, 'success')
  await ask({
    title: `Saved ${saved.name}`,
    message: 'Open-PSA cannot hold all that the project does.',
    details: problems.map(({ message }) => message),
    buttons: [{ label: 'OK', answer: 'ok', tone: 'primary' }],
  })
}
