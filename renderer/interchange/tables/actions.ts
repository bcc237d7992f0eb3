import {
  componentTable,
  counted,
  mergedComponents,
  newProject,
  TABLE_EXTENSIONS,
  TABLE_FORMATS,
  writeTableFile,
  type ComponentChange,
  type TableFormat,
} from '@engine'
import { host, type ChosenFile, type FileType } from '@/host'
import { openUnsavedProject } from '@/projects'
import { notify, openDialog, useProjectStore, useViewStore } from '@/store'
import { summaryOf } from './changeText'
import ExportTableDialog from './ExportTableDialog.vue'
import ImportTableDialog from './ImportTableDialog.vue'

export const TABLE_FILES: FileType = { name: 'Component tables', extensions: TABLE_EXTENSIONS }

/** With no project open, the table starts one. */
async function importTable({ name, bytes }: ChosenFile): Promise<void> {
  const store = useProjectStore()
  const changes = await openDialog<ComponentChange[]>(ImportTableDialog, { name, bytes })
  if (!changes) return
  if (!store.isOpen && !(await openUnsavedProject(newProject(name.replace(/\.\w+$/, ''))))) return
  const components = mergedComponents(store.project.components, changes)
  store.edit(`Import ${name}`, (draft) => (draft.components = components))
  useViewStore().openTab('components')
  notify(`${name}: ${summaryOf(changes)}.`, 'success')
}

export async function importTables(files: ChosenFile[]): Promise<void> {
  for (const file of files) await importTable(file)
}

export async function exportComponents(): Promise<void> {
  const format = await openDialog<TableFormat>(ExportTableDialog)
  if (!format) return
  const { project } = useProjectStore()
  const { label, extension } = TABLE_FORMATS[format]
  const options = {
    title: 'Export components',
    suggestedName: `${project.title ?? 'Frel'} components.${extension}`,
    types: [{ name: label, extensions: [extension] }],
  }
  const saved = await host.files.export(options, await writeTableFile(componentTable(project), format))
  if (saved) notify(`Saved ${counted(project.components.length, 'component')} to ${saved.name}.`, 'success')
}
