<script setup lang="ts">
import { nameAndId, reachOf } from '@engine'
import { Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { AppButton } from '@/controls'
import { useProjectStore, useViewStore } from '@/store'
import LongSelect from './LongSelect.vue'

const props = defineProps<{ taken: readonly string[] }>()
const emit = defineEmits<{ choose: [id: string] }>()
const [store, view] = [useProjectStore(), useViewStore()]
const picked = ref<string>()

/** Those of the current model first. */
const options = computed(() => {
  const used = reachOf(store.project, view.modelId ?? '').components
  const free = store.project.components.filter(({ id }) => !props.taken.includes(id))
  return [
    ...free.filter(({ id }) => used.has(id)).map((one) => ({ value: one.id, label: nameAndId(one) })),
    ...free
      .filter(({ id }) => !used.has(id))
      .map((one) => ({ value: one.id, label: `${nameAndId(one)}, not in this model` })),
  ]
})
const chosen = computed(() => (options.value.find(({ value }) => value === picked.value) ?? options.value.at(0))?.value)
</script>

<template>
  <div v-if="chosen !== undefined" class="chooser row">
    <LongSelect
      class="spacer"
      label="Component to change"
      bare
      :options="options"
      :model-value="chosen"
      @update:model-value="picked = $event"
    />
    <AppButton
      label="Add change"
      :icon="Plus"
      :tone="taken.length === 0 ? 'primary' : undefined"
      @click="emit('choose', chosen)"
    />
  </div>
</template>

<style scoped>
.chooser {
  align-items: end;
}
</style>
