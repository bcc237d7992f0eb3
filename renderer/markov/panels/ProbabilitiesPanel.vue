<script setup lang="ts">
import { isSearched, wholeBand, type AnalysisResult, type Measure, type State } from '@engine'
import { computed } from 'vue'
import { AlphaTable, AppButton, ResultFrame, ResultTable, type ResultColumn } from '@/controls'
import { useAnalysis, useRemembered, useViewStore } from '@/store'
import { currentChain } from '../actions'
import { stateItem } from '../chain'

interface Row {
  id: string
  state: State | undefined
  probability: Measure
}

const view = useViewStore()
const live = useAnalysis(() => ({ parts: ['states'] }))
const showsCuts = useRemembered('markov probabilities: cuts', false)
const rows = computed(() => {
  const states = new Map(currentChain()?.states.map((state) => [state.id, state]))
  return (live.result?.states ?? []).map(({ id, probability }): Row => ({ id, probability, state: states.get(id) }))
})
const selected = computed(() => rows.value.find(({ id }) => view.selected?.kind === 'state' && view.selected.id === id))
const notes = computed(() => live.result?.warnings.find(({ code }) => code === 'states-not-searched')?.message)

function solvedBy({ time, timeUnit, solver }: AnalysisResult): string {
  const when = `At ${time} ${timeUnit}`
  const bound = solver?.bounds?.atTime
  if (!solver || (solver.error === 0 && !bound)) return when
  const errors = [
    bound && `total nominal error at most ${bound.toExponential(0)}`,
    solver.error && `${solver.isBound ? 'truncation' : 'estimated relative'} error ${solver.error.toExponential(0)}`,
  ]
  return `${when}, solved by ${solver.method}; ${errors.filter(Boolean).join(', ')}`
}

function boundsOf({ probability }: Row): string {
  if (probability.curves.length === 0) return 'no answer'
  return live.result?.method === 'classic' ? 'classic' : isSearched(probability) ? 'searched' : 'proved'
}

const columns = computed<ResultColumn<Row>[]>(() => {
  const band: ResultColumn<Row>[] = [
    { key: 'low', title: 'Low', hint: 'At α = 0', value: ({ probability }) => wholeBand(probability)?.low },
    { key: 'high', title: 'High', hint: 'At α = 0', value: ({ probability }) => wholeBand(probability)?.high },
    { key: 'bounds', title: 'Bounds', hint: 'A searched bound is the best point found, not a proof.', value: boundsOf },
  ]
  return [
    { key: 'id', title: 'State', value: ({ id }) => id },
    ...(rows.value.some(({ state }) => state?.name)
      ? [{ key: 'name', title: 'Name', value: ({ state }: Row) => state?.name ?? '' }]
      : []),
    { key: 'up', title: 'Plant is', value: ({ state }) => (state?.up ? 'up' : 'down') },
    {
      key: 'nominal',
      title: 'Probability',
      value: ({ probability }) => probability.nominal,
      bar: ({ probability }) => probability.nominal,
    },
    ...(rows.value.some(({ probability }) => probability.curves.length > 0) ? band : []),
  ]
})

function select({ id }: Row): void {
  if (view.modelId !== undefined) view.select(stateItem(view.modelId, id))
}
</script>

<template>
  <ResultFrame v-slot="{ result }" :live="live">
    <div v-if="showsCuts && selected?.probability.curves.length" class="fill">
      <div class="toolbar">
        <AppButton label="All states" tone="quiet" @click="showsCuts = false" />
        <span class="small muted">The cuts of {{ selected.id }} at {{ result.time }} {{ result.timeUnit }}</span>
      </div>
      <AlphaTable
        class="grow"
        :label="`Cuts of state ${selected.id}`"
        :measures="[{ label: selected.id, measure: selected.probability }]"
        :two-shapes="result.twoShapes"
        :parameters="result.parameters"
      />
    </div>
    <ResultTable
      v-else
      label="State probabilities"
      :rows="rows"
      :columns="columns"
      :selected="selected"
      @select="((showsCuts = false), select($event))"
    >
      <template #toolbar>
        <span class="small truncate grow" :class="notes ? 'warning-text' : 'muted'" :title="notes">
          {{ notes ?? solvedBy(result) }}
        </span>
        <AppButton
          v-if="selected?.probability.curves.length"
          :label="`Cuts of ${selected.id}`"
          tone="quiet"
          @click="showsCuts = true"
        />
      </template>
    </ResultTable>
  </ResultFrame>
</template>
