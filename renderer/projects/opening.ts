import { InputError, readFrel, type OpenedProject, type Problem, type Project } from '@engine'
import { host, type ChosenFile } from '@/host'
import { ask, confirmAction, messageOf, notify } from '@/store'
import type { LinkedFile, StoredProject } from './database'
import { dateAndTime, titleOf } from './labels'
import { leaveProject } from './leaving'
import { useLibrary } from './library'
import { useSession } from './session'

const MOST_LISTED = 100

/** Opens a project that has no file. A `template` loses nothing if it is closed untouched. */
export async function openWithoutFile(project: Project, { template = false } = {}): Promise<boolean> {
  if (!(await leaveProject())) return false
  useSession().begin(project, { id: crypto.randomUUID(), baseline: template ? project : undefined })
  return true
}

export async function openFile({ bytes, ...file }: ChosenFile): Promise<void> {
  const [session, library] = [useSession(), useLibrary()]
  const openNow = session.current?.file
  if (openNow?.handle === file.handle && openNow.stamp === file.stamp)
    return void notify(`${file.name} is already open.`)
  await library.whenReady()
  let opened: OpenedProject
  try {
    opened = readFrel(bytes)
  } catch (thrown) {
    return refuse(file, thrown)
  }
  const earlier = storedCopyOf(file)
  const hasDraft = earlier?.unsaved && earlier.id !== session.current?.id
  const choice = hasDraft ? await askWhichVersion(earlier, file) : 'file'
  if (choice === 'draft' && earlier) return openStoredCopy(earlier)
  if (choice === undefined || !(await leaveProject())) return
  const stored = storedCopyOf(file)
  // Leaving may have saved over this very file, and then what was read is out of date.
  if (stored && stored.file?.stamp !== earlier?.file?.stamp && !stored.unsaved) return openStored(stored)
  if (stored?.unsaved) await library.amend(stored.id, { file: undefined, open: false })
  const id = stored && !stored.unsaved ? stored.id : crypto.randomUUID()
  session.begin(opened.project, { id, file, baseline: opened.project })
  warnAbout(file, opened.problems)
}

/** Unsaved work comes from the database. Otherwise the file is the record, and the stored copy only stands in for it. */
export async function openStored(stored: StoredProject): Promise<void> {
  const { id, file, unsaved } = stored
  if (id === useSession().current?.id) return
  if (!file || unsaved || host.kind === 'browser') return openStoredCopy(stored)
  const chosen = await host.files.read(file.handle).catch((thrown) => refuse(file, thrown))
  if (chosen) await openFile(chosen)
}

async function openStoredCopy({ id, file, unsaved, title }: StoredProject): Promise<void> {
  const project = await useLibrary()
    .read(id)
    .catch((thrown) => {
      throw new Error(`The stored copy of “${titleOf({ title })}” cannot be opened. ${messageOf(thrown)}`)
    })
  if (await leaveProject()) useSession().begin(project, { id, file, baseline: unsaved ? undefined : project })
}

function storedCopyOf({ handle }: LinkedFile): StoredProject | undefined {
  return useLibrary().projects?.find(({ file }) => file?.handle === handle)
}

function askWhichVersion(draft: StoredProject, file: LinkedFile): Promise<'draft' | 'file' | undefined> {
  const since = draft.file?.stamp === file.stamp ? '' : ' The file has been changed since, too.'
  return ask({
    title: 'Continue with your unsaved changes?',
    message: `Frel has kept changes to ${file.name} from ${dateAndTime(draft.storedAt)} that were never saved.${since} If you open the file instead, they stay on the first screen as a draft.`,
    buttons: [
      { label: 'Open the file', answer: 'file' },
      { label: 'Continue with my changes', answer: 'draft', tone: 'primary' },
    ],
  })
}

/** Says why a file does not open, and offers the stored copy if there is one. */
async function refuse(file: LinkedFile, thrown: unknown): Promise<undefined> {
  const faults = thrown instanceof InputError ? thrown.problems.map(({ message }) => message) : [messageOf(thrown)]
  const text = {
    title: `${file.name} cannot be opened`,
    message: faults.length === 1 ? faults[0] : `It has ${faults.length} faults.`,
    details: faults.length === 1 ? [] : faults.slice(0, MOST_LISTED),
  }
  const stored = storedCopyOf(file)
  if (!stored || stored.id === useSession().current?.id) {
    await ask({ ...text, buttons: [{ label: 'OK', answer: 'ok', tone: 'primary' }] })
    return
  }
  const message = `${text.message}\n\nFrel has a stored copy from ${dateAndTime(stored.storedAt)}.`
  if (await confirmAction({ ...text, message, action: 'Open the stored copy' })) {
    await openStoredCopy({ ...stored, unsaved: true })
  }
}

function warnAbout({ name }: LinkedFile, problems: Problem[]): void {
  if (problems.length === 0) return
  if (problems.length === 1) return void notify(`${name}: ${problems[0].message}`, 'warning')
  const details = problems.slice(0, MOST_LISTED).map(({ message }) => message)
  const message = `${name} opened with ${problems.length} warnings.`
  const run = (): unknown =>
    ask({ title: name, message, details, buttons: [{ label: 'OK', answer: 'ok', tone: 'primary' }] })
  notify(message, 'warning', { label: 'Show', run })
}
