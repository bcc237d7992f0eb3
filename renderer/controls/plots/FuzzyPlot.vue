<script setup lang="ts">
import { chartToSvg, curveLabel, wholeBand, type Curve, type Layers, type Measure } from '@engine'
import type { LinearScaleOptions, Scale } from 'chart.js'
import { computed, ref } from 'vue'
import { showNumber } from '@/store/project'
import ChartFrame from './ChartFrame.vue'
import { numberAxis, seriesColour, token, type Line, type Point } from './chartStyle'
import { layersAsMeasure } from './layersAsMeasure'
import type { AnyChart } from './picture'

/** The first series is shaded; an `outline` is only drawn round, for comparison. */
export type FuzzySeries = { label: string; outline?: boolean } & ({ measure: Measure } | { layers: Layers })

const props = defineProps<{
  label: string
  series: readonly FuzzySeries[]
  twoShapes?: boolean
  xLabel?: string
  /** Upright lines, such as a target. */
  marks?: readonly { label: string; x: number }[]
}>()
/** A band whose ends differ by more than this factor is drawn on a log axis. */
const WIDE = 100
const LEAST_HEIGHT_FOR_TITLE = 145
const logChosen = ref<boolean>()

const measures = computed(() =>
  props.series.map((one) => ('measure' in one ? one.measure : layersAsMeasure(one.layers))),
)
const ends = computed(() =>
  measures.value.flatMap((measure) => Object.values(wholeBand(measure) ?? [measure.nominal]) as number[]),
)
const canBeLog = computed(() => Math.min(...ends.value) > 0)
const logX = computed(
  () => canBeLog.value && (logChosen.value ?? Math.max(...ends.value) > WIDE * Math.min(...ends.value)),
)

function outlineOf({ cuts }: Curve): Point[] {
  const rising = cuts.map(({ low, alpha }) => ({ x: low, y: alpha }))
  const falling = cuts.map(({ high, alpha }) => ({ x: high, y: alpha })).reverse()
  return [...rising, ...falling].filter(({ x }) => Number.isFinite(x))
}

function linesOf({ curves, nominal }: Measure, index: number): Line[] {
  const { label, outline } = props.series[index]
  const alone = props.series.length === 1
  const borderColor = seriesColour(index)
  if (curves.length === 0) {
    const data = Number.isFinite(nominal) ? [0, 1].map((y) => ({ x: nominal, y })) : []
    return [{ label: alone ? '' : label, data, borderColor, backgroundColor: borderColor, pointRadius: [0, 3] }]
  }
  return curves.map((curve, at): Line => {
    const isOuter = curve.name.startsWith('outer')
    const inverted = isOuter && props.twoShapes && alone
    const layerName = curveLabel({ name: isOuter ? 'outer' : 'inner' }, props.twoShapes)
    const namesLayer = curves.length > 1 && !curve.name.endsWith('min')
    const colour = inverted ? 1 : index
    return {
      label: alone ? (namesLayer ? layerName : '') : at === 0 ? label : '',
      data: outlineOf(curve).map(({ x, y }) => ({ x, y: inverted ? 1 - (y ?? 0) : y })),
      borderColor: seriesColour(colour, curve.name.endsWith('min') ? 0.55 : 1),
      borderWidth: isOuter && !inverted ? 1 : 1.6,
      borderDash: outline ? [4, 3] : [],
      backgroundColor: seriesColour(colour, outline ? 0 : (isOuter ? 0.1 : 0.24) / (curves.length > 2 ? 1.5 : 1)),
      fill: outline ? false : 'shape',
    }
  })
}

function dropTitleIfLow(axis: Scale): void {
  ;(axis as Scale<LinearScaleOptions>).options.title.display = axis.chart.height >= LEAST_HEIGHT_FOR_TITLE
}

function configure(): AnyChart {
  const marks = (props.marks ?? []).map(({ label, x }): Line => ({
    label,
    data: [0, 1].map((y) => ({ x, y })),
    borderColor: token('text'),
    backgroundColor: 'transparent',
    borderWidth: 1,
    borderDash: [2, 3],
  }))
  const datasets = [...measures.value.flatMap(linesOf), ...marks]
  return {
    type: 'line',
    data: { datasets },
    options: {
      parsing: false,
      layout: { padding: { top: 4, right: 4 } },
      interaction: { mode: 'nearest', intersect: false },
      scales: {
        x: { ...numberAxis(props.xLabel, logX.value, 6), beginAtZero: false },
        y: {
          ...numberAxis(props.twoShapes ? 'Grade' : 'Plausibility α', false, 3),
          min: 0,
          max: 1,
          beforeUpdate: dropTitleIfLow,
        },
      },
      elements: { line: { fill: false } },
      clip: false,
      plugins: {
        legend: { display: datasets.some(({ label }) => label) },
        tooltip: {
          filter: (_item, index) => index === 0,
          callbacks: {
            title: () => '',
            label: ({ parsed: { x, y } }) => `${showNumber(x ?? NaN)} at grade ${showNumber(y ?? NaN)}`,
          },
        },
      },
    },
  }
}

function svg(): string {
  const { label: title, xLabel = '', twoShapes, marks = [] } = props
  const series = props.series.map(({ label }, index) => ({ label, measure: measures.value[index] }))
  return chartToSvg({ kind: 'fuzzy', title, xLabel, series, twoShapes, logX: logX.value, marks: [...marks] })
}
</script>

<template>
  <ChartFrame
    :label="label"
    :configure="configure"
    :svg="svg"
    :note="ends.includes(Infinity) ? 'Infinite values are not drawn.' : undefined"
    :menu="[
      { label: 'Logarithmic axis', enabled: () => canBeLog, checked: () => logX, run: () => (logChosen = !logX) },
    ]"
  />
</template>
