<script setup lang="ts">
import { host } from '@/host'
import { notifyFailure, showMenu, usePreferences, useProjectStore, useResultsStore } from '@/store'
import AppOverlays from './AppOverlays.vue'
import AppWorkbench from './AppWorkbench.vue'
import { useShortcuts } from './keyboard'
import { entriesOf, MENU_NAMES, useNativeMenus } from './menuBar'
import { features } from './registry'

const store = useProjectStore()
const startScreen = features().find((feature) => feature.startScreen)?.startScreen

usePreferences()
useResultsStore()
useShortcuts()
useNativeMenus()
for (const feature of features()) Promise.resolve(feature.start?.()).catch(notifyFailure)
</script>

<template>
  <div class="fill">
    <nav v-if="!host.menus.native" class="menu-bar" aria-label="Menus">
      <button
        v-for="name in MENU_NAMES"
        :key="name"
        type="button"
        class="button quiet"
        aria-haspopup="menu"
        @click="showMenu($event, entriesOf(name))"
      >
        {{ name }}
      </button>
    </nav>
    <AppWorkbench v-if="store.isOpen" :key="store.generation" class="grow" />
    <div v-else class="grow"><component :is="startScreen" v-if="startScreen" /></div>
  </div>
  <AppOverlays />
</template>

<style scoped>
.menu-bar {
  display: flex;
  padding: 0 4px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-panel);
}
</style>
