<script setup lang="ts">
import { chartToSvg, type Interval } from '@engine'
import { computed } from 'vue'
import { showNumber } from '@/store/project'
import ChartFrame from './ChartFrame.vue'
import { numberAxis, seriesColour, token, type Line, type Point } from './chartStyle'
import type { AnyChart } from './picture'

export interface LineSeries {
  label: string
  x: readonly number[]
  y: readonly number[]
  /** One range for each x. The widest band first. */
  bands?: readonly { label: string; ranges: readonly Interval[] }[]
}

const props = defineProps<{
  label: string
  xLabel: string
  yLabel: string
  series: readonly LineSeries[]
  logX?: boolean
  logY?: boolean
  /** Level lines, such as a target. */
  marks?: readonly { label: string; y: number }[]
}>()

const fits = (value: number, logarithmic?: boolean): boolean => Number.isFinite(value) && (!logarithmic || value > 0)
/** NaN is a gap in the line, where there is no value to leave out. */
const isLeftOut = (value: number, logarithmic?: boolean): boolean => !Number.isNaN(value) && !fits(value, logarithmic)
const leavesOut = computed(() =>
  props.series.some(({ x, y }) => x.some((at, index) => isLeftOut(at, props.logX) || isLeftOut(y[index], props.logY))),
)

function points(xs: readonly number[], ys: readonly number[]): Point[] {
  return xs.flatMap((x, index) =>
    fits(x, props.logX) ? [{ x, y: fits(ys[index], props.logY) ? ys[index] : null }] : [],
  )
}

function linesOf({ label, x, y, bands = [] }: LineSeries, index: number): Line[] {
  const colour = seriesColour(index)
  const edge = { borderWidth: 0, pointHoverRadius: 0, order: 1 }
  return [
    { label, data: points(x, y), borderColor: colour, backgroundColor: colour, pointRadius: x.length === 1 ? 3 : 0 },
    ...bands.flatMap(({ label: name, ranges }, depth): Line[] => [
      {
        ...edge,
        label: '',
        data: points(
          x,
          ranges.map(({ low }) => low),
        ),
      },
      {
        ...edge,
        label: props.series.length === 1 ? name : '',
        data: points(
          x,
          ranges.map(({ high }) => high),
        ),
        backgroundColor: seriesColour(index, 0.14 + 0.06 * depth),
        fill: '-1',
      },
    ]),
  ]
}

/** The series at one x, each with its bands. */
function readOut(at: number): string[] {
  return props.series.flatMap(({ label, x, y, bands = [] }) => {
    const index = x.indexOf(at)
    if (index < 0) return []
    const ranges = bands.map(
      ({ label: name, ranges }) => `   ${name}: ${showNumber(ranges[index].low)} to ${showNumber(ranges[index].high)}`,
    )
    return [`${label}: ${showNumber(y[index])}`, ...ranges]
  })
}

function configure(): AnyChart {
  const xs = props.series.flatMap(({ x }) => x.filter((at) => fits(at, props.logX))).sort((a, b) => a - b)
  const marks = (props.marks ?? []).map(({ label, y }, index): Line => ({
    label,
    data: points([xs[0], xs[xs.length - 1]], [y, y]),
    borderColor: token('line'),
    backgroundColor: 'transparent',
    borderWidth: 1,
    borderDash: [2 + 3 * index, 3],
    pointHoverRadius: 0,
  }))
  return {
    type: 'line',
    data: { datasets: [...props.series.flatMap(linesOf), ...marks] },
    options: {
      layout: { padding: { right: 8 } },
      interaction: { mode: 'nearest', axis: 'x', intersect: false },
      scales: {
        x: { ...numberAxis(props.xLabel, props.logX, 10), min: xs[0], max: xs.at(-1) },
        y: numberAxis(props.yLabel, props.logY, 6),
      },
      plugins: {
        tooltip: {
          filter: (_item, index) => index === 0,
          callbacks: {
            title: ([item]) => item && `${props.xLabel}: ${showNumber(item.parsed.x ?? NaN)}`,
            label: ({ parsed }) => readOut(parsed.x ?? NaN),
          },
        },
      },
    },
  }
}

function svg(): string {
  const { label: title, xLabel, yLabel, logX, logY, marks = [] } = props
  const series = props.series.map(({ label, x, y, bands = [] }) => ({
    label,
    x: [...x],
    y: [...y],
    bands: bands.map((band) => ({ ...band, ranges: [...band.ranges] })),
  }))
  return chartToSvg({ kind: 'line', title, xLabel, yLabel, series, logX, logY, marks: [...marks] })
}
</script>

<template>
  <ChartFrame
    :label="label"
    :configure="configure"
    :svg="svg"
    :note="
      leavesOut
        ? logX || logY
          ? 'A log axis leaves out zero and infinity.'
          : 'Infinite values are not drawn.'
        : undefined
    "
  />
</template>
