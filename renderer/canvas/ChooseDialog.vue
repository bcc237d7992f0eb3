<script setup lang="ts">
import { shallowRef } from 'vue'
import { AppButton, AppDialog } from '@/controls'
import type { Choice } from './choice'
import FindOrCreate from './FindOrCreate.vue'

const { action = 'Add' } = defineProps<{ title: string; model: string; action?: string; existingOnly?: boolean }>()
const emit = defineEmits<{ close: [choice?: Choice] }>()
const choice = shallowRef<Choice>()

function submit(): void {
  if (choice.value) emit('close', choice.value)
}
</script>

<template>
  <AppDialog :title="title" :width="460" @close="emit('close')" @submit="submit">
    <slot />
    <FindOrCreate :model="model" :existing-only="existingOnly" @choose="choice = $event" @confirm="submit" />
    <template #footer>
      <AppButton label="Cancel" @click="emit('close')" />
      <AppButton :label="action" type="submit" tone="primary" :disabled="!choice" />
    </template>
  </AppDialog>
</template>
