<script setup lang="ts">
import { fillCombinations, type RuleBase } from '@engine'
import { Grid2x2Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { AppButton, CheckField, DataGrid, EmptyState, type CellEdit } from '@/controls'
import { notify, useProjectStore } from '@/store'
import { applyRuleEdits, ruleColumns } from './columns'
import { editRuleBase } from './editRuleBase'

const props = defineProps<{ base: RuleBase }>()
const store = useProjectStore()
const wantsLinear = ref(false)
const isLinear = computed(() => props.base.rules.some(({ plus }) => plus !== undefined))
const columns = computed(() => ruleColumns(props.base, store.project, isLinear.value || wantsLinear.value))

function fill(): void {
  const before = props.base.rules.length
  editRuleBase(props.base, 'Fill in every combination', (base) => {
    fillCombinations(base)
    if (base.rules.length === before) notify('Every combination already has a rule.')
  })
}

const edit = (edits: CellEdit[]): boolean =>
  editRuleBase(props.base, 'Edit rules', (base, project) => applyRuleEdits(base, project, edits))
const insert = (index: number): boolean =>
  editRuleBase(props.base, 'Insert rule', (base) => base.rules.splice(index, 0, { when: {} }))
const remove = (rows: number[]): boolean =>
  editRuleBase(
    props.base,
    'Delete rules',
    (base) => (base.rules = base.rules.filter((_, index) => !rows.includes(index))),
  )
</script>

<template>
  <EmptyState v-if="base.inputs.length === 0" title="Rules need inputs" text="Add the inputs first, under Inputs." />
  <div v-else class="fill">
    <div class="toolbar">
      <AppButton label="Fill in every combination" :icon="Grid2x2Plus" tone="quiet" @click="fill" />
      <span class="spacer" />
      <CheckField v-if="!isLinear" v-model="wantsLinear" label="Outputs linear in the readings" />
    </div>
    <div class="grow">
      <DataGrid
        label="Rules"
        can-add
        :rows="base.rules"
        :columns="columns"
        @edit="edit"
        @insert="insert"
        @remove="remove"
      />
    </div>
  </div>
</template>
