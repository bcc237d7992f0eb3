<script setup lang="ts">
import { modelTitle, renameModel, type ItemRef } from '@engine'
import { computed } from 'vue'
import { TextField } from '@/controls'
import { useProjectStore, useViewStore } from '@/store'
import { setModelField } from './modelActions'
import TimeField from './TimeField.vue'

const props = defineProps<{ item: ItemRef }>()
const [store, view] = [useProjectStore(), useViewStore()]
const model = computed(() => store.project.models.find(({ id }) => id === props.item.id))

function changeId(text: string): void {
  const [before, id] = [model.value, text.trim()]
  if (before && store.edit('Change the model’s id', (draft) => renameModel(draft, before.id, id))) {
    view.followRename(before.kind, before.id, id)
  }
}
</script>

<template>
  <div v-if="model" class="stack">
    <TextField label="Id" :model-value="model.id" @update:model-value="changeId" />
    <TextField
      label="Name"
      :model-value="model.name"
      :placeholder="modelTitle(model)"
      @update:model-value="setModelField(item.id, 'name', $event)"
    />
    <TimeField :model="model" label="Mission time" />
    <TextField
      label="Notes"
      multiline
      :model-value="model.notes"
      @update:model-value="setModelField(item.id, 'notes', $event)"
    />
  </div>
</template>
