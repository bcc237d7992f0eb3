<script setup lang="ts">
import type { ItemRef } from '@engine'
import { computed } from 'vue'
import { TextField } from '@/controls'
import { setField, useProjectStore, useViewStore } from '@/store'
import { editComponent } from './editComponent'
import { useUsages } from './usages'

const props = defineProps<{ item: ItemRef }>()
const MOST_LISTED = 30
const [store, view, usages] = [useProjectStore(), useViewStore(), useUsages()]
const component = computed(() => store.componentsById.get(props.item.id))
const uses = computed(() => usages.of(props.item.id))
const set = (key: 'source' | 'notes', text: string): void =>
  editComponent(props.item.id, (draft) => setField(draft, key, text))
</script>

<template>
  <div class="stack">
    <TextField label="Data source" :model-value="component?.source" @update:model-value="set('source', $event)" />
    <TextField label="Notes" multiline :model-value="component?.notes" @update:model-value="set('notes', $event)" />
    <div class="form-row" role="group" aria-label="Used in">
      <span class="caption">Used in</span>
      <div class="stack uses">
        <button
          v-for="(use, index) in uses.slice(0, MOST_LISTED)"
          :key="index"
          type="button"
          class="link"
          @click="view.reveal(use.item)"
        >
          {{ use.label }}
        </button>
        <span v-if="uses.length === 0" class="muted">No model uses it yet.</span>
        <span v-if="uses.length > MOST_LISTED" class="muted">and {{ uses.length - MOST_LISTED }} more</span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.uses {
  padding-top: 4px;
}
</style>
