<script setup lang="ts">
import { useWindowSize } from '@vueuse/core'
import { computed } from 'vue'
import AnswerPane from '@/answer/AnswerPane.vue'
import { SplitHandle } from '@/controls'
import { usePreferences, useViewStore } from '@/store'
import AppHeader from './AppHeader.vue'
import BottomPanels from './BottomPanels.vue'
import InspectorPane from './InspectorPane.vue'
import ProjectNavigator from './ProjectNavigator.vue'
import { tabKind } from './registry'
import TabArea from './TabArea.vue'

const view = useViewStore()
const preferences = usePreferences()
const { sizes } = preferences
const { width, height } = useWindowSize()
const fills = computed(() => view.activeTab && tabKind(view.activeTab.kind)?.fills)
const most = computed(() => ({
  navigator: width.value * 0.3,
  side: width.value * 0.45,
  panels: height.value - 200,
  answer: height.value - 160,
}))
const pixels = (pane: keyof typeof sizes): string => `${Math.min(sizes[pane], most.value[pane])}px`
</script>

<template>
  <div class="fill">
    <AppHeader />
    <div class="columns grow">
      <nav v-if="preferences.navigatorShown" class="pane" aria-label="Project" data-region>
        <ProjectNavigator :style="{ width: pixels('navigator') }" />
        <SplitHandle v-model="sizes.navigator" label="Navigator width" side="left" :min="140" :max="most.navigator" />
      </nav>
      <main class="fill grow">
        <TabArea class="grow" />
        <template v-if="!fills">
          <SplitHandle
            v-if="view.panelsShown"
            v-model="sizes.panels"
            label="Results height"
            side="below"
            :min="110"
            :max="most.panels"
          />
          <BottomPanels :style="{ height: view.panelsShown ? pixels('panels') : 'auto' }" />
        </template>
      </main>
      <aside v-if="preferences.sideShown && fills !== 'window'" class="pane" aria-label="Inspector and answer">
        <SplitHandle v-model="sizes.side" label="Inspector width" side="right" :min="270" :max="most.side" />
        <div class="fill" :style="{ width: pixels('side') }">
          <InspectorPane class="grow" />
          <SplitHandle v-model="sizes.answer" label="Answer height" side="below" :min="110" :max="most.answer" />
          <AnswerPane :style="{ height: pixels('answer') }" />
        </div>
      </aside>
    </div>
  </div>
</template>

<style scoped>
.columns,
.pane {
  display: flex;
}
.pane {
  flex: none;
  background: var(--surface-panel);
}
</style>
