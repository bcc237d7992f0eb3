<script setup lang="ts">
import { nameOrId, type CaseRef } from '@engine'
import { computed } from 'vue'
import { CheckField, CommandButton } from '@/controls'
import { useProjectStore, useViewStore } from '@/store'
import { caseKey, tickCase, useTicks } from './compared'
import ComparisonView from './ComparisonView.vue'
import StudyLayout from './StudyLayout.vue'
import TargetSection from './TargetSection.vue'

defineProps<{ id: string }>()
const [store, view] = [useProjectStore(), useViewStore()]
const ticks = useTicks()

function offered(
  kind: CaseRef['kind'],
  items: readonly { id: string; name?: string }[] = [],
): { ref: CaseRef; label: string; isOn: boolean }[] {
  return items.map(({ id, name }) => ({
    ref: { kind, id },
    label: nameOrId({ id, name }),
    isOn: ticks.value.get(caseKey({ kind, id })) ?? kind === 'scenario',
  }))
}

const scenarios = computed(() => offered('scenario', store.project.scenarios))
const saved = computed(() => offered('savedResult', store.project.savedResults))
const cases = computed(() => [...scenarios.value, ...saved.value].filter(({ isOn }) => isOn).map(({ ref }) => ref))
</script>

<template>
  <StudyLayout>
    <template #settings>
      <h2 class="section-title">Scenarios</h2>
      <CheckField
        v-for="{ ref, label, isOn } in scenarios"
        :key="ref.id"
        :label="label"
        :model-value="isOn"
        @update:model-value="tickCase(ref, !!$event)"
      />
      <div>
        <CommandButton
          command="scenario.new"
          label="New scenario"
          :tone="scenarios.length === 0 ? 'primary' : 'plain'"
        />
      </div>
      <h2 class="section-title">Saved results</h2>
      <CheckField
        v-for="{ ref, label, isOn } in saved"
        :key="ref.id"
        :label="label"
        :model-value="isOn"
        @update:model-value="tickCase(ref, !!$event)"
      />
      <p v-if="saved.length === 0" class="muted small">
        Press + beside Saved results to keep an answer, and compare later work with it here.
      </p>
      <template v-if="view.model">
        <h2 class="section-title">Target and cost</h2>
        <TargetSection :item="{ kind: 'model', id: view.model.id }" />
      </template>
    </template>
    <template #default="{ model }"><ComparisonView :model="model" :cases="cases" /></template>
  </StudyLayout>
</template>
