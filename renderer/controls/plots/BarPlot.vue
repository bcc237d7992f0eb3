<script setup lang="ts">
import { chartToSvg } from '@engine'
import { showNumber } from '@/store/project'
import ChartFrame from './ChartFrame.vue'
import { numberAxis, seriesColour, token } from './chartStyle'
import type { AnyChart } from './picture'

const props = defineProps<{ label: string; bars: readonly { label: string; value: number }[]; xLabel: string }>()
const emit = defineEmits<{ select: [index: number] }>()
const LONGEST_LABEL = 26

function configure(): AnyChart {
  const { bars } = props
  // An infinite bar is pale, and a little longer than any other.
  const longest = 1.1 * Math.max(0, ...bars.map(({ value }) => value).filter(Number.isFinite)) || 1
  const shorten = (text: string): string =>
    text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text
  return {
    type: 'bar',
    data: {
      labels: bars.map(({ label }) => label),
      datasets: [
        {
          data: bars.map(({ value }) => (value === Infinity ? longest : Number.isFinite(value) ? value : null)),
          backgroundColor: bars.map(({ value }) => seriesColour(value < 0 ? 1 : 0, value === Infinity ? 0.35 : 0.8)),
          borderRadius: 2,
          maxBarThickness: 16,
        },
      ],
    },
    options: {
      indexAxis: 'y',
      layout: { padding: { right: 24, top: 2 } },
      interaction: { mode: 'nearest', axis: 'y', intersect: false },
      onClick: (_event, [bar]) => bar && emit('select', bar.index),
      scales: {
        x: numberAxis(props.xLabel),
        y: {
          grid: { display: false },
          border: { color: token('border-strong') },
          ticks: {
            color: token('text'),
            autoSkip: false,
            callback: (_value, index) => shorten(bars[index].label) + (bars[index].value === Infinity ? ' (∞)' : ''),
          },
        },
      },
      plugins: {
        legend: { display: false },
        tooltip: { callbacks: { label: ({ dataIndex }) => showNumber(bars[dataIndex].value) } },
      },
    },
  }
}

const svg = (): string => chartToSvg({ kind: 'bar', title: props.label, xLabel: props.xLabel, bars: [...props.bars] })
</script>

<template>
  <ChartFrame :label="label" :configure="configure" :svg="svg" />
</template>
