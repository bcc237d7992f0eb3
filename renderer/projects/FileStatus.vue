<script setup lang="ts">
import { computed } from 'vue'
import { CommandButton } from '@/controls'
import { useLibrary } from './library'
import { useSession } from './session'

const [session, library] = [useSession(), useLibrary()]
const file = computed(() => session.current?.file)
</script>

<template>
  <span class="file muted truncate" :title="file?.folder">{{ file?.name ?? 'No file yet' }}</span>
  <span v-if="session.unsaved" class="dot" role="img" aria-label="Unsaved changes" title="Unsaved changes" />
  <span v-if="library.failure" class="badge error" :title="library.failure">Autosave is off</span>
  <CommandButton command="file.save" icon-only />
</template>

<style scoped>
.file {
  flex-shrink: 4;
  min-width: 4em;
}
.dot {
  flex: none;
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: var(--accent);
}
</style>
