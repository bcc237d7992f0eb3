import {
  foldsToShow,
  unrollTree,
  type FaultTree,
  type InputSlot,
  type ItemRef,
  type Occurrence,
  type Project,
  type TreeNode,
  type UnrolledTree,
  inputKey,
} from '@engine'
import { computed, watch, type ComputedRef, type ShallowRef } from 'vue'
import { editFor } from '@/canvas'
import { useProjectStore, useRemembered, useViewStore } from '@/store'

export type TreeView = 'diagram' | 'outline' | 'petriNet'

/** A larger tree opens folded, down to the few nodes that one screen holds. */
const [MOST_NODES_OPEN, NODES_IN_OVERVIEW] = [60, 10]

export interface TreeEditor {
  model: string
  tree: ComputedRef<FaultTree>
  unrolled: ComputedRef<UnrolledTree>
  shownAs: ShallowRef<TreeView>
  /** The ids of the folded gates. */
  folded: ShallowRef<ReadonlySet<string>>
  /** The selected occurrence. */
  cursor: ComputedRef<TreeNode | undefined>
  /** Where something new goes: under the selected gate, after the selected event, or else under the top. */
  slot: ComputedRef<InputSlot | undefined>
  nodeAt(key: string): TreeNode | undefined
  itemOf(node: TreeNode): ItemRef
  select(node: TreeNode | undefined): void
  unfoldTo(nodes: TreeNode[]): void
  toggleFold(id: string): void
  /** Runs an edit, and selects the occurrence that it gives. */
  edit(label: string, recipe: (draft: Project) => Occurrence | undefined): boolean
}

export function occurrenceOf({ id, parent, index }: TreeNode): Occurrence {
  return { id, under: parent && { gate: parent.id, index } }
}

/** The state of a tree's tab. The workbench's selection says what is selected; the tab adds which occurrence. */
export function useTreeEditor(model: string): TreeEditor {
  const [store, view] = [useProjectStore(), useViewStore()]
  const tree = computed<FaultTree>((before) => {
    const found = store.project.models.find(({ id }) => id === model)
    return found?.kind === 'faultTree' ? found : (before ?? { id: model, kind: 'faultTree', gates: [] })
  })
  const components = computed(() => store.project.components)
  const unrolled = computed(() => unrollTree(components.value, tree.value))
  const folded = useRemembered<ReadonlySet<string>>(
    `folds ${model}`,
    unrolled.value.nodes.length > MOST_NODES_OPEN ? foldsToShow(unrolled.value, NODES_IN_OVERVIEW) : new Set(),
  )
  const cursorKey = useRemembered(`cursor ${model}`, '')
  const nodeAt = (key: string): TreeNode | undefined => unrolled.value.nodes.find((node) => node.key === key)
  const itemOf = ({ id, gate }: TreeNode): ItemRef => (gate ? { kind: 'gate', id, model } : { kind: 'component', id })

  const cursor = computed(() => {
    const item = view.selected
    if (item?.kind !== 'component' && !(item?.kind === 'gate' && item.model === model)) return undefined
    const node = nodeAt(cursorKey.value)
    return node?.id === item.id ? node : unrolled.value.homes.get(item.id)
  })

  const slot = computed<InputSlot | undefined>(() => {
    const node = cursor.value ?? unrolled.value.roots.at(0)
    if (node?.gate) return { gate: node.id }
    return node?.parent && { gate: node.parent.id, index: node.index + 1 }
  })

  function select(node: TreeNode | undefined): void {
    cursorKey.value = node?.key ?? ''
    view.select(node && itemOf(node))
  }

  function unfoldTo(nodes: TreeNode[]): void {
    const still = new Set(folded.value)
    for (const node of nodes) for (let above = node.parent; above; above = above.parent) still.delete(above.id)
    if (still.size < folded.value.size) folded.value = still
  }

  function toggleFold(id: string): void {
    const toggled = new Set(folded.value)
    if (!toggled.delete(id)) toggled.add(id)
    select(unrolled.value.homes.get(id))
    folded.value = toggled
  }

  function edit(label: string, recipe: (draft: Project) => Occurrence | undefined): boolean {
    const done = editFor(label, (draft) => ({ place: recipe(draft) }))
    if (done?.place) {
      const { id, under } = done.place
      select(under ? nodeAt(inputKey(under.gate, under.index)) : unrolled.value.homes.get(id))
    }
    return done !== undefined
  }

  // When the selected node goes, by a deletion or an undo, the selection moves to what is nearest its place.
  watch(
    [cursor, () => view.selected],
    ([now, item], [before, itemBefore]) => {
      if (now) unfoldTo([now])
      else if (before && item === itemBefore)
        select(nodeAt(before.key) ?? unrolled.value.homes.get(before.parent?.id ?? ''))
    },
    { immediate: true },
  )

  const shownAs = useRemembered<TreeView>(`view ${model}`, 'diagram')
  return { model, tree, unrolled, shownAs, folded, cursor, slot, nodeAt, itemOf, select, unfoldTo, toggleFold, edit }
}
