<script setup lang="ts">
import { createEvent, type ItemRef } from '@engine'
import { AppButton } from '@/controls'
import { useProjectStore } from '@/store'

const { item } = defineProps<{ item: ItemRef }>()
const store = useProjectStore()
</script>

<template>
  <p class="note error">No component has the id {{ item.id }}. Create it, or delete it from the model.</p>
  <AppButton
    label="Create the component"
    @click="store.edit('Add component', (draft) => createEvent(draft, { id: item.id }))"
  />
</template>
