import { nameComponent, type Project } from '@engine'
import { useEventListener } from '@vueuse/core'
import { dialogs, promptText, runCommand, useProjectStore } from '@/store'

/** Runs an edit and gives what it returns, or nothing when it is refused. */
export function editFor<Outcome>(label: string, recipe: (draft: Project) => Outcome): Outcome | undefined {
  let outcome: Outcome | undefined
  return useProjectStore().edit(label, (draft) => (outcome = recipe(draft))) ? outcome : undefined
}

/** Cut, Copy and Paste of the system's Edit menu arrive as events; outside a text field they run `PREFIX.cut` and so on. */
export function useClipboardMenu(prefix: string): void {
  useEventListener(document, ['cut', 'copy', 'paste'], (event) => {
    const focused = document.activeElement
    const isInTab = focused === document.body || !!focused?.closest('#tab-content')
    if (
      !isInTab ||
      focused?.matches('input, textarea') ||
      dialogs.value.length > 0 ||
      getSelection()?.isCollapsed === false
    )
      return
    event.preventDefault()
    void runCommand(`${prefix}.${event.type}`)
  })
}

export async function renameComponentByPrompt(id: string): Promise<void> {
  const store = useProjectStore()
  const name = await promptText({
    title: `Name ${id}`,
    label: 'Name',
    value: store.componentsById.get(id)?.name,
    action: 'Rename',
  })
  if (name !== undefined) store.edit('Name component', (draft) => nameComponent(draft, id, name))
}
