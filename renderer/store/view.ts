import type { ItemRef, Method, Model } from '@engine'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch, type ShallowRef } from 'vue'
import { features, tabKind } from '@/shell/registry'
import type { Tab } from '@/shell/types'
import { useProjectStore } from './project'
import { recallTabs, rememberTabs } from './rememberedTabs'

/** Events that the diagrams light up, such as a cut set's. */
export interface Highlight {
  label: string
  events: ReadonlySet<string>
  /** The events work, as in a path set; otherwise they have failed. */
  works?: boolean
}

/** Shades events by a weight from 0 to 1, such as their importance. */
export interface Colouring {
  label: string
  weights: ReadonlyMap<string, number>
}

export const METHODS: { value: Method; label: string; hint: string }[] = [
  { value: 'exact', label: 'Exact', hint: 'The true range of the answer over the ranges of the inputs' },
  { value: 'classic', label: 'Classic', hint: 'Step-by-step interval arithmetic, as in published studies' },
]

export function sameTab(one: Tab | undefined, other: Tab | undefined): boolean {
  return one?.kind === other?.kind && one?.id === other?.id
}

/** The same for references to the same item, whatever their field. */
export function itemKey({ kind, id, model }: ItemRef): string {
  return JSON.stringify([kind, id, kind === 'component' || kind === 'model' ? '' : (model ?? '')])
}

const remembered = new Map<string, ShallowRef<unknown>>()

/** State that outlasts its component and is dropped with the project: a viewport, a sort order, folded branches. */
export function useRemembered<State>(key: string, initial: State): ShallowRef<State> {
  if (!remembered.has(key)) remembered.set(key, shallowRef(initial))
  return remembered.get(key) as ShallowRef<State>
}

/** What the user is looking at. None of it is part of the project, or of its undo history. */
export const useViewStore = defineStore('view', () => {
  const store = useProjectStore()
  /** Holds the tabs of deleted items too, so that an undo brings them back. */
  const allTabs = shallowRef<Tab[]>([])
  /** The latest first. */
  const visited = shallowRef<Tab[]>([])
  const chosenModel = ref<string>()
  const chosenScenario = ref<string>()
  const method = ref<Method>('exact')
  const panel = ref('table')
  const panelsShown = ref(true)
  const selection = shallowRef<readonly ItemRef[]>([])
  /** A new object at each `reveal`. A tab watches it, `immediate`ly, and scrolls there. */
  const revealed = shallowRef<ItemRef>()
  const highlight = shallowRef<Highlight>()
  const colouring = shallowRef<Colouring>()

  const exists = ({ kind, id }: Tab): boolean => tabKind(kind)?.title(id, store.project) !== undefined
  const tabs = computed(() => allTabs.value.filter(exists))
  const activeTab = computed<Tab | undefined>(() => visited.value.find(exists) ?? tabs.value[0])
  const modelOf = (tab?: Tab): Model | undefined =>
    store.project.models.find(({ kind, id }) => kind === tab?.kind && id === tab.id)
  const model = computed<Model | undefined>(() => {
    const { models } = store.project
    return modelOf(activeTab.value) ?? models.find(({ id }) => id === chosenModel.value) ?? models[0]
  })
  const modelId = computed(() => model.value?.id)
  const scenario = computed<string | undefined>({
    get: () => store.project.scenarios?.find(({ id }) => id === chosenScenario.value)?.id,
    set: (id) => (chosenScenario.value = id),
  })

  function select(items: ItemRef | readonly ItemRef[] = []): void {
    selection.value = 'kind' in items ? [items] : items
  }

  function openTab(kind: string, id = ''): void {
    const tab = allTabs.value.find((open) => sameTab(open, { kind, id })) ?? { kind, id }
    if (!allTabs.value.includes(tab)) allTabs.value = [...allTabs.value, tab]
    if (tab !== activeTab.value) {
      select()
      revealed.value = undefined
    }
    visited.value = [tab, ...visited.value.filter((other) => other !== tab)]
  }

  function closeTab(tab: Tab): void {
    if (sameTab(tab, activeTab.value)) select()
    allTabs.value = allTabs.value.filter((open) => !sameTab(open, tab))
    visited.value = visited.value.filter((open) => !sameTab(open, tab))
  }

  /** After a change of id: opens the new tab in the old one's place. */
  function followRename(kind: string, from: string, to: string): void {
    const renamed = { kind, id: to }
    const follow = (list: Tab[]): Tab[] =>
      list
        .filter((tab) => !sameTab(tab, renamed))
        .flatMap((tab) => (sameTab(tab, { kind, id: from }) ? [renamed, tab] : [tab]))
    allTabs.value = follow(allTabs.value)
    visited.value = follow(visited.value)
    if (chosenModel.value === from) chosenModel.value = to
  }

  /** Makes a model the current one. A model's tab in front gives way to that model's. */
  function chooseModel(id: string): void {
    const chosen = store.project.models.find((candidate) => candidate.id === id)
    if (chosen && modelOf(activeTab.value)) openTab(chosen.kind, id)
    chosenModel.value = id
  }

  /** Goes to where an item stands, and selects it. */
  function reveal(item: ItemRef): void {
    const holderId = item.kind === 'model' ? item.id : item.model
    const holder = store.project.models.find(({ id }) => id === holderId)
    if (holder) openTab(holder.kind, holder.id)
    else features().some((feature) => feature.reveal?.(item))
    select(item)
    revealed.value = { ...item }
  }

  function showPanel(id: string): void {
    panel.value = id
    panelsShown.value = true
  }

  function startOver(): void {
    const first = store.project.models.at(0)
    const recalled = store.key === undefined ? undefined : recallTabs(store.key)
    const usual = [{ kind: 'components', id: '' }, ...(first ? [{ kind: first.kind, id: first.id }] : [])]
    allTabs.value = recalled?.tabs.some(exists) ? recalled.tabs : usual
    visited.value = [allTabs.value.find((tab) => sameTab(tab, recalled?.active)) ?? allTabs.value.at(-1) ?? usual[0]]
    chosenModel.value = modelOf(activeTab.value)?.id
    chosenScenario.value = highlight.value = colouring.value = revealed.value = undefined
    remembered.clear()
    select()
  }

  watch(() => store.generation, startOver, { flush: 'sync', immediate: true })
  watch(modelId, (id) => {
    chosenModel.value = id
    highlight.value = colouring.value = undefined
  })
  watch([allTabs, activeTab, () => store.key], () => {
    if (store.key !== undefined) rememberTabs(store.key, { tabs: tabs.value, active: activeTab.value })
  })

  return {
    tabs,
    activeTab,
    model,
    modelId,
    method,
    scenario,
    panel,
    panelsShown,
    selection,
    selected: computed<ItemRef | undefined>(() => selection.value[0]),
    revealed,
    highlight,
    colouring,
    select,
    openTab,
    closeTab,
    followRename,
    chooseModel,
    reveal,
    showPanel,
  }
})
