<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui'
import { ref } from 'vue'

/** A `pane` of `size` (pixels, or with `share` per cent) at one side, which the user may drag, and the default slot in the rest. */
const { side } = defineProps<{
  label: string
  side: 'left' | 'right' | 'below'
  min: number
  share?: boolean
  closed?: boolean
}>()
const size = defineModel<number>({ required: true })
const LEAST_REST_PERCENT = 20
const KEY_STEP_PERCENT = 2
const parts = side === 'left' ? ['pane', 'handle', 'rest'] : ['rest', 'handle', 'pane']
/** The contents wait for their true size: a diagram fits itself to the size that it first finds. */
const laidOut = ref(false)
/** Only the user's own moves are kept, not what a small window forces. */
const held = ref(false)

function keep(resized: number): void {
  if (held.value) size.value = Math.round(resized)
}
</script>

<template>
  <SplitterGroup
    :direction="side === 'below' ? 'vertical' : 'horizontal'"
    :keyboard-resize-by="KEY_STEP_PERCENT"
    @layout="laidOut = true"
  >
    <template v-for="(part, order) in parts" :key="part">
      <SplitterPanel v-if="part === 'rest'" :order="order" :min-size="LEAST_REST_PERCENT">
        <slot v-if="laidOut" />
      </SplitterPanel>
      <SplitterResizeHandle
        v-else-if="part === 'handle' && !closed"
        class="split-handle"
        :aria-label="label"
        :hit-area-margins="{ fine: 2, coarse: 10 }"
        @dragging="held = $event"
        @keydown.capture="held = true"
        @keyup="held = false"
        @blur="held = false"
      />
      <SplitterPanel
        v-else-if="!closed"
        :order="order"
        :size-unit="share ? '%' : 'px'"
        :default-size="size"
        :min-size="min"
        @resize="keep"
      >
        <slot v-if="laidOut" name="pane" />
      </SplitterPanel>
    </template>
  </SplitterGroup>
</template>

<style>
.split-handle {
  position: relative;
  z-index: 10;
  flex: 0 0 1px;
  background: var(--border);
}
.split-handle:is([data-state='hover'], [data-state='drag'], :focus-visible) {
  outline: none;
  background: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
</style>
