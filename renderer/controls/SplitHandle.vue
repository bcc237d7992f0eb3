<script setup lang="ts">
/** Sets the size in pixels of the pane on its `side`, by pointer or arrow keys. */
const props = defineProps<{ label: string; side: 'left' | 'right' | 'below'; min: number; max: number }>()
const size = defineModel<number>({ required: true })
const KEY_STEPS: Record<string, number> = { ArrowLeft: -16, ArrowUp: -16, ArrowRight: 16, ArrowDown: 16 }
let drag: { from: number; size: number } | undefined

const position = (event: PointerEvent): number => (props.side === 'below' ? event.clientY : event.clientX)

function resize(from: number, moved: number): void {
  size.value = Math.round(Math.max(props.min, Math.min(props.max, from + (props.side === 'left' ? moved : -moved))))
}

function begin(event: PointerEvent): void {
  if (event.target instanceof Element) event.target.setPointerCapture(event.pointerId)
  drag = { from: position(event), size: Math.min(size.value, props.max) }
}
</script>

<template>
  <div
    class="split-handle"
    :class="side === 'below' ? 'level' : 'upright'"
    role="separator"
    tabindex="0"
    :aria-label="label"
    :aria-orientation="side === 'below' ? 'horizontal' : 'vertical'"
    :aria-valuenow="size"
    :aria-valuemin="min"
    :aria-valuemax="max"
    @pointerdown.prevent="begin"
    @pointermove="drag && resize(drag.size, position($event) - drag.from)"
    @lostpointercapture="drag = undefined"
    @keydown="$event.key in KEY_STEPS && resize(size, KEY_STEPS[$event.key])"
  />
</template>

<style scoped>
.split-handle {
  position: relative;
  z-index: 10;
  flex: 0 0 1px;
  outline: none;
  background: var(--border);
  touch-action: none;
}
.split-handle::after {
  content: '';
  position: absolute;
}
.upright::after {
  inset: 0 -3px;
  cursor: col-resize;
}
.level::after {
  inset: -3px 0;
  cursor: row-resize;
}
.split-handle:is(:hover, :active, :focus-visible) {
  background: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
</style>
