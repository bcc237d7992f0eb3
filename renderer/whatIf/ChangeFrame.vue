<script setup lang="ts">
import { X } from '@lucide/vue'
import { AppButton } from '@/controls'

defineProps<{ title: string }>()
const emit = defineEmits<{ remove: [] }>()
</script>

<template>
  <div class="card stack" role="group" :aria-label="title">
    <div class="row">
      <h3 class="spacer truncate" :title="title">{{ title }}</h3>
      <AppButton :label="`Remove the change to ${title}`" :icon="X" icon-only tone="quiet" @click="emit('remove')" />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.card {
  --label-width: 82px;
  gap: 4px;
  padding: 4px 9px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface-panel);
}
</style>
