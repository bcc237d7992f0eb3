<script setup lang="ts">
import {
  describeGate,
  GATE_LABELS,
  renameGate,
  setGateType,
  setGateVote,
  type GateType,
  type ItemRef,
  type Project,
} from '@engine'
import { computed } from 'vue'
import { ItemProblems } from '@/canvas'
import { NumberField, SelectField, TextField } from '@/controls'
import { useProjectStore, useViewStore } from '@/store'
import { findGate } from './findGate'
import { GATE_TYPES } from './treeCommands'

const { item } = defineProps<{ item: ItemRef }>()

const MEANINGS: Record<GateType, string> = {
  or: 'Occurs when any input does.',
  and: 'Occurs when all inputs do.',
  atLeast: 'Occurs when at least k inputs do.',
  not: 'Occurs when its input does not.',
  nand: 'Occurs unless all inputs do.',
  nor: 'Occurs when no input does.',
  xor: 'Occurs when an odd number of inputs do.',
}

const [store, view] = [useProjectStore(), useViewStore()]
const gate = computed(() => findGate(store.project, item))

function edit(label: string, recipe: (draft: Project, model: string, id: string) => void): boolean {
  return store.edit(label, (draft) => recipe(draft, item.model ?? '', item.id))
}

function rename(text: string): void {
  const to = text.trim()
  if (edit('Rename gate', (draft, model, id) => renameGate(draft, model, id, to))) view.select({ ...item, id: to })
}

const describe = (field: 'name' | 'notes', text: string): boolean =>
  edit(`Change gate ${field}`, (...gate) => describeGate(...gate, field, text))
const setType = (type: GateType): boolean => edit('Change gate type', (...gate) => setGateType(...gate, type))
const setVote = (k?: number): boolean => k !== undefined && edit('Change k', (...gate) => setGateVote(...gate, k))
</script>

<template>
  <template v-if="gate">
    <TextField label="Id" :model-value="gate.id" @update:model-value="rename" />
    <TextField label="Name" :model-value="gate.name" @update:model-value="describe('name', $event)" />
    <SelectField
      label="Type"
      :hint="MEANINGS[gate.type]"
      :options="GATE_TYPES.map((type) => ({ value: type, label: GATE_LABELS[type] }))"
      :model-value="gate.type"
      @update:model-value="setType"
    />
    <NumberField
      v-if="gate.type === 'atLeast'"
      label="k must fail"
      integer
      :min="1"
      :model-value="gate.k"
      @update:model-value="setVote"
    >
      <span class="muted number">of {{ gate.inputs.length }}</span>
    </NumberField>
    <TextField label="Notes" multiline :model-value="gate.notes" @update:model-value="describe('notes', $event)" />
    <ItemProblems :item="item" />
  </template>
</template>
