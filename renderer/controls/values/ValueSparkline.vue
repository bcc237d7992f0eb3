<script setup lang="ts">
import { hasTwoLayers, hasWidth, supportOf, type Layer, type Layers } from '@engine'
import { computed } from 'vue'

const props = defineProps<{ layers: Layers }>()
const [WIDTH, HEIGHT] = [28, 14]

const outlines = computed(() => {
  const { layers } = props
  if (!hasWidth(layers)) return []
  const { low, high } = supportOf(layers)
  const outline = ({ corners, height }: Layer): string =>
    corners
      .map((corner, index) => {
        const grade = index === 1 || index === 2 ? height[1] : 0
        return `${1 + ((WIDTH - 2) * (corner - low)) / (high - low)},${HEIGHT - 1 - (HEIGHT - 2) * grade}`
      })
      .join(' ')
  return (hasTwoLayers(layers) ? [layers.outer, layers.inner] : [layers.inner]).map(outline)
})
</script>

<template>
  <svg v-if="outlines.length > 0" class="sparkline" :width="WIDTH" :height="HEIGHT" aria-hidden="true">
    <polygon v-for="(points, index) in outlines" :key="index" :points="points" />
  </svg>
</template>

<style>
.sparkline {
  flex: none;
  fill: var(--series-1);
  fill-opacity: 0.2;
  stroke: var(--series-1);
  stroke-linejoin: round;
}
</style>
