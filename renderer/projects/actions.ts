// Whatever opens, saves or closes a project goes through here, one at a time: a file may arrive while a question is on screen.
import { newProject, readFrel, type Project } from '@engine'
import type { ChosenFile } from '@/host'
import { notify } from '@/store'
import type { StoredProject } from './database'
import type { Example } from './examples'
import { leaveProject } from './leaving'
import { openFile, openStored, openWithoutFile } from './opening'
import { createQueue } from './queue'
import { save, saveAs } from './saving'
import { useSession } from './session'

const inTurn = createQueue()

export const startNewProject = (): Promise<boolean> => inTurn(() => openWithoutFile(newProject(), { template: true }))
export const openStoredProject = (stored: StoredProject): Promise<void> => inTurn(() => openStored(stored))
export const saveProject = (): Promise<boolean> => inTurn(async () => useSession().current !== undefined && save())
export const saveProjectAs = (): Promise<boolean> => inTurn(async () => useSession().current !== undefined && saveAs())
export const closeProject = (): Promise<boolean> => inTurn(leaveProject)

export function openExample({ text }: Example): Promise<boolean> {
  return inTurn(() => openWithoutFile(readFrel(text).project, { template: true }))
}

/** Opens a project that no .frel file holds yet, such as an imported one. False when the user stays with the open one. */
export function openUnsavedProject(project: Project): Promise<boolean> {
  return inTurn(() => openWithoutFile(project))
}

export function openProjectFiles([first, ...others]: ChosenFile[]): Promise<void> {
  if (others.length > 0) notify(`Frel works on one project at a time, so it opens only ${first.name}.`)
  return inTurn(() => openFile(first))
}
