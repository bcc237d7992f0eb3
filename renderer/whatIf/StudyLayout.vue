<script setup lang="ts">
import { modelTitle } from '@engine'
import { computed } from 'vue'
import { EmptyState, SelectField } from '@/controls'
import { useProjectStore, useViewStore } from '@/store'

/** A study's settings at the left, and what comes of them for the current model at the right. */
defineSlots<{ settings(): unknown; default(props: { model: NonNullable<typeof view.model> }): unknown }>()
const [store, view] = [useProjectStore(), useViewStore()]
const models = computed(() => store.project.models.map((model) => ({ value: model.id, label: modelTitle(model) })))
</script>

<template>
  <div class="study">
    <div class="study-settings stack padded scroll">
      <SelectField
        v-if="view.model && models.length > 1"
        label="Model"
        :options="models"
        :model-value="view.model.id"
        @update:model-value="view.chooseModel"
      />
      <slot name="settings" />
    </div>
    <slot v-if="view.model" :model="view.model" />
    <EmptyState v-else title="No model yet" text="Add a fault tree, a block diagram or a Markov model first." />
  </div>
</template>

<style>
.study {
  display: grid;
  grid-template: minmax(0, 1fr) / 312px minmax(0, 1fr);
  height: 100%;
}
.study-settings {
  --label-width: 92px;
  gap: 6px;
  border-right: 1px solid var(--border);
}
.study-settings > .section-title:not(:first-child) {
  margin-top: 10px;
}
</style>
