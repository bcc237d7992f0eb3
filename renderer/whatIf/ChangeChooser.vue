<script setup lang="ts">
import { changeableValues, nameAndId, placeKey, reachOf, type Scenario } from '@engine'
import { Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { AppButton } from '@/controls'
import { useProjectStore, useViewStore } from '@/store'
import LongSelect from './LongSelect.vue'
import { editScenario, placeTitle } from './scenarios'

const props = defineProps<{ scenario: Scenario }>()
const emit = defineEmits<{ added: [title: string] }>()
const [store, view] = [useProjectStore(), useViewStore()]
const picked = ref<string>()

/** What the scenario does not change yet; the current model's inputs first. */
const options = computed(() => {
  const { project } = store
  const reach = reachOf(project, view.modelId ?? '')
  const { changes, values = [] } = props.scenario
  const taken = new Set([...changes.map(({ component }) => `component ${component}`), ...values.map(placeKey)])
  const groups = project.commonCauses?.filter(({ members }) => members.some((id) => reach.components.has(id))) ?? []
  const free = [
    ...project.components.map((component) => ({
      value: `component ${component.id}`,
      label: nameAndId(component),
      title: nameAndId(component),
      isUsed: reach.components.has(component.id),
      add: (draft: Scenario) => draft.changes.push({ component: component.id }),
    })),
    ...changeableValues(project).map(({ place }) => ({
      value: placeKey(place),
      label: placeTitle(place),
      title: placeTitle(place),
      isUsed: groups.some(({ id }) => id === place.commonCause) || reach.models.has(place.model ?? ''),
      add: (draft: Scenario) => (draft.values ??= []).push(place),
    })),
  ].filter(({ value }) => taken.size < taken.add(value).size)
  return [
    ...free.filter(({ isUsed }) => isUsed),
    ...free.filter(({ isUsed }) => !isUsed).map((one) => ({ ...one, label: `${one.label}, not in this model` })),
  ]
})
const chosen = computed(() => options.value.find(({ value }) => value === picked.value) ?? options.value.at(0))
const isEmpty = computed(() => props.scenario.changes.length === 0 && !props.scenario.values?.length)

function add(): void {
  const input = chosen.value
  if (!input) return
  editScenario(props.scenario.id, 'Add to scenario', input.add)
  emit('added', input.title)
}
</script>

<template>
  <div v-if="chosen" class="chooser row">
    <LongSelect
      class="spacer"
      label="Input to change"
      bare
      :options="options"
      :model-value="chosen.value"
      @update:model-value="picked = $event"
    />
    <AppButton label="Add change" :icon="Plus" :tone="isEmpty ? 'primary' : undefined" @click="add" />
  </div>
</template>

<style scoped>
.chooser {
  align-items: end;
}
</style>
