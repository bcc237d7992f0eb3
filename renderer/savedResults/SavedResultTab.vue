<script setup lang="ts">
import { nameOrId } from '@engine'
import { TriangleAlert } from '@lucide/vue'
import { computed, onErrorCaptured, shallowRef, watch } from 'vue'
import { AppButton, EmptyState } from '@/controls'
import { dateAndTime } from '@/projects'
import { runCommand, useProjectStore } from '@/store'
import { actionsOf, findSaved } from './actions'
import SavedResultView from './SavedResultView.vue'

const props = defineProps<{ id: string }>()
const store = useProjectStore()
const saved = computed(() => findSaved(store.project, props.id))

// A file's reader does not look inside a result, so one that was edited by hand may not have the form that the view needs.
const unreadable = shallowRef(false)
watch(saved, () => (unreadable.value = false))
onErrorCaptured(() => {
  unreadable.value = true
  return false
})
</script>

<template>
  <div v-if="saved" class="fill">
    <div class="toolbar">
      <h2 class="truncate">{{ nameOrId(saved) }}</h2>
      <span class="muted truncate spacer">Saved {{ dateAndTime(saved.savedAt) }} by Frel {{ saved.frelVersion }}</span>
      <AppButton
        v-for="action in actionsOf(saved)"
        :key="action.label"
        :label="action.label"
        :icon="action.icon"
        tone="quiet"
        @click="runCommand(action)"
      />
    </div>
    <EmptyState
      v-if="unreadable"
      :icon="TriangleAlert"
      title="This result cannot be shown"
      text="Its numbers are damaged in the file. Restore its inputs to work it out again."
    />
    <SavedResultView v-else :key="saved.id" :saved="saved" class="grow" />
  </div>
</template>

<style scoped>
.toolbar {
  flex-wrap: nowrap;
  padding-left: 14px;
}
h2 {
  margin-right: 6px;
  font-size: var(--text-normal);
}
</style>
