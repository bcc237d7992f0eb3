import { readFrel, type Project } from '@engine'
import { host } from '@/host'
import { ask, notify, useProjectStore, type Question } from '@/store'
import type { LinkedFile } from './database'
import { titleOf } from './labels'
import { useLibrary } from './library'
import { save } from './saving'
import { useSession, type Session } from './session'

type Choice = 'discard' | 'draft' | 'cancel' | 'save'

/** Closes the open project, if there is one, after asking about unsaved changes. False when the user wants to stay. */
export async function leaveProject(): Promise<boolean> {
  const session = useSession()
  // A field commits what has been typed into it when it loses the focus.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur()
  const leaving = session.current
  if (!leaving) return true
  const choice = session.unsaved ? await askAboutChanges(leaving, await session.keep()) : undefined
  if (choice === 'cancel' || (choice === 'save' && !(await save()))) return false
  if (choice === 'discard') {
    session.end()
    await discardChanges(leaving)
    return true
  }
  if (!(await session.keep({ open: false })) && session.unsaved) return leaveProject()
  session.end()
  return true
}

async function askAboutChanges({ file }: Session, isStored: boolean): Promise<Choice> {
  const title = titleOf(useProjectStore().project)
  const situation = file
    ? `“${title}” has changes that are not in ${file.name}.`
    : `“${title}” has not been saved to a file.`
  const draft: Question<Choice>['buttons'] = isStored ? [{ label: 'Keep as draft', answer: 'draft' }] : []
  const answer = await ask<Choice>({
    title: 'Save your work?',
    message: isStored ? `${situation} A draft stays on this computer, listed on Frel’s first screen.` : situation,
    buttons: [
      { label: file ? 'Discard changes' : 'Discard project', answer: 'discard', tone: 'danger' },
      { label: 'Cancel', answer: 'cancel' },
      ...draft,
      { label: file ? 'Save' : 'Save…', answer: 'save', tone: 'primary' },
    ],
  })
  return answer ?? 'cancel'
}

/** Puts the stored copy back to what the file holds. A project without a file goes altogether. */
async function discardChanges({ id, file, baseline }: Session): Promise<unknown> {
  const library = useLibrary()
  if (!file) return library.remove(id)
  const saved = baseline ? { file, project: baseline } : await reread(file).catch(() => undefined)
  if (saved) return library.write({ id, file: saved.file, unsaved: false, open: false }, saved.project)
  notify(`${file.name} cannot be read, so the stored copy is the only one and has been kept.`, 'warning')
  return library.amend(id, { open: false })
}

async function reread({ handle }: LinkedFile): Promise<{ file: LinkedFile; project: Project }> {
  const { bytes, ...file } = await host.files.read(handle)
  return { file, project: readFrel(bytes).project }
}
