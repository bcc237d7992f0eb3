<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue'
import { computed } from 'vue'
import { AppButton } from '@/controls'
import { useProjectStore, useViewStore, type BottomPanel } from '@/store'
import { contributions } from './registry'
import { moveFocus } from './rovingFocus'

const [store, view] = [useProjectStore(), useViewStore()]
const all = contributions((feature) => feature.panels)

function applies({ modelKinds, when }: BottomPanel): boolean {
  const { model } = view
  if (!model) return !modelKinds && !when
  return (modelKinds?.includes(model.kind) ?? true) && (when?.(model, store.project) ?? true)
}

const panels = computed(() => all.filter(applies))
const active = computed<BottomPanel | undefined>(
  () => panels.value.find(({ id }) => id === view.panel) ?? panels.value[1] ?? panels.value[0],
)
</script>

<template>
  <section class="fill" :class="{ folded: !view.panelsShown }" aria-label="Results" data-region>
    <div class="bar">
      <div
        class="names grow"
        role="tablist"
        aria-label="Results"
        @keydown="moveFocus($event, '[role=tab]', 'row')?.click()"
      >
        <button
          v-for="panel in panels"
          :key="panel.id"
          type="button"
          class="row"
          role="tab"
          :aria-selected="view.panelsShown && panel === active"
          :tabindex="panel === active ? 0 : -1"
          @click="view.showPanel(panel.id)"
        >
          {{ panel.title }}
          <span v-if="panel.badge?.()" class="badge" :class="panel.badge()?.tone">{{ panel.badge()?.text }}</span>
        </button>
      </div>
      <AppButton
        :label="view.panelsShown ? 'Hide results' : 'Show results'"
        :icon="view.panelsShown ? ChevronDown : ChevronUp"
        icon-only
        @click="view.panelsShown = !view.panelsShown"
      />
    </div>
    <div
      v-if="view.panelsShown && active"
      id="panel-content"
      class="content grow"
      tabindex="-1"
      role="tabpanel"
      :aria-label="active.title"
    >
      <component :is="active.component" :key="active.id" />
    </div>
  </section>
</template>

<style scoped>
.folded {
  flex: none;
  height: auto;
  border-top: 1px solid var(--border);
}
.bar {
  display: flex;
  flex: none;
  align-items: center;
  padding: 0 4px;
  background: var(--surface-panel);
  box-shadow: inset 0 -1px var(--border);
}
.names {
  display: flex;
  height: 31px;
  overflow-x: auto;
}
.names::-webkit-scrollbar {
  display: none;
}
[role='tab'] {
  gap: 5px;
  padding: 0 9px;
  border: 0;
  background: none;
  color: var(--text-muted);
  font-size: 12.5px;
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}
[role='tab']:hover {
  color: var(--text);
}
[role='tab'][aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
.content {
  overflow: hidden;
  isolation: isolate;
}
</style>
