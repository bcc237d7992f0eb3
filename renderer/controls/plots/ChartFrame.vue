<script setup lang="ts">
import { Ellipsis } from '@lucide/vue'
import { Chart, type ChartConfiguration } from 'chart.js'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { host } from '@/host'
import type { MenuEntry } from '@/shell/types'
import { afterPaint } from '@/store/afterPaint'
import { showMenu } from '@/store/menus'
import { notify } from '@/store/notices'
import { usePreferences } from '@/store/preferences'
import AppButton from '../AppButton.vue'
import { exportPicture } from '../exportPicture'
import { applyTheme } from './chartStyle'
import { pictureOf, type AnyChart } from './picture'

/** `configure` is called afresh for each drawing: Chart.js writes into what it is given, so that must not be shared. */
const props = defineProps<{
  label: string
  configure: () => AnyChart
  svg: () => string
  /** Says what the chart leaves out. */
  note?: string
  menu?: MenuEntry[]
}>()
const preferences = usePreferences()
const canvas = useTemplateRef<HTMLCanvasElement>('canvas')
let chart: Chart | undefined
let cancelDrawing: (() => void) | undefined

function themed(): AnyChart {
  applyTheme()
  return props.configure()
}

function draw(configuration: AnyChart): void {
  const { data, options = {} } = configuration
  if (chart) Object.assign(chart, { data, options }).update()
  else if (canvas.value) chart = new Chart(canvas.value, configuration as ChartConfiguration)
}

/** Drawing waits until the edit or the move that caused it is on screen, and a run of them is drawn once. */
function drawSoon(configuration: AnyChart): void {
  cancelDrawing?.()
  cancelDrawing = afterPaint(() => draw(configuration))
}

onMounted(() => {
  watch([themed, () => preferences.isDark], ([configuration]) => drawSoon(configuration), { immediate: true })
  void document.fonts.ready.then(() => chart?.update())
})
onBeforeUnmount(() => {
  cancelDrawing?.()
  chart?.destroy()
  chart = undefined
})

async function save(extension: string, content: string | Uint8Array): Promise<void> {
  await exportPicture('Save chart', props.label, extension, content)
}

async function copy(): Promise<void> {
  await host.clipboard.writeImage(await pictureOf(props.configure))
  notify('The chart is on the clipboard.', 'success')
}

function offerActions(event: Event): void {
  showMenu(event, [
    ...(props.menu ? [...props.menu, '-'] : []),
    { label: 'Copy picture', run: copy },
    { label: 'Save as PNG…', run: async () => save('png', await pictureOf(props.configure)) },
    { label: 'Save as SVG…', run: () => save('svg', props.svg()) },
  ])
}
</script>

<template>
  <div class="chart-frame" @contextmenu.stop="offerActions">
    <div class="drawing grow">
      <div><canvas ref="canvas" role="img" :aria-label="label" /></div>
    </div>
    <p v-if="note" class="small muted">{{ note }}</p>
    <AppButton class="more" label="Copy or save the chart" :icon="Ellipsis" icon-only @click="offerActions" />
  </div>
</template>

<style>
.chart-frame {
  position: relative;
  display: flex;
  flex: 1 1 auto;
  flex-direction: column;
  min-width: 0;
}
:where(.chart-frame) {
  height: 100%;
  min-height: 110px;
}
.chart-frame .drawing {
  position: relative;
}
.chart-frame .drawing > div {
  position: absolute;
  inset: 0;
}
.chart-frame .button.more {
  --control-height: 24px;
  position: absolute;
  top: 0;
  right: 0;
  color: var(--text-muted);
}
</style>
