<script setup lang="ts">
import {
  addRuleInput,
  deleteRuleInput,
  renameRuleInput,
  renameRuleSet,
  setRuleSet,
  type RuleBase,
  type RuleInput,
} from '@engine'
import { ListTree, Plus, Trash2 } from '@lucide/vue'
import { AppButton, EmptyState, TextField } from '@/controls'
import { confirmAction, promptText } from '@/store'
import NamedShapes from '../words/NamedShapes.vue'
import { editRuleBase, inputTitle } from './editRuleBase'

const props = defineProps<{ base: RuleBase }>()
const edit = (label: string, recipe: Parameters<typeof editRuleBase>[2]): boolean =>
  editRuleBase(props.base, label, recipe)

async function add(): Promise<void> {
  const id = await promptText({
    title: 'New input',
    label: 'What is read',
    hint: 'Such as temperature or vibration.',
    action: 'Add',
  })
  if (id !== undefined) edit('Add input', (base) => addRuleInput(base, id.trim()))
}

async function isAgreed(name: string, rules: number, consequence: string): Promise<boolean> {
  const message = `${rules === 1 ? 'One rule names' : `${rules} rules name`} it, and will ${consequence}.`
  return rules === 0 || confirmAction({ title: `Delete “${name}”?`, message, action: 'Delete', danger: true })
}

async function removeInput({ id }: RuleInput): Promise<void> {
  const rules = props.base.rules.filter(({ when }) => Object.hasOwn(when, id)).length
  if (await isAgreed(id, rules, 'lose that condition'))
    edit('Delete input', (base, project) => deleteRuleInput(project, base, id))
}

async function removeSet({ id }: RuleInput, set: string): Promise<void> {
  const rules = props.base.rules.filter(({ when }) => when[id] === set).length
  if (await isAgreed(set, rules, 'be deleted with it'))
    edit('Delete set', (base) => setRuleSet(base, id, set, undefined))
}
</script>

<template>
  <EmptyState
    v-if="base.inputs.length === 0"
    :icon="ListTree"
    title="What does the answer depend on?"
    text="Add an input for each thing that can be read or judged, such as temperature or load. Rules then say what follows from them."
  >
    <AppButton label="Add input…" tone="primary" @click="add" />
  </EmptyState>
  <div v-else class="fill scroll">
    <section
      v-for="(input, index) in base.inputs"
      :key="index"
      class="input-card stack padded"
      :aria-label="`Input ${input.id}`"
    >
      <div class="row heading">
        <TextField
          label="Id"
          :model-value="input.id"
          @update:model-value="
            (id) => edit('Rename input', (draft, project) => renameRuleInput(project, draft, input.id, id.trim()))
          "
        />
        <TextField
          label="Name"
          :model-value="input.name"
          @update:model-value="
            (name) => edit('Name input', (draft) => (draft.inputs[index].name = name.trim() || undefined))
          "
        />
        <TextField
          class="unit"
          label="Unit"
          :model-value="input.unit"
          @update:model-value="
            (unit) => edit('Change unit', (draft) => (draft.inputs[index].unit = unit.trim() || undefined))
          "
        />
        <span class="spacer" />
        <AppButton :label="`Delete input ${input.id}`" :icon="Trash2" icon-only @click="removeInput(input)" />
      </div>
      <NamedShapes
        noun="set"
        :axis="inputTitle(input)"
        :shapes="input.sets"
        @rename="
          (from, to) => edit('Rename set', (draft, project) => renameRuleSet(project, draft, input.id, from, to))
        "
        @define="(name, value) => edit('Define set', (draft) => setRuleSet(draft, input.id, name, value))"
        @remove="removeSet(input, $event)"
      />
    </section>
    <div class="padded"><AppButton label="Add input…" :icon="Plus" @click="add" /></div>
  </div>
</template>

<style scoped>
.input-card {
  border-bottom: 1px solid var(--border);
}
.heading {
  --label-width: auto;
  gap: 14px;
}
.unit {
  width: 120px;
}
</style>
