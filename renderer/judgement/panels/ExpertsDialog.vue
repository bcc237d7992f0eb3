<script setup lang="ts">
import { addExpert, deleteExpert, formatShare, nameOrId, nextExpertName, opinionCount, type Expert } from '@engine'
import { Plus, Trash2 } from '@lucide/vue'
import { computed, nextTick, useTemplateRef } from 'vue'
import { AppButton, AppDialog, NumberField, TextField } from '@/controls'
import { confirmAction, useProjectStore, useResultsStore } from '@/store'

const emit = defineEmits<{ close: [] }>()
const [store, results] = [useProjectStore(), useResultsStore()]
const table = useTemplateRef('table')
const experts = computed(() => store.project.experts ?? [])
const totalWeight = computed(() => experts.value.reduce((sum, { weight = 1 }) => sum + weight, 0))

function change(index: number, fields: Partial<Expert>): void {
  store.edit('Change expert', (draft) => Object.assign(draft.experts?.[index] ?? {}, fields))
}

async function add(): Promise<void> {
  store.edit('Add expert', (draft) => addExpert(draft, nextExpertName(draft)))
  await nextTick()
  const name = table.value?.querySelector<HTMLInputElement>('tbody tr:last-child input')
  name?.focus()
  name?.select()
}

async function remove({ id, name }: Expert): Promise<void> {
  const count = opinionCount(store.project, id)
  const question = {
    title: `Remove ${nameOrId({ id, name })}?`,
    message: `Their ${count === 1 ? 'opinion goes' : `${count} opinions go`} too.`,
    action: 'Remove',
    danger: true,
  }
  if (count === 0 || (await confirmAction(question))) store.edit('Remove expert', (draft) => deleteExpert(draft, id))
}
</script>

<template>
  <AppDialog title="Experts" :width="480" @close="emit('close')">
    <p class="muted">A weight says how much an expert’s opinions count beside the others’. Only the ratios matter.</p>
    <table v-if="experts.length > 0" ref="table" class="table fields">
      <thead>
        <tr>
          <th>Name or role</th>
          <th class="weight">Weight</th>
          <th class="number">Share</th>
          <th><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(expert, index) in experts" :key="expert.id">
          <td>
            <TextField
              bare
              :label="`Name of expert ${index + 1}`"
              :model-value="nameOrId(expert)"
              @update:model-value="change(index, { name: $event.trim() || expert.id })"
            />
          </td>
          <td>
            <NumberField
              bare
              :label="`Weight of expert ${index + 1}`"
              :model-value="expert.weight ?? 1"
              :min="0"
              :problem="results.problemsOf({ kind: 'expert', id: expert.id })[0]"
              @update:model-value="change(index, { weight: $event ?? 1 })"
            />
          </td>
          <td class="number">{{ totalWeight > 0 ? formatShare((expert.weight ?? 1) / totalWeight) : '–' }}</td>
          <td>
            <AppButton :label="`Remove ${nameOrId(expert)}`" :icon="Trash2" icon-only @click="remove(expert)" />
          </td>
        </tr>
      </tbody>
    </table>
    <template #footer>
      <AppButton label="Add expert" :icon="Plus" @click="add" />
      <span class="spacer" />
      <AppButton label="Done" tone="primary" @click="emit('close')" />
    </template>
  </AppDialog>
</template>

<style src="../fields.css"></style>
<style scoped>
.weight {
  width: 90px;
}
</style>
