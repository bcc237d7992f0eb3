<script setup lang="ts">
import { canDrawChain, MOST_DRAWN_OF_CHAIN, type Problem } from '@engine'
import { computed, nextTick, useTemplateRef, watch } from 'vue'
import { CommandButton, SegmentedControl } from '@/controls'
import { useProjectStore, useRemembered, useResultsStore, useViewStore } from '@/store'
import { findChain } from '../chain'
import ChainEquations from './ChainEquations.vue'
import ChainGraph from './ChainGraph.vue'
import StateTable from './StateTable.vue'
import TransitionTable from './TransitionTable.vue'

const props = defineProps<{ id: string }>()

const VIEWS = [
  { value: 'graph', label: 'Graph' },
  { value: 'states', label: 'States' },
  { value: 'transitions', label: 'Transitions' },
  { value: 'equations', label: 'Equations' },
] as const
type View = (typeof VIEWS)[number]['value']

const [store, view, results] = [useProjectStore(), useViewStore(), useResultsStore()]
const model = computed(() => findChain(store.project, props.id))
const isDrawn = computed(() => model.value !== undefined && canDrawChain(model.value))
const chosen = useRemembered<View>(`markov view ${props.id}`, 'graph')
const shown = computed<View>({
  get: () => (chosen.value === 'graph' && !isDrawn.value ? 'states' : chosen.value),
  set: (next) => (chosen.value = next),
})
const oddSum = computed<Problem | undefined>(() =>
  results.problemsOf({ kind: 'model', id: props.id }).find(({ code }) => code === 'initial-sum'),
)

const transitionTable = useTemplateRef('transitionTable')

async function offerTable(): Promise<void> {
  shown.value = 'transitions'
  await nextTick()
  transitionTable.value?.focus()
}

watch(
  () => view.revealed,
  (item) => {
    if (item?.model !== props.id || (item.kind !== 'state' && item.kind !== 'transition')) return
    // A transition with an end that is missing, or with one state at both, has no arrow.
    const hasArrow = item.kind === 'state' || item.field === 'rate'
    if (shown.value !== 'graph' || !hasArrow) shown.value = item.kind === 'state' ? 'states' : 'transitions'
  },
  { immediate: true },
)
</script>

<template>
  <div v-if="model" class="fill">
    <div class="toolbar">
      <SegmentedControl v-model="shown" label="View of the chain" :options="VIEWS.slice(isDrawn ? 0 : 1)" />
      <span class="divider" />
      <template v-if="shown === 'graph'">
        <CommandButton command="markov.addUp" label="Up state" />
        <CommandButton command="markov.addDown" label="Down state" />
        <CommandButton command="markov.connect" icon-only />
        <CommandButton command="markov.delete" icon-only />
        <CommandButton command="markov.arrange" icon-only />
      </template>
      <span
        v-else
        class="muted small"
        :title="
          isDrawn
            ? undefined
            : `A graph is drawn up to ${MOST_DRAWN_OF_CHAIN.states} states and ${MOST_DRAWN_OF_CHAIN.transitions} transitions.`
        "
      >
        {{ model.states.length.toLocaleString('en') }} states,
        {{ model.transitions.length.toLocaleString('en') }} transitions{{ isDrawn ? '' : ': too many to draw' }}
      </span>
      <span class="spacer" />
      <CommandButton command="markov.generate" label="Generate…" />
    </div>
    <div class="grow">
      <ChainGraph v-if="shown === 'graph'" :model="model" @want-table="offerTable" />
      <StateTable v-else-if="shown === 'states'" :model="model" />
      <TransitionTable v-else-if="shown === 'transitions'" ref="transitionTable" :model="model" />
      <ChainEquations v-else :model="model" />
    </div>
    <div v-if="oddSum" class="odd-sum note row" :class="oddSum.severity" role="status">
      <span class="truncate spacer" :title="oddSum.message">{{ oddSum.message }}</span>
      <CommandButton command="markov.normalise" label="Normalise" tone="plain" />
    </div>
  </div>
</template>

<style scoped>
.odd-sum {
  flex: none;
  padding: 2px 6px 2px 10px;
  border-radius: 0;
}
.odd-sum :deep(.button) {
  height: 22px;
  color: var(--text);
}
</style>
