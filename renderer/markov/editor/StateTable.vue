<script setup lang="ts">
import {
  addState,
  changeState,
  deleteFromChain,
  describeValue,
  error,
  formatValue,
  InputError,
  parseValue,
  type MarkovModel,
  type Problem,
  type State,
} from '@engine'
import { computed, useTemplateRef, watch } from 'vue'
import { DataGrid, inspectValue, textContext, valueFromText, type CellEdit, type GridColumn } from '@/controls'
import { useProjectStore, useResultsStore, useViewStore } from '@/store'
import { editChain, indicesIn, renameStateEverywhere, stateItem } from '../chain'
import { withoutHeader } from './pastedHeader'

const props = defineProps<{ model: MarkovModel }>()

const UP = /^(up|u|true|yes|1|working|ok)$/i
const DOWN = /^(down|d|false|no|0|failed)$/i

const [store, view, results] = [useProjectStore(), useViewStore(), useResultsStore()]
const grid = useTemplateRef('grid')
const probability = computed(() => textContext(store.project, 'probability'))
const problemIn = (id: string, field?: string): Problem | undefined =>
  results.problemsOf(stateItem(props.model.id, id)).find(({ item }) => item?.field === field)

const columns: GridColumn<State>[] = [
  {
    key: 'id',
    title: 'Id',
    width: 70,
    text: ({ id }) => id,
    problem: ({ id }) => problemIn(id, 'id') ?? problemIn(id),
  },
  {
    key: 'name',
    title: 'Name',
    width: 200,
    text: ({ name }) => name ?? '',
    passedOverBy: (texts) => texts.slice(-2).every((text) => UP.test(text) || DOWN.test(text)),
  },
  {
    key: 'up',
    title: 'Plant is',
    width: 80,
    options: ['up', 'down'],
    text: ({ up }) => (typeof up === 'boolean' ? (up ? 'up' : 'down') : ''),
    problem: ({ id }) => problemIn(id, 'up'),
  },
  {
    key: 'initial',
    title: 'Initial probability',
    hint: 'With none anywhere, the chain starts in its first state.',
    width: 170,
    text: ({ initial }) => formatValue(initial, probability.value),
    display: ({ initial }) => describeValue(initial, probability.value),
    layers: ({ initial }) => inspectValue(initial, probability.value, '').layers,
    problem: ({ id }) => problemIn(id, 'initial'),
  },
  {
    key: 'capacity',
    title: 'Capacity',
    hint: 'The output in this state, in any one unit. It gives the expected output.',
    width: 80,
    text: ({ capacity }) => String(capacity ?? ''),
    order: ({ capacity }) => capacity,
    problem: ({ id }) => problemIn(id, 'capacity'),
  },
]

function fieldsFrom({ id }: State, column: string, text: string): Partial<State> {
  const refusal = (remedy: string): InputError =>
    new InputError([error('bad-state', `State ${id}: “${text}” ${remedy}`)])
  if (column === 'name') return { name: text || undefined }
  if (column === 'initial') return { initial: valueFromText(text, probability.value) }
  if (column === 'up') {
    if (text !== '' && !UP.test(text) && !DOWN.test(text))
      throw refusal('does not say how the plant is; enter up or down.')
    return text === '' ? {} : { up: UP.test(text) }
  }
  const { value } = parseValue(text, textContext(store.project, 'number'))
  if (text !== '' && typeof value !== 'number') throw refusal('is not a capacity; enter a plain number.')
  return { capacity: typeof value === 'number' ? value : undefined }
}

function edit(edits: CellEdit[]): void {
  const cells = withoutHeader(edits, {
    up: /^(plant is|up\s*\/\s*down|up\?|condition|status)$/i,
    initial: /^initial/i,
    capacity: /^capacity/i,
    name: /^name$/i,
  })
  editChain(props.model.id, 'Edit states', (model, project) => {
    const typedIds = new Map(cells.filter(({ column }) => column === 'id').map(({ row, text }) => [row, text.trim()]))
    for (const { row, column, text } of cells) {
      while (model.states.length <= row) addState(model, { id: typedIds.get(model.states.length) || undefined })
      if (column !== 'id') changeState(model.states[row], fieldsFrom(model.states[row], column, text.trim()))
      else if (text.trim() !== '') renameStateEverywhere(project, model, row, text.trim())
    }
  })
}

function remove(rows: number[]): void {
  editChain(props.model.id, 'Delete state', (model) => deleteFromChain(model, rows))
}

function select(rows: number[]): void {
  const states = rows.flatMap((row) => props.model.states[row] ?? [])
  view.select(states.map(({ id }) => stateItem(props.model.id, id)))
}

watch(
  [() => view.revealed, grid],
  ([item]) => item && indicesIn(props.model, [item]).states.forEach((row) => grid.value?.goTo(row, item.field)),
  { flush: 'post' },
)
</script>

<template>
  <DataGrid
    ref="grid"
    label="States"
    :rows="model.states"
    :columns="columns"
    can-add
    @edit="edit"
    @remove="remove"
    @select="select"
  />
</template>
