import { freeId, type Project, type Scenario, type ValueChange } from '@engine'
import { nextTick } from 'vue'
import { focusTab } from '@/shell/regions'
import { promptText, useProjectStore, useViewStore, type MenuEntry } from '@/store'

export function scenarioIn({ scenarios }: Project, id: string): Scenario | undefined {
  return scenarios?.find((scenario) => scenario.id === id)
}

export function editScenario(id: string, label: string, recipe: (scenario: Scenario) => unknown): void {
  useProjectStore().edit(label, (draft) => {
    const scenario = scenarioIn(draft, id)
    if (scenario) recipe(scenario)
  })
}

export function placeTitle({ commonCause, from, to }: ValueChange): string {
  return commonCause === undefined ? `Transition ${from} → ${to}` : `Common cause ${commonCause}`
}

function askName(title: string, action: string, value?: string): Promise<string | undefined> {
  return promptText({ title, action, value, label: 'Name', hint: 'Say what changes, as in “Spare pump on site”.' })
}

/** The id is what `--scenario` takes, so it is made easy to type. */
function insertScenario(label: string, scenario: Omit<Scenario, 'id'> & { name: string }): void {
  const store = useProjectStore()
  const stem =
    scenario.name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.slice(0, 4)
      .join('-') ?? 'scenario'
  const id = freeId(stem, store.project.scenarios ?? [])
  store.edit(label, (draft) => (draft.scenarios ??= []).push({ ...scenario, id }))
  useViewStore().openTab('scenario', id)
  void nextTick(focusTab)
}

/** Starts a scenario on the selected components. */
export async function addScenario(): Promise<void> {
  const selected = new Set(useViewStore().selection.flatMap(({ kind, id }) => (kind === 'component' ? id : [])))
  const name = (await askName('New scenario', 'Create'))?.trim()
  if (name !== undefined)
    insertScenario('Add scenario', {
      name: name || 'Scenario',
      changes: [...selected].map((component) => ({ component })),
    })
}

export function renameScenario(id: string, name: string): void {
  editScenario(id, 'Rename scenario', (scenario) =>
    name.trim() ? (scenario.name = name.trim()) : delete scenario.name,
  )
}

export function scenarioActions(id: string): MenuEntry[] {
  const store = useProjectStore()
  const name = (): string => scenarioIn(store.project, id)?.name || id
  return [
    {
      label: 'Rename…',
      shortcut: 'F2',
      run: async () => {
        const typed = await askName('Rename scenario', 'Rename', name())
        if (typed !== undefined) renameScenario(id, typed)
      },
    },
    {
      label: 'Duplicate',
      run: () =>
        insertScenario('Duplicate scenario', {
          changes: [],
          ...scenarioIn(store.project, id),
          name: `${name()} (copy)`,
        }),
    },
    {
      label: 'Delete',
      shortcut: 'Delete',
      run: () =>
        store.edit(
          'Delete scenario',
          (draft) => (draft.scenarios = draft.scenarios?.filter((scenario) => scenario.id !== id)),
        ),
    },
  ]
}
