<script setup lang="ts">
import { PAPERS } from '@engine'
import { useElementSize } from '@vueuse/core'
import { computed, onMounted, useTemplateRef, watch } from 'vue'

/** Shows the report in a shadow root, where its styles and the app's cannot meet and the app's shortcuts still work. */
const props = defineProps<{ html: string }>()
const PAGE_WIDTH = (PAPERS.Letter.width * 96) / 25.4 + 24
const scroller = useTemplateRef<HTMLElement>('scroller')
const pages = useTemplateRef<HTMLElement>('pages')
const { width } = useElementSize(scroller)
const zoom = computed(() => Math.min(1, Math.max(0.5, width.value / PAGE_WIDTH)))

function show(): void {
  const root = pages.value?.shadowRoot ?? pages.value?.attachShadow({ mode: 'open' })
  // A template's content is inert, and its policy is not applied while it is parsed.
  const parsed = document.createElement('template')
  parsed.innerHTML = props.html
  root?.replaceChildren(...parsed.content.querySelectorAll('style, .report'))
}

function followLink(event: MouseEvent): void {
  const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement)
  if (!link) return
  event.preventDefault()
  pages.value?.shadowRoot?.getElementById(link.hash.slice(1))?.scrollIntoView()
}

onMounted(show)
watch(() => props.html, show)
</script>

<template>
  <div ref="scroller" class="preview grow" role="region" aria-label="Report preview" tabindex="0" @click="followLink">
    <div ref="pages" :style="{ zoom }" />
  </div>
</template>

<style scoped>
.preview {
  overflow: auto scroll;
  background: var(--surface-sunken);
}
</style>
