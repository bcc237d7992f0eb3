<script setup lang="ts">
import { LayoutPanelTop, X } from '@lucide/vue'
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue'
import { EmptyState } from '@/controls'
import { showMenu, useProjectStore, useViewStore, type Tab } from '@/store'
import { focusTab } from './regions'
import { tabKind } from './registry'
import { moveFocus } from './rovingFocus'

const [store, view] = [useProjectStore(), useViewStore()]
const strip = useTemplateRef('strip')
const keyOf = ({ kind, id }: Tab): string => `${kind} ${id}`
const titleOf = ({ kind, id }: Tab): string | undefined => tabKind(kind)?.title(id, store.project)
const content = computed(() => view.activeTab && tabKind(view.activeTab.kind)?.component)

function enterTab(): void {
  strip.value?.querySelector('[aria-selected=true]')?.scrollIntoView({ inline: 'nearest', block: 'nearest' })
  // The focus was on the first screen, in the tab that has gone, or in a dialog that has closed.
  if (document.activeElement === document.body) focusTab()
}

onMounted(enterTab)
watch(() => view.activeTab, enterTab, { flush: 'post' })

// An edit may take away the button that made it, as the first item takes away an empty state.
watch(
  () => store.project,
  async () => {
    const focused = document.activeElement
    if (!focused?.closest('#tab-content')) return
    await nextTick()
    if (!focused.isConnected && document.activeElement === document.body) focusTab()
  },
)

function offerClosing(event: MouseEvent, tab: Tab): void {
  showMenu(event, [
    { label: 'Close tab', run: () => view.closeTab(tab) },
    { label: 'Close other tabs', run: () => view.tabs.filter((other) => other !== tab).forEach(view.closeTab) },
  ])
}
</script>

<template>
  <div class="fill">
    <div
      v-if="view.tabs.length > 0"
      ref="strip"
      class="strip"
      role="tablist"
      aria-label="Open tabs"
      @keydown="moveFocus($event, '[role=tab]', 'row')?.click()"
      @wheel.passive="strip?.scrollBy($event.deltaY, 0)"
    >
      <button
        v-for="tab in view.tabs"
        :key="keyOf(tab)"
        type="button"
        class="tab row"
        role="tab"
        :title="titleOf(tab)"
        :aria-selected="tab === view.activeTab"
        :tabindex="tab === view.activeTab ? 0 : -1"
        @click="view.openTab(tab.kind, tab.id)"
        @click.middle="view.closeTab(tab)"
        @keydown.delete="view.closeTab(tab)"
        @contextmenu="offerClosing($event, tab)"
      >
        <component :is="tabKind(tab.kind)?.icon" />
        <span class="truncate">{{ titleOf(tab) }}</span>
        <span class="close" title="Close tab" aria-hidden="true" @click.stop="view.closeTab(tab)"><X /></span>
      </button>
    </div>
    <div
      v-if="view.activeTab"
      id="tab-content"
      :key="keyOf(view.activeTab)"
      class="grow"
      role="tabpanel"
      tabindex="-1"
      :aria-label="titleOf(view.activeTab)"
      data-region
    >
      <component :is="content" v-bind="view.activeTab.id ? { id: view.activeTab.id } : {}" />
    </div>
    <EmptyState v-else :icon="LayoutPanelTop" title="No tab is open" text="Choose something in the navigator." />
  </div>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
  height: 33px;
  overflow-x: auto;
  background: var(--surface-panel);
  box-shadow: inset 0 -1px var(--border);
}
.strip::-webkit-scrollbar {
  height: 4px;
}
.strip::-webkit-scrollbar-thumb {
  border: 0;
}
.tab {
  flex: none;
  max-width: 190px;
  gap: 5px;
  padding: 0 3px 0 10px;
  border: 0;
  border-right: 1px solid var(--border);
  background: none;
  color: var(--text-muted);
  cursor: pointer;
}
.tab:hover {
  background: var(--hover);
}
.tab[aria-selected='true'] {
  background: var(--surface);
  box-shadow: inset 0 2px var(--accent);
  color: var(--text);
}
.close {
  display: flex;
  margin-left: auto;
  padding: 3px;
  border-radius: 4px;
  color: var(--text-muted);
  visibility: hidden;
}
.close .lucide {
  width: 13px;
  height: 13px;
}
.close:hover {
  background: var(--hover);
}
.tab:is(:hover, [aria-selected='true']) .close {
  visibility: visible;
}
#tab-content {
  position: relative;
  overflow: hidden;
  outline: none;
  isolation: isolate;
}
</style>
