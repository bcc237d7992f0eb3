<script setup lang="ts">
import { formatShare, type MinimalSet, type MinimalSets } from '@engine'
import { computed, watch } from 'vue'
import { ResultTable, SegmentedControl, SelectField, type ResultColumn } from '@/controls'
import { useRemembered } from '@/store'
import { useEventNames, useLitEvents } from './events'
import { showCount } from './format'

const props = defineProps<{
  kind: 'cut' | 'path'
  sets: MinimalSets
  singlePoints?: readonly string[]
  /** When the probabilities are taken, as " at 8760 h". */
  when?: string
}>()
const listed = defineModel<number>('listed', { required: true })
const LENGTHS = [10, 100, 1000, 10_000].map((value) => ({ value, label: `First ${showCount(String(value))}` }))
const MOST_DRAWN = 60
const collator = new Intl.Collator(undefined, { numeric: true })

const nameOf = useEventNames()
const lit = useLitEvents()
const chosenView = useRemembered<'sets' | 'singles' | 'orders'>(`findings.${props.kind}Sets.view`, 'sets')
const noun = props.kind === 'cut' ? 'Cut' : 'Path'
const singles = computed(() => props.singlePoints ?? [])
const shown = computed({
  get: () => (chosenView.value === 'singles' && singles.value.length === 0 ? 'sets' : chosenView.value),
  set: (view) => (chosenView.value = view),
})
const views = computed(() => [
  { value: 'sets' as const, label: props.kind === 'cut' ? 'Likeliest' : 'Shortest' },
  ...(singles.value.length > 0 ? [{ value: 'singles' as const, label: 'Single points' }] : []),
  { value: 'orders' as const, label: 'By order' },
])

type Row = MinimalSet & { rank: number }
const keyOf = ({ events }: { events: readonly string[] }): string => JSON.stringify(events)
const rows = computed<Row[]>(() => {
  const known = new Map(props.sets.top.map((set) => [keyOf(set), set]))
  const alone = (id: string): MinimalSet => known.get(keyOf({ events: [id] })) ?? { events: [id] }
  const sets = shown.value === 'singles' ? singles.value.map(alone) : props.sets.top
  return sets.map((set, index) => ({ ...set, rank: index + 1 }))
})
const selected = computed(() => {
  const key = lit.value && keyOf(lit.value)
  return key === undefined ? undefined : rows.value.find((row) => keyOf(row) === key)
})

const drawnOf = ({ events }: Row): string[] => events.slice(0, MOST_DRAWN).sort(collator.compare)
const namesOf = (row: Row): string =>
  drawnOf(row)
    .flatMap((id) => nameOf(id) ?? [])
    .join(' · ')
const isSingle = ({ events }: Row): boolean => props.kind === 'cut' && events.length === 1
const likelihood = (): ResultColumn<Row>[] => [
  {
    key: 'probability',
    title: `Probability${props.when ?? ''}`,
    hint: 'At nominal values',
    value: ({ probability }) => probability,
  },
  {
    key: 'share',
    title: 'Share of the top',
    hint: 'The set’s probability over the top’s. Sets overlap, so the shares can sum to more than 100 %.',
    value: ({ share }) => share,
    text: ({ share }) => (share === undefined ? '' : formatShare(share)),
    bar: ({ share }) => Math.min(1, share ?? 0),
  },
]
const columns = computed<ResultColumn<Row>[]>(() => [
  { key: 'rank', title: '#', value: ({ rank }) => rank },
  { key: 'order', title: 'Order', hint: 'How many events the set holds', value: ({ events }) => events.length },
  ...(props.kind === 'cut' ? likelihood() : []),
  {
    key: 'events',
    title: props.kind === 'cut' ? 'Events that fail the system together' : 'Components that keep the system working',
    value: ({ events }) => events.join(', '),
  },
])

const orders = computed(() => Object.entries(props.sets.byOrder))
const orderColumns: ResultColumn<[string, string]>[] = [
  { key: 'order', title: 'Order', value: ([order]) => Number(order) },
  {
    key: 'count',
    title: `${noun} sets`,
    value: ([, count]) => (Number.isSafeInteger(Number(count)) ? Number(count) : count),
    text: ([, count]) => showCount(count),
  },
  {
    key: 'share',
    title: 'Share of the count',
    value: ([, count]) => Number(count) / Number(props.sets.count),
    text: ([, count]) => formatShare(Number(count) / Number(props.sets.count)),
    bar: ([, count]) => Number(count) / Number(props.sets.count),
  },
]

function choose(row: Row): void {
  lit.value = { label: `${noun} set ${row.rank}`, events: row.events, works: props.kind === 'path' }
}

// An edit can move the chosen set in the ranking, or do away with it.
watch(
  () => props.sets,
  () => (selected.value ? choose(selected.value) : (lit.value = undefined)),
)
</script>

<template>
  <div class="fill grow" @keydown.esc="lit = undefined">
    <div class="toolbar">
      <SegmentedControl v-model="shown" :label="`${noun} sets shown`" :options="views" />
      <span class="truncate">
        <strong class="number">{{ showCount(sets.count) }}</strong>
        minimal {{ kind }} {{ sets.count === '1' ? 'set' : 'sets' }}
      </span>
      <span v-if="singles.length > 0" class="badge error">
        {{ singles.length }} single {{ singles.length === 1 ? 'point' : 'points' }} of failure
      </span>
      <span v-else-if="singlePoints && !('0' in sets.byOrder)" class="muted truncate"
        >· no single point of failure</span
      >
      <span class="spacer" />
      <SelectField
        v-if="shown === 'sets' && Number(sets.count) > LENGTHS[0].value"
        v-model="listed"
        label="Sets listed"
        bare
        :options="LENGTHS"
      />
    </div>
    <ResultTable
      v-if="shown === 'orders'"
      class="grow"
      :label="`${noun} sets by order`"
      :rows="orders"
      :columns="orderColumns"
    />
    <ResultTable
      v-else
      class="grow sets"
      :label="`${noun} sets`"
      :rows="rows"
      :columns="columns"
      :selected="selected"
      @select="choose"
    >
      <template #cell-events="{ row }">
        <span class="row events" :title="namesOf(row)">
          <span v-for="id in drawnOf(row)" :key="id" class="event" :class="{ single: isSingle(row) }">{{ id }}</span>
          <span v-if="row.events.length > MOST_DRAWN" class="muted">and {{ row.events.length - MOST_DRAWN }} more</span>
          <span v-if="row.events.length === 0" class="muted">
            {{ kind === 'cut' ? 'None: it is failed with nothing failed' : 'None: it works whatever fails' }}
          </span>
          <span v-if="isSingle(row)" class="error-text small">single point</span>
          <span class="muted names truncate">{{ namesOf(row) }}</span>
        </span>
      </template>
    </ResultTable>
  </div>
</template>

<style scoped>
.sets :deep(th:last-of-type) {
  width: 100%;
}
.events {
  gap: 4px;
}
.event {
  padding: 0 5px;
  border: 1px solid var(--border-strong);
  border-radius: 4px;
  font-size: var(--text-small);
  line-height: 17px;
}
.single {
  border-color: var(--error);
  color: var(--error);
  font-weight: 600;
}
.names {
  flex: 1;
  width: 0;
  margin-left: 4px;
}
</style>
