<script setup lang="ts">
import { modelTitle, type Model } from '@engine'
import { ref } from 'vue'
import { AppButton, AppDialog, SelectField } from '@/controls'
import { useViewStore } from '@/store'

const { models } = defineProps<{ models: Model[] }>()
const emit = defineEmits<{ close: [choice?: { model?: string }] }>()
const options = [
  { value: undefined, label: 'All fault trees and block diagrams' },
  ...models.map((one) => ({ value: one.id, label: modelTitle(one) })),
]
const model = ref(models.find(({ id }) => id === useViewStore().modelId)?.id)
</script>

<template>
  <AppDialog title="Export to Open-PSA" :width="460" @close="emit('close')" @submit="emit('close', { model })">
    <SelectField v-model="model" label="Model" :options="options" />
    <p class="muted">Each model is written as a fault tree, at nominal values and in hours.</p>
    <template #footer>
      <AppButton label="Cancel" @click="emit('close')" />
      <AppButton label="Export…" tone="primary" type="submit" />
    </template>
  </AppDialog>
</template>
