<script setup lang="ts">
import { isError, type CommonCause } from '@engine'
import { Link2, Plus, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { AppButton, EmptyState, ResultTable, type ResultColumn } from '@/controls'
import { useProjectStore, useResultsStore } from '@/store'
import { addGroup, deleteGroup, useShownGroup } from './actions'
import GroupForm from './GroupForm.vue'
import { modelOf } from './models'

defineProps<{ id: string }>()
const [store, results] = [useProjectStore(), useResultsStore()]
const shown = useShownGroup()
const groups = computed(() => store.project.commonCauses ?? [])
const index = computed(() => Math.max(0, Math.min(shown.value, groups.value.length - 1)))

const columns: ResultColumn<CommonCause>[] = [
  { key: 'id', title: 'Group', value: ({ id }) => id },
  { key: 'name', title: 'Name', value: ({ name }) => name },
  { key: 'model', title: 'Model', value: (group) => modelOf(group)?.label ?? group.model },
  { key: 'members', title: 'Members', value: ({ members }) => members.join(', ') },
]
const isFaulty = ({ id }: CommonCause): boolean => results.problemsOf({ kind: 'commonCause', id }).some(isError)
</script>

<template>
  <EmptyState
    v-if="groups.length === 0"
    :icon="Link2"
    title="Do redundant components share a cause of failure?"
    text="The same make, the same fitter or the same dirty fluid can fail them together, which often outweighs all their separate failures. Group them, and every fault tree and block diagram takes it into account."
  >
    <AppButton label="Add a group" tone="primary" @click="addGroup" />
  </EmptyState>
  <div v-else class="fill">
    <ResultTable
      class="groups"
      label="Common-cause groups"
      :rows="groups"
      :columns="columns"
      :selected="groups[index]"
      @select="shown = groups.indexOf($event)"
    >
      <template #toolbar>
        <AppButton label="Add group" :icon="Plus" tone="quiet" @click="addGroup" />
        <AppButton label="Delete group" :icon="Trash2" tone="quiet" @click="deleteGroup(index)" />
      </template>
      <template #cell-id="{ row }">
        {{ row.id }} <span v-if="isFaulty(row)" class="badge error">has problems</span>
      </template>
    </ResultTable>
    <GroupForm :key="index" class="grow" :index="index" :group="groups[index]" />
  </div>
</template>

<style scoped>
.groups {
  flex: none;
  height: auto;
  max-height: 32%;
}
</style>
