<script setup lang="ts">
import { computed } from 'vue'
import AnswerPane from '@/answer/AnswerPane.vue'
import { SplitPane } from '@/controls'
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
const fills = computed(() => view.activeTab && tabKind(view.activeTab.kind)?.fills)
</script>

<template>
  <div class="fill">
    <AppHeader />
    <main class="grow">
      <SplitPane
        v-model="sizes.navigator"
        label="Navigator width"
        side="left"
        :min="140"
        :closed="!preferences.navigatorShown"
      >
        <template #pane>
          <nav class="pane fill" aria-label="Project" data-region><ProjectNavigator /></nav>
        </template>
        <SplitPane
          v-model="sizes.side"
          label="Inspector width"
          side="right"
          :min="270"
          :closed="!preferences.sideShown || fills === 'window'"
        >
          <div class="fill">
            <SplitPane
              v-model="sizes.panels"
              class="grow"
              label="Results height"
              side="below"
              :min="110"
              :closed="!!fills || !view.panelsShown"
            >
              <TabArea />
              <template #pane><BottomPanels /></template>
            </SplitPane>
            <BottomPanels v-if="!fills && !view.panelsShown" />
          </div>
          <template #pane>
            <SplitPane v-model="sizes.answerShare" label="Answer height" side="below" share :min="15">
              <InspectorPane class="pane" />
              <template #pane><AnswerPane /></template>
            </SplitPane>
          </template>
        </SplitPane>
      </SplitPane>
    </main>
  </div>
</template>

<style scoped>
.pane {
  background: var(--surface-panel);
}
</style>
