import type { Component } from '@engine'
import { useProjectStore } from '@/store'

export function editComponent(id: string, recipe: (draft: Component) => void): void {
  const store = useProjectStore()
  const row = store.project.components.findIndex((component) => component.id === id)
  if (row >= 0) store.edit(`Edit ${id}`, (draft) => recipe(draft.components[row]))
}
