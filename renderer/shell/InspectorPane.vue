<script setup lang="ts">
import type { ItemRef } from '@engine'
import { computed } from 'vue'
import { EmptyState } from '@/controls'
import { itemKey, useProjectStore, useViewStore, type InspectorSection } from '@/store'
import { KIND_NAMES } from './itemNames'
import { contributions } from './registry'

const [store, view] = [useProjectStore(), useViewStore()]
const all = contributions((feature) => feature.inspector)
const sectionsFor = (item: ItemRef): InspectorSection[] => all.filter(({ when }) => when(item, store.project))
const item = computed<ItemRef | undefined>(() => {
  if (view.selected && sectionsFor(view.selected).length > 0) return view.selected
  return view.modelId === undefined ? undefined : { kind: 'model', id: view.modelId }
})
</script>

<template>
  <section id="inspector" class="fill" aria-label="Inspector" data-region>
    <div class="pane-title row">
      <h2 class="section-title spacer">{{ item ? KIND_NAMES[item.kind] : 'Selection' }}</h2>
      <span v-if="view.selection.length > 1" class="badge">first of {{ view.selection.length }} selected</span>
    </div>
    <div v-if="item" :key="itemKey(item)" class="grow scroll">
      <section v-for="{ id, title, component } in sectionsFor(item)" :key="id" class="part stack">
        <h3 v-if="title" class="section-title">{{ title }}</h3>
        <component :is="component" :item="item" />
      </section>
    </div>
    <EmptyState v-else class="grow" title="Nothing is selected" text="Select a row or a node to see its fields." />
  </section>
</template>

<style>
.pane-title {
  flex: none;
  height: 33px;
  padding: 0 6px 0 12px;
}
#inspector .part {
  padding: 0 12px 10px;
}
#inspector .part,
#inspector .part .stack {
  gap: 5px;
}
#inspector .part + .part {
  padding-top: 10px;
  border-top: 1px solid var(--border);
}
</style>
