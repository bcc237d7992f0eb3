import { FileDown, FileUp } from '@lucide/vue'
import { host, type ChosenFile, type FileType } from '@/host'
import { notify, useProjectStore, type Feature } from '@/store'
import { exportableModels, exportOpenPsa, importOpenPsa, OPEN_PSA_FILES } from './openPsa/actions'
import { exportComponents, importTables, TABLE_FILES } from './tables/actions'

const IMPORT = { name: 'File', group: 40, submenu: 'Import' } as const
const EXPORT = { name: 'File', group: 40, submenu: 'Export' } as const

async function pickFor(title: string, type: FileType, open: (files: ChosenFile[]) => Promise<void>): Promise<void> {
  const { files, failures } = await host.files.pick({ title, types: [type], multiple: true })
  for (const failure of failures) notify(failure, 'error')
  if (files.length > 0) await open(files)
}

export default {
  // A model comes first, so that a table chosen with it fills in its values.
  fileHandlers: [
    { ...OPEN_PSA_FILES, open: importOpenPsa },
    { ...TABLE_FILES, open: importTables },
  ],
  commands: () => [
    {
      id: 'import.components',
      label: 'Import components from a table…',
      icon: FileUp,
      shortcut: 'Mod+I',
      menu: IMPORT,
      withoutProject: true,
      run: () => pickFor('Import components', TABLE_FILES, importTables),
    },
    {
      id: 'import.openPsa',
      label: 'Import an Open-PSA model…',
      menu: IMPORT,
      withoutProject: true,
      run: () => pickFor('Import the files of an Open-PSA model', OPEN_PSA_FILES, importOpenPsa),
    },
    {
      id: 'export.components',
      label: 'Export components to a table…',
      icon: FileDown,
      menu: EXPORT,
      enabled: () => useProjectStore().project.components.length > 0,
      run: exportComponents,
    },
    {
      id: 'export.openPsa',
      label: 'Export to Open-PSA…',
      menu: EXPORT,
      enabled: () => exportableModels(useProjectStore().project).length > 0,
      run: exportOpenPsa,
    },
  ],
} satisfies Feature
