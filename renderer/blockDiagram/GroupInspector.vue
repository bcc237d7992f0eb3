<script setup lang="ts">
import { formOfBlock, nameGroup, setGroupForm, setGroupVote, type GroupForm, type ItemRef, type Project } from '@engine'
import { computed } from 'vue'
import { ItemProblems } from '@/canvas'
import { CommandButton, NumberField, SelectField, TextField } from '@/controls'
import { renameJunctionTo } from './blockActions'
import { FORM_LABELS, FORMS } from './blockCommands'
import { useBlockEditor } from './useBlockEditor'

const { item } = defineProps<{ item: ItemRef }>()

const MEANINGS: Record<GroupForm, string> = {
  series: 'Works when all its blocks do.',
  parallel: 'Works when any block does.',
  atLeast: 'Works when at least k blocks do.',
  network: 'Works when working links join in to out. Drag from a junction to add a link.',
}

const editor = useBlockEditor(item.model ?? '')
const junction = computed(() => editor.places.value.at(-1)?.junction)
const group = computed(() => (typeof editor.cursor.value?.block === 'object' ? editor.cursor.value.block : undefined))
const form = computed(() => FORMS.find((each) => group.value && each === formOfBlock(group.value)) ?? 'series')

function edit(label: string, recipe: (draft: Project, model: string, path: string) => void): boolean {
  return editor.edit(label, (draft) => void recipe(draft, editor.model, item.id))
}

const setName = (name: string): boolean => edit('Name group', (...group) => nameGroup(...group, name))
const setForm = (to: GroupForm): boolean => edit('Change group', (...group) => setGroupForm(...group, to))
const setVote = (k?: number): boolean => k !== undefined && edit('Change k', (...group) => setGroupVote(...group, k))
</script>

<template>
  <template v-if="junction !== undefined">
    <TextField
      label="Junction"
      :disabled="junction === 'in' || junction === 'out'"
      :hint="
        junction === 'in' || junction === 'out'
          ? 'An end of the network.'
          : 'The name of another junction joins the two.'
      "
      :model-value="junction"
      @update:model-value="renameJunctionTo(editor, $event)"
    />
    <CommandButton command="blocks.addLink" label="Add a link from here…" tone="plain" />
  </template>
  <template v-else-if="group">
    <TextField label="Name" :model-value="group.name" @update:model-value="setName" />
    <SelectField
      label="Form"
      :hint="MEANINGS[form]"
      :options="FORMS.map((value) => ({ value, label: FORM_LABELS[value] }))"
      :model-value="form"
      @update:model-value="setForm"
    />
    <NumberField
      v-if="'of' in group"
      label="k must work"
      integer
      :min="1"
      :max="group.of.length"
      :model-value="group.atLeast"
      @update:model-value="setVote"
    >
      <span class="muted number">of {{ group.of.length }}</span>
    </NumberField>
    <ItemProblems :item="item" />
  </template>
</template>
