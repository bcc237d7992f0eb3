<script setup lang="ts">
import type { Figure, Problem } from '@engine'
import { computed } from 'vue'

const props = defineProps<{
  figure: Figure
  value?: string
  heat?: number
  lit?: boolean
  faded?: boolean
  selected?: boolean
  /** Something is being dragged over it. */
  targeted?: boolean
  problem?: Problem
}>()

const spoken = computed(() =>
  [props.figure.description, props.value, props.problem?.message].filter(Boolean).join('; '),
)
const pickable = computed(() => props.figure.kind !== 'wire')
/** A transition's corner lies under the state that it leaves, so its mark stands above its rate. */
const markAt = computed(() => {
  const { kind, width, item, labels } = props.figure
  const rate = item?.kind === 'transition' ? labels.at(0) : undefined
  return rate ? `${rate.x} ${rate.y - rate.size - 8}` : `${kind === 'node' ? width - 2 : 0} 0`
})
</script>

<template>
  <g
    class="figure"
    :class="[figure.kind, problem?.severity, { lit, faded, selected, targeted, heated: heat !== undefined }]"
    :style="heat === undefined ? undefined : { '--heat': `${Math.round(62 * heat)}%` }"
    :transform="`translate(${figure.x} ${figure.y})`"
    :data-figure="pickable ? figure.key : undefined"
    :data-item="figure.item?.id"
    :role="pickable ? 'button' : undefined"
    :aria-pressed="pickable ? selected : undefined"
    :aria-hidden="pickable ? undefined : true"
  >
    <title v-if="pickable">{{ spoken }}</title>
    <rect
      v-if="figure.kind === 'node'"
      class="area"
      x="-3"
      y="-3"
      :width="figure.width + 6"
      :height="figure.height + 6"
      rx="5"
    />
    <path v-if="figure.kind === 'outline'" class="reach" :d="figure.shapes[0]?.path" />
    <path
      v-for="(shape, index) in figure.shapes"
      :key="index"
      class="shape"
      :class="[shape.fill, shape.stroke]"
      :d="shape.path"
    />
    <text
      v-for="(label, index) in figure.labels"
      :key="index"
      :class="label.style"
      :x="label.x"
      :y="label.y"
      :font-size="label.size"
      :text-anchor="label.anchor"
      >{{ label.text }}</text
    >
    <text
      v-if="value && figure.valueAt"
      class="value"
      :x="figure.valueAt.x"
      :y="figure.valueAt.y"
      :font-size="figure.valueAt.size"
      :text-anchor="figure.valueAt.anchor"
      >{{ value }}</text
    >
    <circle v-if="figure.port" class="port" data-port :cx="figure.port.x" :cy="figure.port.y" r="5" />
    <g v-if="problem" class="mark" :transform="`translate(${markAt})`">
      <circle r="6.5" />
      <text y="3.7" font-size="10">!</text>
    </g>
  </g>
</template>

<style>
.figure {
  --figure-line: var(--line);
  --figure-paper: var(--surface-raised);
  pointer-events: none;
}
.figure .shape {
  fill: none;
  stroke: var(--figure-line);
  stroke-width: var(--figure-weight, 1.15);
  stroke-linejoin: round;
}
.figure .paper {
  fill: var(--figure-paper);
}
.figure .tint {
  fill: var(--accent-soft);
}
.figure .ink {
  fill: var(--figure-line);
}
.figure .dashed {
  stroke-dasharray: 4 3;
}
.figure .faint {
  stroke-dasharray: 2 3;
  stroke-opacity: 0.65;
}
.figure .heavy {
  stroke-width: 2.2;
}
.figure text {
  fill: var(--text);
}
.figure text.muted {
  fill: var(--text-muted);
}
.figure text:is(.bold, .value) {
  font-weight: 600;
}
.figure text.value {
  fill: var(--accent);
}
.figure:is(.heated, .lit) text:is(.muted, .value) {
  fill: var(--text);
}
.figure .area {
  fill: transparent;
  pointer-events: all;
  cursor: pointer;
}
.figure .reach {
  fill: none;
  stroke: transparent;
  stroke-width: 11;
  pointer-events: stroke;
  cursor: pointer;
}
.figure.outline text {
  pointer-events: all;
  cursor: pointer;
}
.figure:hover .area {
  fill: var(--hover);
}
.figure:hover .reach {
  stroke: var(--hover);
}
.figure.heated {
  --figure-paper: color-mix(in srgb, var(--highlight) var(--heat), var(--surface-raised));
}
.figure.error {
  --figure-line: var(--error);
}
.figure:is(.selected, .targeted) {
  --figure-line: var(--accent);
  --figure-weight: 1.7;
}
/* Translucent, because a neighbour's number may reach under it. */
.figure:is(.selected, .targeted) .area {
  fill: color-mix(in srgb, var(--accent) 14%, transparent);
}
.figure:is(.selected, .targeted) .faint {
  stroke-dasharray: none;
  stroke-opacity: 1;
}
.figure.targeted .area {
  stroke: var(--accent);
  stroke-dasharray: 4 3;
}
.figure.lit {
  --figure-line: var(--highlight);
  --figure-paper: var(--highlight-soft);
  --figure-weight: 2.2;
}
.figure.faded {
  opacity: 0.4;
}
.figure .port {
  fill: var(--accent);
  opacity: 0;
  pointer-events: all;
  cursor: crosshair;
}
.figure:is(:hover, .selected) .port {
  opacity: 1;
}
.figure .mark circle {
  fill: var(--error);
}
.figure.warning .mark circle {
  fill: var(--warning);
}
.figure .mark text {
  fill: var(--surface);
  font-weight: 700;
}
</style>
