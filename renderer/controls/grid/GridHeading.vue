<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue'

const props = defineProps<{ title: string; hint?: string; width: number; sorted?: 'ascending' | 'descending' }>()
const emit = defineEmits<{ sort: []; resize: [width?: number] }>()
const LEAST_WIDTH = 48
let dragOrigin: number | undefined

function begin(event: PointerEvent): void {
  if (event.target instanceof Element) event.target.setPointerCapture(event.pointerId)
  dragOrigin = event.clientX - props.width
}
</script>

<template>
  <div class="cell heading" role="columnheader" :aria-sort="sorted" :title="hint" @click="emit('sort')">
    <span class="truncate">{{ title }}</span>
    <component :is="sorted === 'ascending' ? ArrowUp : ArrowDown" v-if="sorted" />
    <span
      class="grip"
      @click.stop
      @dblclick="emit('resize')"
      @pointerdown.stop.prevent="begin"
      @pointermove="dragOrigin !== undefined && emit('resize', Math.max(LEAST_WIDTH, $event.clientX - dragOrigin))"
      @lostpointercapture="dragOrigin = undefined"
    />
  </div>
</template>
