import {
  blockAt,
  holderOf,
  junctionsOf,
  listBlocks,
  type Block,
  type BlockDiagram,
  type BlockPlace,
  type ItemRef,
  type Link,
  type Project,
} from '@engine'
import { computed, watch, type ComputedRef, type ShallowRef } from 'vue'
import { editFor } from '@/canvas'
import { itemKey, useProjectStore, useRemembered, useViewStore } from '@/store'

export interface BlockEditor {
  model: string
  diagram: ComputedRef<BlockDiagram>
  /** The last is the one that commands act on. */
  places: ShallowRef<readonly BlockPlace[]>
  /** The selected block or group; nothing for a junction. */
  cursor: ComputedRef<{ path: string; block: Block } | undefined>
  /** The network that is selected, or holds the selected link or junction. */
  network: ComputedRef<{ path: string; links: Link[] } | undefined>
  /** The link whose block is selected. */
  link: ComputedRef<Link | undefined>
  select(places: readonly BlockPlace[]): void
  /** Runs an edit, and selects the block whose path it gives. */
  edit(label: string, recipe: (draft: Project) => string | undefined): boolean
}

function linksAt({ structure }: BlockDiagram, path: string | undefined): Link[] | undefined {
  const block = path === undefined ? undefined : blockAt(structure, path)
  return typeof block === 'object' && 'network' in block ? block.network : undefined
}

function itemAt({ id: model, structure }: BlockDiagram, { path }: BlockPlace): ItemRef {
  const block = blockAt(structure, path)
  return typeof block === 'string' ? { kind: 'component', id: block } : { kind: 'block', id: path, model }
}

/** The state of a diagram's tab, which its inspector sections share. */
export function useBlockEditor(model: string): BlockEditor {
  const [store, view] = [useProjectStore(), useViewStore()]
  const diagram = computed<BlockDiagram>((before) => {
    const found = store.project.models.find(({ id }) => id === model)
    return found?.kind === 'blockDiagram' ? found : (before ?? { id: model, kind: 'blockDiagram' })
  })
  const places = useRemembered<readonly BlockPlace[]>(`blocks ${model}`, [])
  const cursor = computed(() => {
    const place = places.value.at(-1)
    const block = place && place.junction === undefined ? blockAt(diagram.value.structure, place.path) : undefined
    return place && block !== undefined ? { path: place.path, block } : undefined
  })
  const network = computed(() => {
    const path = places.value.at(-1)?.path ?? ''
    const candidates = [path, holderOf(path)?.path].map((at) => ({ path: at ?? '', links: linksAt(diagram.value, at) }))
    return candidates.flatMap(({ path, links }) => (links ? { path, links } : [])).at(0)
  })
  const link = computed(() => {
    const holder = cursor.value && holderOf(cursor.value.path)
    return holder && linksAt(diagram.value, holder.path)?.[holder.index]
  })

  function select(chosen: readonly BlockPlace[]): void {
    places.value = chosen
    view.select(chosen.map((place) => itemAt(diagram.value, place)).reverse())
  }

  function edit(label: string, recipe: (draft: Project) => string | undefined): boolean {
    const done = editFor(label, (draft) => ({ path: recipe(draft) }))
    if (done?.path !== undefined) select([{ path: done.path }])
    return done !== undefined
  }

  return { model, diagram, places, cursor, network, link, select, edit }
}

/** The place itself if the diagram still has it, or else the nearest group around it. */
function surviving(diagram: BlockDiagram, place: BlockPlace): BlockPlace[] {
  const { path, junction } = place
  if (junction !== undefined && junctionsOf(linksAt(diagram, path) ?? []).includes(junction) && linksAt(diagram, path))
    return [place]
  if (blockAt(diagram.structure, path) !== undefined) return [{ path }]
  const holder = holderOf(path)
  return holder ? surviving(diagram, { path: holder.path }) : []
}

/** Keeps the tab's places and the workbench's selection the same, whichever changes. */
export function followSelection({ model, diagram, places, select }: BlockEditor): void {
  const view = useViewStore()
  const isAt = (item: ItemRef, place: BlockPlace): boolean => itemKey(itemAt(diagram.value, place)) === itemKey(item)

  function placesOf(item: ItemRef): BlockPlace[] {
    if (item.kind === 'block' && item.model === model) return surviving(diagram.value, { path: item.id })
    const found = listBlocks(diagram.value.structure).find(
      ({ block }) => item.kind === 'component' && block === item.id,
    )
    return found ? [{ path: found.path }] : []
  }

  watch(
    [() => view.selected, diagram],
    ([item], [itemBefore]) => {
      const last = places.value.at(-1)
      if (item && item === itemBefore) {
        if (last) select(places.value.flatMap((place) => surviving(diagram.value, place)))
      } else if (!item || !last || !isAt(item, last)) {
        places.value = item ? placesOf(item) : []
        if (item?.kind === 'block' && places.value.length > 0) select(places.value)
      }
    },
    { immediate: true },
  )
}
