import { readFrel, type Project } from '@engine'
import { host } from '@/host'
import { ask, useProjectStore, type Question } from '@/store'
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

/** Puts the stored copy back to what the file holds, or removes it where there is no file to go back to. */
async function discardChanges({ id, file, baseline }: Session): Promise<void> {
  const library = useLibrary()
  const saved = file && (baseline ? { file, project: baseline } : await reread(file).catch(() => undefined))
  if (saved) await library.write({ id, file: saved.file, unsaved: false, open: false }, saved.project)
  else await library.remove(id)
}

async function reread({ handle }: LinkedFile): Promise<{ file: LinkedFile; project: Project }> {
  const { bytes, ...file } = await host.files.read(handle)
  return { file, project: readFrel(bytes).project }
}
