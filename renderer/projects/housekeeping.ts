import { confirmAction, promptText } from '@/store'
import type { StoredProject } from './database'
import { titleOf } from './labels'
import { useLibrary } from './library'

/** The title is part of the project, so its file gets the new one at the next save. */
export async function renameStored(stored: StoredProject): Promise<void> {
  const library = useLibrary()
  const hint = stored.file && `This changes the project’s title. Its file keeps the name ${stored.file.name}.`
  const title = await promptText({
    title: 'Rename project',
    label: 'Title',
    value: stored.title,
    hint,
    action: 'Rename',
  })
  if (title === undefined || title === stored.title) return
  const { id, file } = stored
  await library.write({ id, file, unsaved: true, open: false }, { ...(await library.read(id)), title })
}

export async function duplicateStored(stored: StoredProject): Promise<void> {
  const library = useLibrary()
  const copy = { ...(await library.read(stored.id)), title: `${titleOf(stored)} (copy)` }
  await library.write({ id: crypto.randomUUID(), unsaved: true, open: false }, copy)
}

export async function deleteStored(stored: StoredProject): Promise<void> {
  const { file, unsaved } = stored
  const message = file
    ? `${unsaved ? 'Its unsaved changes will be lost. ' : ''}The file ${file.name} stays where it is.`
    : 'It has never been saved to a file, so this is its only copy.'
  const title = `Delete “${titleOf(stored)}” from Frel?`
  if (await confirmAction({ title, message, action: 'Delete', danger: true })) await useLibrary().remove(stored.id)
}
