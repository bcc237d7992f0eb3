import { litInTree, type TreeNode } from '@engine'
import { computed, watch, type ComputedRef } from 'vue'
import type { Marks } from '@/canvas'
import { useViewStore } from '@/store'
import type { TreeEditor } from './useTreeEditor'

/** A longer set would unfold most of a large tree. */
const MOST_UNFOLDED = 12

/** The ids that the chosen set lights. Choosing a set unfolds the way to its events. */
export function useLighting(editor: TreeEditor, { touched }: Marks): ComputedRef<ReadonlySet<string> | undefined> {
  const view = useViewStore()
  watch(
    () => view.highlight,
    () => {
      const events = [...(touched.value ?? [])].slice(0, MOST_UNFOLDED)
      editor.unfoldTo(events.flatMap((id): TreeNode | [] => editor.unrolled.value.homes.get(id) ?? []))
    },
    { immediate: true },
  )
  return computed(() => touched.value && litInTree(editor.unrolled.value, touched.value, !view.highlight?.works))
}
