<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue'
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue'
import { AppButton } from '@/controls'
import { moveFocus } from '@/shell/rovingFocus'
import './manual.css'
import { pageHtml, PAGES, pagesWith, resolveLink } from './pages'
import { trail, turnTo } from './place'

const article = useTemplateRef<HTMLElement>('article')
const query = ref('')
const place = computed(() => trail.value[trail.value.length - 1])
const page = computed(() => PAGES.find(({ path }) => path === place.value.path) ?? PAGES[0])
const html = computed(() => pageHtml(page.value))
const listed = computed(() => pagesWith(query.value))

function follow(event: MouseEvent): void {
  const href = event.target instanceof Element ? event.target.closest('a')?.getAttribute('href') : undefined
  if (!href) return
  event.preventDefault()
  turnTo(resolveLink(page.value, href))
  article.value?.focus({ preventScroll: true })
}

/** Goes to where the reader left off, or the link's heading, or the first passage with a word that was searched for. */
function scrollToPlace(): void {
  const { anchor, scrollTop } = place.value
  if (!article.value) return
  const [word] = query.value.toLowerCase().trim().split(/\s+/)
  const passages = [...article.value.querySelectorAll<HTMLElement>('[data-anchor], p, li, tr, pre')]
  const target = passages.find((passage) =>
    anchor ? passage.dataset.anchor === anchor : word && passage.textContent?.toLowerCase().includes(word),
  )
  if (target && scrollTop === undefined) target.scrollIntoView({ block: 'start' })
  else article.value.scrollTop = scrollTop ?? 0
}

onMounted(() => {
  scrollToPlace()
  watch(place, scrollToPlace, { flush: 'post' })
})
</script>

<template>
  <div class="help">
    <div class="contents fill">
      <div class="toolbar">
        <AppButton
          label="Back"
          :icon="ArrowLeft"
          icon-only
          :disabled="trail.length < 2"
          @click="trail = trail.slice(0, -1)"
        />
        <input
          v-model="query"
          class="input spacer"
          type="search"
          placeholder="Search"
          aria-label="Search the manual"
          @keydown.enter.prevent="listed[0] && turnTo({ path: listed[0].path })"
        />
      </div>
      <nav class="grow scroll" aria-label="Pages of the manual" @keydown="moveFocus($event, 'button', 'column')">
        <button
          v-for="{ path, title } in listed"
          :key="path"
          type="button"
          :aria-current="path === page.path || undefined"
          @click="turnTo({ path })"
        >
          {{ title }}
        </button>
        <p v-if="listed.length === 0" class="padded muted" role="status">No page has those words.</p>
      </nav>
    </div>
    <!-- eslint-disable vue/no-v-html -- The pages are part of the bundle: no text of a user's gets here. -->
    <article
      ref="article"
      class="manual grow scroll"
      tabindex="0"
      :aria-label="page.title"
      @click="follow"
      @scroll.passive="place.scrollTop = article?.scrollTop"
      v-html="html"
    />
  </div>
</template>

<style scoped>
.help {
  display: flex;
  height: 100%;
}
.contents {
  flex: 0 0 232px;
  border-right: 1px solid var(--border);
}
.toolbar {
  flex-wrap: nowrap;
}
nav {
  padding: 6px;
}
nav button {
  display: block;
  width: 100%;
  padding: 4px 8px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}
nav button:hover {
  background: var(--hover);
}
nav button[aria-current] {
  background: var(--accent-soft);
  font-weight: 500;
}
</style>
