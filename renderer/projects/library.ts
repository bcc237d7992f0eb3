import type { Project } from '@engine'
import { useLocalStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { host } from '@/host'
import { messageOf, notify } from '@/store'
import { ProjectDatabase, type ProjectStatus, type StoredProject } from './database'
import { createQueue } from './queue'

const OTHER_TAB_WAIT_MS = 3000

/** Two tabs would write over each other's copy of a project. Electron has a single instance, and so a single page. */
function becomeOnlyWriter(): Promise<void> {
  return new Promise((resolve, reject) => {
    const holdForLife = (): Promise<never> => new Promise(() => resolve())
    navigator.locks
      .request('frel-database', { signal: AbortSignal.timeout(OTHER_TAB_WAIT_MS) }, holdForLife)
      .catch(() => reject(new Error('Frel is open in another tab')))
  })
}

/** Chromium's own words, short enough to stand in brackets. */
function reasonOf(thrown: unknown): string {
  return messageOf(thrown).split('\n')[0].replace(/\.$/, '')
}

/** Chromium replaces a database that it finds corrupt with an empty one, and says nothing. */
function reportIfCleared(isNew: boolean): void {
  const existed = useLocalStorage('frel.databaseExists', false)
  if (isNew && existed.value) {
    notify(
      'The system has cleared Frel’s stored projects, as it does when they are damaged or space runs short. Your .frel files are not affected: open them again.',
      'error',
    )
  }
  existed.value = true
}

/** The stored projects. When the database fails, this says so and Frel goes on with files alone. */
export const useLibrary = defineStore('library', () => {
  const database = new ProjectDatabase()
  const inTurn = createQueue()
  /** Undefined until the database has answered. */
  const projects = shallowRef<StoredProject[]>()
  /** Why work is not being stored. */
  const failure = ref<string>()
  /** The system may clear the storage when space runs short. */
  const evictable = ref(false)
  let isOpen = false

  function giveUp(reason: string): void {
    isOpen = false
    projects.value = []
    failure.value = `The database of stored projects cannot be used (${reason}). Frel has left it as it is. Files open and save as usual, but nothing is stored as you edit, so save often.`
  }

  const ready = inTurn(async () => {
    try {
      if (host.kind === 'browser') await becomeOnlyWriter()
      const { isNew } = await database.open(() => giveUp('another window has changed it'))
      projects.value = await database.list()
      isOpen = true
      reportIfCleared(isNew)
      void navigator.storage.persist().then((granted) => (evictable.value = !granted))
    } catch (thrown) {
      giveUp(reasonOf(thrown))
    }
  })

  /** Whether the change was made. */
  function change(apply: () => Promise<void>): Promise<boolean> {
    return inTurn(async () => {
      if (!isOpen) return false
      try {
        await apply()
        projects.value = await database.list()
        failure.value = undefined
        return true
      } catch (thrown) {
        const message = `Your latest changes could not be stored (${reasonOf(thrown)}). The disk may be full: save the project to a file on another drive.`
        if (failure.value === undefined) notify(message, 'error')
        failure.value = message
        return false
      }
    })
  }

  return {
    projects,
    failure,
    evictable,
    whenReady: (): Promise<void> => ready,
    read: (id: string): Promise<Project> => inTurn(() => database.read(id)),
    write: (status: ProjectStatus, project: Project): Promise<boolean> => change(() => database.write(status, project)),
    amend: (id: string, status: Partial<ProjectStatus>): Promise<boolean> => change(() => database.amend(id, status)),
    remove: (id: string): Promise<boolean> => change(() => database.remove(id)),
  }
})
