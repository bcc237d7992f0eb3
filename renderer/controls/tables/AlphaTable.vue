<script setup lang="ts">
import { curveLabel, formatNumber, tidy, type Curve, type Cut, type Measure, type UncertainParameter } from '@engine'
import { computed } from 'vue'
import { openDialog } from '@/store/dialogs'
import BoundDialog from './BoundDialog.vue'
import ResultTable, { type ResultColumn } from './ResultTable.vue'

/** A line for each cut of each curve. Measures stand side by side, so that two methods or scenarios can be compared. */
const props = defineProps<{
  label: string
  measures: readonly { label: string; measure: Measure }[]
  twoShapes?: boolean
  parameters?: readonly UncertainParameter[]
}>()

interface Row {
  curve: Curve['name']
  alpha: number
  /** One for each measure that has this cut. */
  cuts: (Cut | undefined)[]
}

const rows = computed(() => {
  const byLevel = new Map<string, Row>()
  props.measures.forEach(({ measure }, index) => {
    for (const { name, cuts } of measure.curves) {
      for (const cut of cuts) {
        const row = byLevel.get(`${name} ${cut.alpha}`) ?? { curve: name, alpha: cut.alpha, cuts: [] }
        row.cuts[index] = cut
        byLevel.set(`${name} ${cut.alpha}`, row)
      }
    }
  })
  return [...byLevel.values()]
})

const isBeta = ({ curve }: Row): boolean => props.twoShapes && curve.startsWith('outer')
const levelOf = (row: Row): number => (isBeta(row) ? tidy(1 - row.alpha) : row.alpha)
const levelText = (row: Row): string => `${isBeta(row) ? 'β' : 'α'} = ${formatNumber(levelOf(row), 4)}`
const boundedIn = ({ cuts }: Row): number => cuts.findIndex((cut) => cut?.lowBound ?? cut?.highBound)

function statusOf(row: Row): string | undefined {
  if (boundedIn(row) < 0) return undefined
  const searched = (end: 'lowBound' | 'highBound'): boolean => row.cuts.some((cut) => cut?.[end]?.status === 'searched')
  if (searched('lowBound')) return searched('highBound') ? 'searched' : 'low end searched'
  return searched('highBound') ? 'high end searched' : 'proved'
}

const columns = computed<ResultColumn<Row>[]>(() => {
  const several = props.measures.length > 1
  const layer: ResultColumn<Row> = {
    key: 'curve',
    title: 'Layer',
    value: ({ curve }) => curveLabel({ name: curve }, props.twoShapes),
  }
  const bounds: ResultColumn<Row> = { key: 'bounds', title: 'Bounds', value: statusOf }
  return [
    ...(rows.value.some(({ curve }) => curve !== 'fuzzy') ? [layer] : []),
    {
      key: 'level',
      title: props.twoShapes ? 'α or β' : 'α',
      hint: 'At α = 0 stands all that is possible, and at the top what is most plausible. β is 1 − α.',
      value: levelOf,
      text: (row) => (props.twoShapes ? levelText(row) : formatNumber(row.alpha, 4)),
    },
    ...props.measures.flatMap(({ label }, index) =>
      (['low', 'high'] as const).map((end) => ({
        key: `${end}-${index}`,
        title: several ? `${label}, ${end}` : end === 'low' ? 'Low' : 'High',
        value: ({ cuts }: Row) => cuts[index]?.[end],
      })),
    ),
    ...(rows.value.some((row) => boundedIn(row) >= 0) ? [bounds] : []),
  ]
})

const nominalColumns: ResultColumn<(typeof props.measures)[number]>[] = [
  { key: 'measure', title: 'Measure', value: ({ label }) => label },
  { key: 'nominal', title: 'Value', value: ({ measure }) => measure.nominal },
]

function explain(row: Row): void {
  const index = boundedIn(row)
  const title = `${props.measures[index].label} at ${levelText(row)}`
  void openDialog(BoundDialog, { title, cut: row.cuts[index], parameters: props.parameters ?? [] })
}
</script>

<template>
  <ResultTable v-if="rows.length > 0" :label="label" :rows="rows" :columns="columns">
    <template v-if="$slots.toolbar" #toolbar><slot name="toolbar" /></template>
    <template #cell-bounds="{ row }">
      <button
        v-if="statusOf(row)"
        type="button"
        class="link"
        :class="{ searched: statusOf(row) !== 'proved' }"
        title="Show how the ends were found, and the inputs that reach them"
        @click="explain(row)"
      >
        {{ statusOf(row) }}
      </button>
    </template>
  </ResultTable>
  <ResultTable v-else :label="label" :rows="measures" :columns="nominalColumns">
    <template v-if="$slots.toolbar" #toolbar><slot name="toolbar" /></template>
  </ResultTable>
</template>

<style scoped>
.searched {
  color: var(--warning);
}
</style>
