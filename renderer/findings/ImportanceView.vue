<script setup lang="ts">
import { atTime, componentsBehind, formatShare, type AnalysisResult, type Importance } from '@engine'
import { PaintBucket } from '@lucide/vue'
import { computed, watch, watchEffect } from 'vue'
import { AppButton, ResultTable, SegmentedControl, SelectField, type ResultColumn } from '@/controls'
import { showNumber, useProjectStore, useRemembered, useViewStore } from '@/store'
import { clearOnLeaving, useEventNames, useLitEvents } from './events'
import { rankedBy, RANKINGS, shadesOf, type Ranking, type RankingInfo } from './importanceMeasures'
import ImportanceRanking from './ImportanceRanking.vue'
import TopWithout from './TopWithout.vue'

const props = defineProps<{ result: AnalysisResult; rows: readonly Importance[] }>()
const VIEWS = [
  { value: 'ranking', label: 'Ranking' },
  { value: 'table', label: 'Table' },
  { value: 'without', label: 'Without each event', hint: 'The top event in the absence of each event' },
] as const

const [store, view] = [useProjectStore(), useViewStore()]
const [nameOf, lit] = [useEventNames(), useLitEvents()]
const shown = useRemembered<(typeof VIEWS)[number]['value']>('findings.importance.view', 'ranking')
const chosenRanking = useRemembered<Ranking>('findings.importance.ranking', 'criticality')
const coloured = useRemembered('findings.importance.coloured', false)

const hasWidth = computed(() => props.rows.some((row) => row.widthShare !== undefined || row.topWithout?.curves.length))
const rankings = computed(() =>
  RANKINGS.filter(({ key, needsWidth }) => !needsWidth || (hasWidth.value && props.rows.some((row) => key in row))),
)
const ranking = computed(() => rankings.value.find(({ key }) => key === chosenRanking.value) ?? RANKINGS[0])
const ranked = computed(() => rankedBy(props.rows, ranking.value.key))
const selected = computed(() => lit.value && ranked.value.find(({ id }) => id === lit.value?.events[0]))

function measureColumn({ key, title, hint }: RankingInfo): ResultColumn<Importance> {
  const write = key === 'widthShare' ? formatShare : showNumber
  return { key, title, hint, value: (row) => row[key], text: (row) => (row[key] === undefined ? '' : write(row[key])) }
}

/** The measure that ranks comes first, so that it is in view however narrow the panel is. */
const columns = computed<ResultColumn<Importance>[]>(() => [
  { key: 'id', title: 'Event', value: ({ id }) => id },
  ...(props.rows.some(({ id }) => nameOf(id))
    ? [{ key: 'name', title: 'Name', value: ({ id }: Importance) => nameOf(id) }]
    : []),
  measureColumn(ranking.value),
  {
    key: 'probability',
    title: 'Probability',
    hint: `At nominal values${atTime(props.result)}`,
    value: ({ probability }) => probability,
  },
  ...rankings.value.filter((other) => other !== ranking.value).map(measureColumn),
])

function choose({ id }: Importance): void {
  lit.value = { label: id, events: [id] }
}

/** What stands for several events, such as a common-cause member, takes the darkest of their shades. */
function weightsByComponent(): Map<string, number> {
  const behind = componentsBehind(store.project)
  const weights = new Map<string, number>()
  shadesOf(props.rows, ranking.value.key).forEach((shade, index) => {
    for (const id of behind([props.rows[index].id])) weights.set(id, Math.max(shade, weights.get(id) ?? 0))
  })
  return weights
}

function toggleColours(): void {
  coloured.value = !coloured.value
  if (coloured.value && view.model) view.openTab(view.model.kind, view.model.id)
}

watchEffect(() => {
  view.colouring = coloured.value ? { label: ranking.value.title, weights: weightsByComponent() } : undefined
})
// The diagram's legend can take the colours off too.
watch(
  () => view.colouring,
  (colouring) => (coloured.value = colouring !== undefined),
)
clearOnLeaving('colouring')
</script>

<template>
  <div class="fill grow" @keydown.esc="lit = undefined">
    <div class="toolbar">
      <SegmentedControl v-model="shown" label="Importance shown as" :options="VIEWS" />
      <span class="muted" aria-hidden="true">Rank by</span>
      <SelectField
        :model-value="ranking.key"
        label="Rank by"
        bare
        :title="ranking.hint"
        :options="rankings.map(({ key, title }) => ({ value: key, label: title }))"
        @update:model-value="chosenRanking = $event"
      />
      <span class="spacer" />
      <AppButton label="Colour the diagram" :icon="PaintBucket" :pressed="coloured" @click="toggleColours" />
    </div>
    <ImportanceRanking v-if="shown === 'ranking'" :result="result" :rows="ranked" :ranking="ranking" @select="choose" />
    <ResultTable
      v-else-if="shown === 'table'"
      class="grow"
      label="Importance"
      :rows="ranked"
      :columns="columns"
      :selected="selected"
      @select="choose"
    >
      <template #cell-name="{ row }">
        <div class="name truncate" :title="nameOf(row.id)">{{ nameOf(row.id) }}</div>
      </template>
    </ResultTable>
    <TopWithout v-else :result="result" :rows="ranked" :selected="selected ?? ranked[0]" @select="choose" />
  </div>
</template>

<style scoped>
.name {
  max-width: 180px;
}
</style>
