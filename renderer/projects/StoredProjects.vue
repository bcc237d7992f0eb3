<script setup lang="ts">
import { counted } from '@engine'
import { Copy, Ellipsis, FilePen, FileText, FolderOpen, Pencil, Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { AppButton, EmptyState } from '@/controls'
import { moveFocus } from '@/shell/rovingFocus'
import { runCommand, showMenu, type Action } from '@/store'
import { openStoredProject } from './actions'
import type { StoredProject } from './database'
import { deleteStored, duplicateStored, renameStored } from './housekeeping'
import { dateAndTime, titleOf } from './labels'
import { useLibrary } from './library'
import StartEntry from './StartEntry.vue'
import StartList from './StartList.vue'

const FILTER_FROM = 8

const library = useLibrary()
const filter = ref('')
const all = computed(() => library.projects ?? [])
const shown = computed(() =>
  all.value.filter(({ title, file }) =>
    `${title} ${file?.name ?? ''}`.toLowerCase().includes(filter.value.toLowerCase()),
  ),
)

function actionsOf(stored: StoredProject): Action[] {
  return [
    { label: 'Open', icon: FolderOpen, run: () => openStoredProject(stored) },
    { label: 'Rename…', icon: Pencil, shortcut: 'F2', run: () => renameStored(stored) },
    { label: 'Duplicate', icon: Copy, run: () => duplicateStored(stored) },
    { label: 'Delete…', icon: Trash2, shortcut: 'Delete', run: () => deleteStored(stored) },
  ].map((action) => ({ ...action, withoutProject: true }))
}

function runShortcut({ key }: KeyboardEvent, stored: StoredProject): void {
  const action = actionsOf(stored).find(({ shortcut }) => shortcut === key)
  if (action) void runCommand(action)
}

function describe({ file, models, components }: StoredProject): string {
  const size = `${counted(models, 'model')}, ${counted(components, 'component')}`
  return file?.folder ? `${file.folder}\n${size}` : size
}
</script>

<template>
  <StartList title="Your projects">
    <template #tools>
      <input
        v-if="filter || all.length >= FILTER_FROM"
        v-model="filter"
        class="input"
        type="search"
        placeholder="Filter"
        aria-label="Filter projects"
      />
    </template>
    <ul v-if="shown.length > 0" @keydown="moveFocus($event, 'li > button:first-child', 'column')">
      <StartEntry
        v-for="stored in shown"
        :key="stored.id"
        :title="titleOf(stored)"
        :icon="stored.file ? FileText : FilePen"
        @open="openStoredProject(stored)"
        @contextmenu="showMenu($event, actionsOf(stored))"
        @keydown="runShortcut($event, stored)"
      >
        <template #badge>
          <span v-if="stored.unsaved" class="badge warning">{{ stored.file ? 'Unsaved changes' : 'Draft' }}</span>
        </template>
        <span class="row" :title="describe(stored)">
          <span class="truncate spacer">{{ stored.file?.name ?? 'No file yet' }}</span>
          <span class="number">{{ dateAndTime(stored.storedAt) }}</span>
        </span>
        <template #actions>
          <AppButton
            class="more"
            :label="`More for ${titleOf(stored)}`"
            :icon="Ellipsis"
            icon-only
            aria-haspopup="menu"
            @click="showMenu($event, actionsOf(stored))"
          />
        </template>
      </StartEntry>
    </ul>
    <EmptyState v-else-if="all.length > 0" title="No project matches" text="Clear the filter to see them all." />
    <EmptyState
      v-else-if="library.projects"
      :icon="FolderOpen"
      :title="library.failure ? 'Stored projects are out of reach' : 'No projects yet'"
      :text="`Start a new one, open a file, or try an example.${library.failure ? '' : ' Frel keeps each project here as you edit it.'}`"
    />
  </StartList>
</template>

<style scoped>
.more {
  margin-right: 6px;
}
</style>
