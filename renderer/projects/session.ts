import type { Project } from '@engine'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch, watchEffect } from 'vue'
import { host } from '@/host'
import { useProjectStore } from '@/store'
import type { LinkedFile } from './database'
import { titleOf } from './labels'
import { useLibrary } from './library'

/** Counted from the first edit that is not yet stored, so that steady typing cannot put the write off. */
const AUTOSAVE_DELAY_MS = 300

export interface Session {
  /** Its id among the stored projects. */
  id: string
  file?: LinkedFile
  /** The project as its file or its example has it. Undefined when it came with unsaved work. */
  baseline?: Project
}

/** Ties the open project to its file and its stored copy, and keeps that copy up to date. */
export const useSession = defineStore('session', () => {
  const [store, library] = [useProjectStore(), useLibrary()]
  const current = shallowRef<Session>()
  const unsaved = computed(() => current.value !== undefined && store.project !== current.value.baseline)
  let timer: ReturnType<typeof setTimeout> | undefined

  /** Stores the project now, and tells whether that worked. */
  async function keep({ open = true } = {}): Promise<boolean> {
    clearTimeout(timer)
    timer = undefined
    if (!current.value) return true
    const { id, file } = current.value
    // An untouched example or new project would only clutter the list.
    if (!file && !unsaved.value) return library.remove(id)
    return library.write({ id, file, unsaved: unsaved.value, open }, store.project)
  }

  function begin(project: Project, session: Session): void {
    store.load(project, session.id)
    current.value = session
  }

  function end(): void {
    current.value = undefined
    store.close()
  }

  watch([() => store.project, current], () => (timer ??= setTimeout(keep, AUTOSAVE_DELAY_MS)))

  watchEffect(() => {
    const names = [titleOf(store.project) + (unsaved.value ? ' •' : ''), current.value?.file?.name]
    host.window.setTitle([...(current.value ? names : []), 'Frel'].filter(Boolean).join(' – '), unsaved.value)
  })

  return { current, unsaved, keep, begin, end }
})
