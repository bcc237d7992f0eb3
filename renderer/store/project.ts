import { DEFAULT_DIGITS, formatNumber, InputError, LimitError, newProject, type Component, type Project } from '@engine'
import { freeze, produce } from 'immer'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { notify } from './notices'

interface Step {
  label: string
  project: Project
  merge?: string
}

const MOST_STEPS = 1000
/** The next edit takes a refusal away, but not before this: one who types along a row makes it at once. */
const TIME_TO_READ_MS = 5000

/** The open project, which is immutable: each edit makes a new one that shares what did not change. */
export const useProjectStore = defineStore('project', () => {
  /** An empty one while none is open. */
  const project = shallowRef<Project>(freeze(newProject(), true))
  const isOpen = ref(false)
  /** Counts loads and closes. */
  const generation = ref(0)
  /** Names the project across restarts, so that its tabs are remembered. */
  const key = ref<string>()
  const past = shallowRef<Step[]>([])
  const future = shallowRef<Step[]>([])
  let dismissRefusal: (() => void) | undefined
  let ambientMerge: string | undefined

  const components = computed(() => project.value.components)
  const componentsById = computed(() => {
    const byId = new Map<string, Component>()
    for (const component of components.value) if (!byId.has(component.id)) byId.set(component.id, component)
    return byId
  })
  const digits = computed(() => project.value.settings?.digits ?? DEFAULT_DIGITS)

  function load(loaded: Project, loadedKey?: string): void {
    project.value = freeze(loaded, true)
    key.value = loadedKey
    past.value = []
    future.value = []
    isOpen.value = true
    generation.value++
  }

  function close(): void {
    load(newProject())
    isOpen.value = false
  }

  /**
   * Runs the recipe on a draft, as one undo step. A refusal is shown, changes nothing and gives false.
   * Edits in a row with the same `merge` key, such as the moves of a slider, are one step.
   */
  function edit(
    label: string,
    recipe: (draft: Project) => unknown,
    { merge = ambientMerge }: { merge?: string } = {},
  ): boolean {
    let edited: Project
    dismissRefusal?.()
    dismissRefusal = undefined
    try {
      edited = produce(project.value, (draft: Project) => void recipe(draft))
    } catch (thrown) {
      if (!(thrown instanceof InputError || thrown instanceof LimitError)) throw thrown
      const [dismiss, readAt] = [notify(thrown.message, 'error'), Date.now() + TIME_TO_READ_MS]
      dismissRefusal = () => setTimeout(dismiss, readAt - Date.now())
      return false
    }
    if (edited === project.value) return true
    const continues = merge !== undefined && future.value.length === 0 && past.value.at(-1)?.merge === merge
    if (!continues) past.value = [...past.value, { label, project: project.value, merge }].slice(-MOST_STEPS)
    future.value = []
    project.value = edited
    return true
  }

  /** Gives a `merge` key to the edits that `act` makes, for a control that does not know which those are. */
  function merging(merge: string, act: () => void): void {
    ambientMerge = merge
    try {
      act()
    } finally {
      ambientMerge = undefined
    }
  }

  /** Drops the last step as if it had never been made, if it has this `merge` key. */
  function takeBack(merge: string): void {
    const step = past.value.at(-1)
    if (step?.merge !== merge) return
    past.value = past.value.slice(0, -1)
    future.value = []
    project.value = step.project
  }

  function travel(from: typeof past, to: typeof past): void {
    const step = from.value.at(-1)
    if (!step) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, { label: step.label, project: project.value }]
    project.value = step.project
  }

  return {
    project,
    isOpen,
    generation,
    key,
    componentsById,
    digits,
    undoLabel: computed(() => past.value.at(-1)?.label),
    redoLabel: computed(() => future.value.at(-1)?.label),
    load,
    close,
    edit,
    merging,
    takeBack,
    undo: (): void => travel(past, future),
    redo: (): void => travel(future, past),
  }
})

/** A number with the project's significant digits. */
export function showNumber(x: number): string {
  return formatNumber(x, useProjectStore().digits)
}
