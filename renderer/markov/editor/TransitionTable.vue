<script setup lang="ts">
import {
  changeTransitions,
  deleteFromChain,
  describeRate,
  formatRate,
  hasFailureRate,
  isComponentRate,
  isRepaired,
  parseRate,
  unitLabel,
  type MarkovModel,
  type Problem,
  type Transition,
} from '@engine'
import { computed, useTemplateRef, watch } from 'vue'
import { DataGrid, inspectValue, textContext, type CellEdit, type GridColumn } from '@/controls'
import { useProjectStore, useResultsStore, useViewStore } from '@/store'
import { editChain, indicesIn, transitionItem } from '../chain'
import { withoutHeader } from './pastedHeader'

const props = defineProps<{ model: MarkovModel }>()

interface Row extends Transition {
  index: number
}

const [store, view, results] = [useProjectStore(), useViewStore(), useResultsStore()]
const grid = useTemplateRef('grid')
const transitions = computed(() => props.model.transitions)
const rows = computed(() => transitions.value.map(({ from, to, rate }, index): Row => ({ from, to, rate, index })))
const stateIds = computed(() => props.model.states.map(({ id }) => id))
const componentRates = computed(() =>
  store.project.components.flatMap((component) => [
    ...(hasFailureRate(component) ? [`failure of ${component.id}`] : []),
    ...(isRepaired(component) ? [`repair of ${component.id}`] : []),
  ]),
)
const problemIn = (index: number, field?: string): Problem | undefined =>
  results.problemsOf(transitionItem(props.model.id, index)).find(({ item }) => item?.field === field)

const columns = computed<GridColumn<Row>[]>(() => [
  ...(['from', 'to'] as const).map((end): GridColumn<Row> => ({
    key: end,
    title: end === 'from' ? 'From' : 'To',
    hint: 'A state’s id. One that is new adds a state.',
    width: 150,
    options: () => stateIds.value,
    text: (row) => row[end],
    problem: ({ index }) => problemIn(index, end) ?? problemIn(index),
  })),
  {
    key: 'rate',
    title: `Rate (${unitLabel('rate', store.project.timeUnit)})`,
    hint: 'A value, or such as “2 × failure of P” or “repair of P”.',
    width: 300,
    options: () => componentRates.value,
    text: ({ rate }) => formatRate(rate, store.project),
    display: ({ rate }) => describeRate(rate, store.project),
    layers: ({ rate }) =>
      isComponentRate(rate) ? undefined : inspectValue(rate, textContext(store.project, 'rate'), '').layers,
    problem: ({ index }) => problemIn(index, 'rate'),
  },
])

function edit(edits: CellEdit[]): void {
  const changes = withoutHeader(edits, { rate: /^(transition )?rate\b/i }).map(
    ({ row, column, text }): [number, Partial<Transition>] => [
      row,
      column === 'rate' ? { rate: parseRate(text, store.project) } : { [column]: text.trim() },
    ],
  )
  editChain(props.model.id, 'Edit transitions', (model) => changeTransitions(model, changes))
}

function remove(indices: number[]): void {
  editChain(props.model.id, 'Delete transition', (model) => deleteFromChain(model, [], indices))
}

watch(
  [() => view.revealed, grid],
  ([item]) => item && indicesIn(props.model, [item]).transitions.forEach((row) => grid.value?.goTo(row, item.field)),
  { flush: 'post' },
)

defineExpose({ focus: (): void => grid.value?.focus() })
</script>

<template>
  <div class="fill">
    <div class="grow">
      <DataGrid
        ref="grid"
        label="Transitions"
        :rows="rows"
        :columns="columns"
        can-add
        @edit="edit"
        @remove="remove"
        @select="view.select($event.map((index) => transitionItem(model.id, index)))"
      />
    </div>
    <p v-if="rows.length === 0" class="small muted padded">
      Type or paste three columns: from, to and rate. A rate is a value, or such as “2 × failure of P” or “repair of P”.
      New states are added as up states; mark the down ones under States.
    </p>
  </div>
</template>
