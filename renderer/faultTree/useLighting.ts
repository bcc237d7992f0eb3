import { heatInTree, litInTree, type TreeNode } from '@engine'
import { computed, watch, type ComputedRef } from 'vue'
import { useViewStore } from '@/store'
import type { TreeEditor } from './useTreeEditor'

/** A longer set would unfold most of a large tree. */
const MOST_UNFOLDED = 12

/** The ids that the chosen set lights. Choosing a set unfolds the way to its events. */
export function useLighting(editor: TreeEditor): ComputedRef<ReadonlySet<string> | undefined> {
  const view = useViewStore()
  watch(
    () => view.highlight,
    () => {
      const events = [...(view.highlight?.events ?? [])].slice(0, MOST_UNFOLDED)
      editor.unfoldTo(events.flatMap((id): TreeNode | [] => editor.unrolled.value.homes.get(id) ?? []))
    },
    { immediate: true },
  )
  return computed(
    () => view.highlight && litInTree(editor.unrolled.value, view.highlight.events, !view.highlight.works),
  )
}

/** The colouring's weights, for events and folded gates. */
export function useHeat({ unrolled, folded }: TreeEditor): ComputedRef<ReadonlyMap<string, number> | undefined> {
  const view = useViewStore()
  return computed(() => view.colouring && heatInTree(unrolled.value, view.colouring.weights, folded.value))
}
