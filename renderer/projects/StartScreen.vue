<script setup lang="ts">
import { FREL_VERSION } from '@engine'
import { computed } from 'vue'
import { AppButton, CommandButton } from '@/controls'
import { host } from '@/host'
import icon from '../../assets/icons/icon.svg'
import { openStoredProject } from './actions'
import ExampleList from './ExampleList.vue'
import { dateAndTime, titleOf } from './labels'
import { useLibrary } from './library'
import StoredProjects from './StoredProjects.vue'

const library = useLibrary()
const interrupted = computed(() => library.projects?.filter(({ open, unsaved }) => open && unsaved) ?? [])
</script>

<template>
  <main class="start scroll">
    <div class="sheet">
      <header class="row">
        <img :src="icon" alt="" width="56" height="56" />
        <div class="spacer">
          <h1>
            Frel <span class="small muted">{{ FREL_VERSION }}</span>
          </h1>
          <p class="muted">How reliable the plant is, how sure that is, and what to fix or measure first.</p>
        </div>
        <CommandButton command="help.tutorial" />
        <CommandButton command="file.open" tone="plain" />
        <CommandButton command="file.new" tone="primary" />
      </header>

      <p v-if="library.failure" class="note error" role="alert">{{ library.failure }}</p>
      <div v-for="stored in interrupted" :key="stored.id" class="note warning row" role="status">
        <span class="spacer">
          Frel stopped before “{{ titleOf(stored) }}” was saved. Your changes up to
          {{ dateAndTime(stored.storedAt) }} were kept.
        </span>
        <AppButton label="Later" tone="quiet" @click="library.amend(stored.id, { open: false })" />
        <AppButton label="Restore" tone="primary" @click="openStoredProject(stored)" />
      </div>

      <div class="lists">
        <StoredProjects />
        <ExampleList />
      </div>

      <p class="small muted">
        Drop a project, an Open-PSA model or a component table anywhere on this window to open it.
        <template v-if="library.evictable">
          {{ host.kind === 'browser' ? 'The browser' : 'The system' }} may clear stored projects when space runs short,
          so save your work to files.
        </template>
      </p>
    </div>
  </main>
</template>

<style scoped>
.start {
  height: 100%;
  background: var(--surface-panel);
}
.sheet {
  display: flex;
  flex-direction: column;
  gap: 16px;
  max-width: 1120px;
  height: 100%;
  min-height: 480px;
  max-height: 860px;
  margin: 0 auto;
  padding: clamp(20px, 6vh, 80px) 32px 24px;
}
header {
  --control-height: 32px;
  gap: 10px;
  margin-bottom: 8px;
}
header .button {
  padding: 0 14px;
}
h1 {
  font-size: 22px;
  line-height: 1.25;
}
h1 span {
  font-weight: 400;
}
.note {
  padding: 8px 12px;
  font-size: var(--text-normal);
}
.lists {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
  gap: 24px;
  min-height: 0;
}
</style>
