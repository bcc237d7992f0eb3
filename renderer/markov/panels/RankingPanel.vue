<script setup lang="ts">
import { formatShare, type Sensitivity } from '@engine'
import { computed } from 'vue'
import { EmptyState, ResultFrame, ResultTable, type ResultColumn } from '@/controls'
import { itemKey, showNumber, useAnalysis, useProjectStore, useViewStore } from '@/store'

const [store, view] = [useProjectStore(), useViewStore()]
const live = useAnalysis(() => ({ parts: ['sensitivity'], method: 'exact' }))
const rows = computed(() => live.result?.sensitivity ?? [])
const widest = computed(() =>
  rows.value
    .toSorted((one, other) => (other.widthShare ?? 0) - (one.widthShare ?? 0))
    .find(({ widthShare }) => widthShare),
)
const selected = computed(() => {
  const chosen = view.selected
  return chosen && rows.value.find(({ item }) => itemKey(item) === itemKey(chosen) && item.field === chosen.field)
})
const refusal = computed(() => live.result?.warnings.find(({ code }) => code === 'not-ranked')?.message)

function nameOf({ label, item }: Sensitivity): string {
  const name = item.kind === 'component' ? store.componentsById.get(item.id)?.name : undefined
  return name ? `${name} (${item.id})${label.slice(label.lastIndexOf(':'))}` : label
}

const columns = computed<ResultColumn<Sensitivity>[]>(() => {
  const share: ResultColumn<Sensitivity> = {
    key: 'share',
    title: 'Share of the width',
    hint: 'How much the band of availability narrows if this were known exactly: where better data pays.',
    value: ({ widthShare }) => widthShare,
    text: ({ widthShare }) => (widthShare === undefined ? '' : formatShare(widthShare)),
    bar: ({ widthShare }) => widthShare,
  }
  return [
    { key: 'label', title: 'Parameter', value: nameOf },
    {
      key: 'effect',
      title: 'Effect on availability',
      hint: 'θ·∂A/∂θ at nominal values: a rise of 1 % in the parameter changes availability by a hundredth of this.',
      value: ({ effect }) => effect,
      text: ({ effect }) => (effect > 0 ? '+' : '') + showNumber(effect),
      bar: ({ effect }) => Math.abs(effect / rows.value[0].effect) || 0,
    },
    ...(widest.value ? [share] : []),
  ]
})
</script>

<template>
  <ResultFrame :live="live">
    <EmptyState
      v-if="rows.length === 0"
      title="Nothing to rank"
      :text="refusal ?? 'In a large chain, only rates that come from components or have a range are ranked.'"
    />
    <ResultTable
      v-else
      label="Ranking of parameters"
      :rows="rows"
      :columns="columns"
      :selected="selected"
      @select="view.select($event.item)"
    >
      <template #toolbar>
        <span class="small truncate grow">
          <template v-if="rows[0].effect !== 0"
            ><span class="muted">Improve first:</span> {{ nameOf(rows[0]) }}.</template
          >
          <template v-if="widest">{{ ' ' }}<span class="muted">Measure first:</span> {{ nameOf(widest) }}.</template>
        </span>
      </template>
    </ResultTable>
  </ResultFrame>
</template>
