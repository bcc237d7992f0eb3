<script setup lang="ts">
import { changeTransitions, type ItemRef, type Problem, type Transition } from '@engine'
import { computed, useTemplateRef } from 'vue'
import { useProjectStore, useResultsStore } from '@/store'
import { editChain, findChain } from '../chain'
import { useInspectorFocus } from './focus'
import RateFields from './RateFields.vue'
import StateChoice from './StateChoice.vue'

const props = defineProps<{ item: ItemRef }>()

const [store, results] = [useProjectStore(), useResultsStore()]
const model = computed(() => findChain(store.project, props.item.model))
const transition = computed(() => model.value?.transitions.at(Number(props.item.id)))
const onKey = useInspectorFocus(useTemplateRef<HTMLElement>('rate'))

const problemIn = (field: string): Problem | undefined => results.problemsOf({ ...props.item, field })[0]

function change(fields: Partial<Transition>): void {
  editChain(props.item.model, 'Change transition', (draft) =>
    changeTransitions(draft, [[Number(props.item.id), fields]]),
  )
}
</script>

<template>
  <div v-if="model && transition" class="stack" @keydown="onKey">
    <StateChoice
      label="From"
      :states="model.states"
      :model-value="transition.from"
      :problem="problemIn('from')"
      @update:model-value="change({ from: $event })"
    />
    <StateChoice
      label="To"
      :states="model.states"
      :model-value="transition.to"
      :problem="problemIn('to')"
      @update:model-value="change({ to: $event })"
    />
    <div ref="rate" class="stack">
      <RateFields
        :model-value="transition.rate"
        :problem="problemIn('rate')"
        @update:model-value="change({ rate: $event })"
      />
    </div>
  </div>
</template>
