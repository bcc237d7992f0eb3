<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed } from 'vue'
import { AppButton } from '@/controls'
import {
  findCommand,
  runCommand,
  sameTab,
  showMenu,
  useProjectStore,
  useResultsStore,
  useViewStore,
  type NavigatorEntry,
} from '@/store'
import { contributions, tabKind } from './registry'
import { moveFocus } from './rovingFocus'

const [store, view, results] = [useProjectStore(), useViewStore(), useResultsStore()]
const all = contributions((feature) => feature.navigator)
const sections = computed(() =>
  [...new Set(all.map(({ title }) => title))]
    .map((title) => {
      const parts = all.filter((section) => section.title === title)
      const add = findCommand(parts.find((part) => part.add)?.add ?? '')
      return { title, add, entries: parts.flatMap(({ entries }) => entries(store.project)) }
    })
    .filter(({ add, entries }) => add || entries.length > 0),
)

function severityOf({ item, holds }: NavigatorEntry): string | undefined {
  if (item) return results.problemsOf(item)[0]?.severity
  return holds && results.problems.find((problem) => problem.item?.kind === holds)?.severity
}

function runShortcut(event: KeyboardEvent, { actions = [] }: NavigatorEntry): void {
  for (const action of actions) {
    if (typeof action === 'string' || !('run' in action) || action.shortcut !== event.key) continue
    event.preventDefault()
    void runCommand(action)
  }
}
</script>

<template>
  <div class="navigator scroll" @keydown="moveFocus($event, 'button', 'column')">
    <section v-for="{ title, add, entries } in sections" :key="title">
      <div class="row heading">
        <h2 class="section-title spacer truncate">{{ title }}</h2>
        <AppButton v-if="add" :label="add.label" :icon="Plus" icon-only @click="runCommand(add)" />
      </div>
      <button
        v-for="(entry, index) in entries"
        :key="index"
        type="button"
        class="entry row"
        :title="entry.label"
        :aria-current="sameTab(entry.tab, view.activeTab) ? 'page' : undefined"
        @click="view.openTab(entry.tab.kind, entry.tab.id)"
        @contextmenu="entry.actions && showMenu($event, entry.actions)"
        @keydown="runShortcut($event, entry)"
      >
        <component :is="tabKind(entry.tab.kind)?.icon ?? 'span'" />
        <span class="spacer truncate">{{ entry.label }}</span>
        <span v-if="severityOf(entry)" class="dot" :class="`${severityOf(entry)}-text`" title="Has problems" />
        <span v-if="entry.detail" class="small muted number">{{ entry.detail }}</span>
      </button>
    </section>
  </div>
</template>

<style scoped>
.navigator {
  padding: 6px;
  user-select: none;
}
section + section {
  margin-top: 6px;
}
.heading {
  --control-height: 24px;
  height: 26px;
  padding-left: 8px;
  color: var(--text-muted);
}
.entry {
  gap: 7px;
  width: 100%;
  height: var(--row-height);
  padding: 0 8px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}
.entry .lucide {
  color: var(--text-muted);
}
.entry:hover {
  background: var(--hover);
}
.entry[aria-current] {
  background: var(--accent-soft);
  font-weight: 500;
}
.entry[aria-current] .lucide {
  color: var(--accent);
}
.dot {
  flex: none;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: currentColor;
}
</style>
