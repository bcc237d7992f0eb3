<script setup lang="ts">
import { Search } from '@lucide/vue'
import { CommandButton } from '@/controls'
import { ask, runCommand, useProjectStore } from '@/store'
import AnalysisControls from './AnalysisControls.vue'
import { contributions } from './registry'
import { shortcutLabel } from './shortcuts'

const store = useProjectStore()
const extras = contributions((feature) => feature.header)
const [atStart, atEnd] = ['start', 'end'].map((wanted) => extras.filter(({ side }) => side === wanted))

async function showNotes(): Promise<void> {
  const answer = await ask({
    title: 'About this study',
    message: (store.project.notes ?? '').replace(/\n+/g, '\n\n'),
    buttons: [
      { label: 'Edit…', answer: 'edit' },
      { label: 'Close', answer: 'close', tone: 'primary' },
    ],
  })
  if (answer === 'edit') await runCommand('project.settings')
}
</script>

<template>
  <header class="row" data-region>
    <div class="row identity">
      <h1 class="truncate" title="Change the title" @click="runCommand('project.settings')">
        {{ store.project.title || 'Untitled study' }}
      </h1>
      <component :is="component" v-for="({ component }, index) in atStart" :key="index" />
      <button v-if="store.project.notes" type="button" class="link notes" @click="showNotes">About this study</button>
    </div>
    <CommandButton command="edit.undo" icon-only :title="store.undoLabel && `Undo: ${store.undoLabel}`" />
    <CommandButton command="edit.redo" icon-only :title="store.redoLabel && `Redo: ${store.redoLabel}`" />
    <CommandButton command="project.settings" icon-only />
    <button type="button" class="button find" @click="runCommand('edit.find')">
      <Search /><span class="spacer">Find</span><kbd aria-hidden="true">{{ shortcutLabel('Mod+F') }}</kbd>
    </button>
    <AnalysisControls />
    <component :is="component" v-for="({ component }, index) in atEnd" :key="index" />
  </header>
</template>

<style scoped>
header {
  flex: none;
  height: 42px;
  padding: 0 10px 0 14px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-panel);
}
.identity {
  flex: 1;
  gap: 10px;
  min-width: 120px;
  overflow: hidden;
}
h1 {
  font-size: 14px;
  cursor: pointer;
}
.notes {
  white-space: nowrap;
}
.find {
  width: 132px;
  padding: 0 8px;
  border-color: var(--border);
  background: var(--surface);
  color: var(--text-muted);
  font-weight: 400;
  text-align: left;
}
</style>
