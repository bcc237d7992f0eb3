import { writeFrel } from '@engine'
import { host, type FileRef, type FileType } from '@/host'
import { ask, messageOf, useProjectStore } from '@/store'
import { titleOf } from './labels'
import { useLibrary } from './library'
import { useSession } from './session'

export const PROJECT_FILES: FileType = { name: 'Frel project', extensions: ['frel'] }

/** Whether the project ended up in a file. */
export function save(): Promise<boolean> {
  const file = useSession().current?.file
  return file ? writeTo(file, file.stamp) : saveAs()
}

export async function saveAs(): Promise<boolean> {
  const file = useSession().current?.file
  const suggestedName = file?.name ?? `${titleOf(useProjectStore().project)}.frel`
  const target = await host.files.pickTarget({ title: 'Save project', suggestedName, types: [PROJECT_FILES] })
  return target !== undefined && writeTo(target)
}

async function writeTo(target: FileRef, expectedStamp?: string): Promise<boolean> {
  const session = useSession()
  // Edits made while the write is under way are not in the file, so this is what counts as saved.
  const { project } = useProjectStore()
  const outcome = await host.files.write(target.handle, writeFrel(project), expectedStamp).catch(messageOf)
  if (typeof outcome === 'string') return recoverFromFailure(outcome, () => writeTo(target, expectedStamp))
  if (outcome.status === 'changed-elsewhere') return settleConflict(target)
  if (!session.current) return true
  const { id } = session.current
  session.current = { id, file: { ...target, stamp: outcome.stamp }, baseline: project }
  await session.keep()
  await unlinkOthers(id, target)
  return true
}

async function recoverFromFailure(reason: string, retry: () => Promise<boolean>): Promise<boolean> {
  const whereabouts = (await useSession().keep()) ? 'still open, and stored in Frel' : 'still open'
  const answer = await ask({
    title: 'The project was not saved',
    message: `${reason}\n\nNothing on the disk has changed. Your work is ${whereabouts}.`,
    buttons: [
      { label: 'Cancel', answer: 'cancel' },
      { label: 'Try again', answer: 'retry' },
      { label: 'Save as…', answer: 'elsewhere', tone: 'primary' },
    ],
  })
  if (answer === 'retry') return retry()
  return answer === 'elsewhere' && saveAs()
}

async function settleConflict(target: FileRef): Promise<boolean> {
  const answer = await ask({
    title: 'The file has been changed by someone else',
    message: `${target.name} is no longer as Frel last read or wrote it. Save under another name to keep both versions, or overwrite it and lose those other changes.`,
    buttons: [
      { label: 'Cancel', answer: 'cancel' },
      { label: 'Overwrite', answer: 'overwrite', tone: 'danger' },
      { label: 'Save as…', answer: 'elsewhere', tone: 'primary' },
    ],
  })
  if (answer === 'overwrite') return writeTo(target)
  return answer === 'elsewhere' && saveAs()
}

/** A file has one stored project. One that it had before becomes a draft, so that what was overwritten can still be had. */
async function unlinkOthers(id: string, file: FileRef): Promise<void> {
  const library = useLibrary()
  const others = library.projects?.filter((stored) => stored.id !== id && stored.file?.handle === file.handle)
  for (const other of others ?? []) await library.amend(other.id, { file: undefined, unsaved: true })
}
