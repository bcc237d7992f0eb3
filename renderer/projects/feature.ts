import { FilePlus, FolderOpen, Save } from '@lucide/vue'
import { watch } from 'vue'
import { host } from '@/host'
import { notify, type Command, type Feature } from '@/store'
import {
  closeProject,
  openExample,
  openProjectFiles,
  openStoredProject,
  saveProject,
  saveProjectAs,
  startNewProject,
} from './actions'
import { listExamples } from './examples'
import FileStatus from './FileStatus.vue'
import { acceptIncomingFiles, pickAndOpen } from './incomingFiles'
import { titleOf } from './labels'
import { useLibrary } from './library'
import { PROJECT_FILES } from './saving'
import { useSession } from './session'
import StartScreen from './StartScreen.vue'

const MOST_RECENT = 10
const OPENING = { name: 'File', group: 1 } as const
const SAVING = { name: 'File', group: 2 } as const

function recentCommands(): Command[] {
  const others = useLibrary().projects?.filter(({ id }) => id !== useSession().current?.id) ?? []
  return others.slice(0, MOST_RECENT).map((stored) => ({
    id: `file.recent.${stored.id}`,
    label: `${titleOf(stored)} (${stored.file?.name ?? 'draft'})`,
    menu: { ...OPENING, submenu: 'Open recent' },
    withoutProject: true,
    run: () => openStoredProject(stored),
  }))
}

const exampleCommands = listExamples().map((example, index): Command => ({
  id: `file.example.${index}`,
  label: example.title,
  menu: { ...OPENING, submenu: 'Open example' },
  withoutProject: true,
  run: () => openExample(example),
}))

/** The first screen offers interrupted work, but a launch with a file goes straight past it. */
function mentionInterruptedWork(): void {
  const [library, session] = [useLibrary(), useSession()]
  const mention = (): void => {
    const stored = library.projects?.find(({ id, open, unsaved }) => open && unsaved && id !== session.current?.id)
    if (!stored) return
    const action = { label: 'Restore', run: () => openStoredProject(stored) }
    notify(`Frel stopped before “${titleOf(stored)}” was saved, and has kept your changes.`, 'warning', action)
  }
  watch(() => session.current, mention, { once: true })
}

export default {
  startScreen: StartScreen,
  header: [{ side: 'start', order: 0, component: FileStatus }],
  fileHandlers: [{ ...PROJECT_FILES, open: openProjectFiles }],
  commands: () => [
    {
      id: 'file.new',
      label: 'New project',
      icon: FilePlus,
      shortcut: 'Mod+N',
      menu: OPENING,
      withoutProject: true,
      run: startNewProject,
    },
    {
      id: 'file.open',
      label: 'Open…',
      icon: FolderOpen,
      shortcut: 'Mod+O',
      menu: OPENING,
      withoutProject: true,
      run: pickAndOpen,
    },
    ...recentCommands(),
    ...exampleCommands,
    { id: 'file.save', label: 'Save', icon: Save, shortcut: 'Mod+S', menu: SAVING, run: saveProject },
    { id: 'file.saveAs', label: 'Save as…', shortcut: 'Mod+Shift+S', menu: SAVING, run: saveProjectAs },
    {
      id: 'file.close',
      label: 'Close project',
      shortcut: 'Mod+Shift+W',
      menu: { name: 'File', group: 900 },
      run: closeProject,
    },
  ],
  start() {
    mentionInterruptedWork()
    acceptIncomingFiles()
    host.window.guardClose(closeProject)
  },
} satisfies Feature
