import { newCommonCause, type CommonCause, type Project } from '@engine'
import { useProjectStore, useRemembered, useViewStore } from '@/store'
import type { ShallowRef } from 'vue'

/** The place in the list of the group that the tab shows; ids may change or stand twice. */
export const useShownGroup = (): ShallowRef<number> => useRemembered('common cause shown', 0)

export function editGroup(index: number, recipe: (group: CommonCause, draft: Project) => unknown): void {
  const store = useProjectStore()
  store.edit(`Edit ${store.project.commonCauses?.[index].id}`, (draft) => {
    const group = draft.commonCauses?.[index]
    if (group) recipe(group, draft)
  })
}

/** Two or more selected components that are in no group yet become its members. */
export function addGroup(): void {
  const [store, view] = [useProjectStore(), useViewStore()]
  const groups = store.project.commonCauses ?? []
  const grouped = new Set(groups.flatMap(({ members }) => members))
  const selected = view.selection.flatMap(({ kind, id }) => (kind === 'component' && !grouped.has(id) ? [id] : []))
  const group = newCommonCause(store.project, selected.length > 1 ? [...new Set(selected)] : [])
  store.edit('Add common-cause group', (draft) => (draft.commonCauses = [...groups, group]))
  view.reveal({ kind: 'commonCause', id: group.id })
}

export function deleteGroup(index: number): void {
  const store = useProjectStore()
  store.edit(`Delete ${store.project.commonCauses?.[index].id}`, (draft) => {
    draft.commonCauses?.splice(index, 1)
    if (draft.commonCauses?.length === 0) delete draft.commonCauses
  })
}
