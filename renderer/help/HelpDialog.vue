<script setup lang="ts">
import { AppDialog } from '@/controls'
import HelpView from './HelpView.vue'

const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <AppDialog title="Manual" :width="1100" @close="emit('close')">
    <div class="pages"><HelpView /></div>
  </AppDialog>
</template>

<style scoped>
.pages {
  height: calc(100vh - 120px);
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
</style>
