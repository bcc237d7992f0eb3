<script setup lang="ts">
import { nameOrId, type Quantity } from '@engine'
import { computed } from 'vue'
import { SegmentedControl, SelectField, TextField } from '@/controls'
import { useProjectStore, useRemembered, useResultsStore } from '@/store'
import { editRuleBase } from './editRuleBase'
import RuleInputs from './RuleInputs.vue'
import RuleTable from './RuleTable.vue'
import RuleTryOut from './RuleTryOut.vue'

const VIEWS = [
  { value: 'inputs', label: 'Inputs' },
  { value: 'rules', label: 'Rules' },
  { value: 'try', label: 'Try it out' },
]
const OUTPUTS: { value: Quantity; label: string }[] = [
  { value: 'rate', label: 'Gives a rate' },
  { value: 'duration', label: 'Gives a time' },
  { value: 'probability', label: 'Gives a probability or reliability' },
  { value: 'number', label: 'Gives any number' },
]

const props = defineProps<{ id: string }>()
const [store, results] = [useProjectStore(), useResultsStore()]
const base = computed(() => store.project.ruleBases?.find(({ id }) => id === props.id))
const shown = useRemembered(`ruleBase.${props.id}.view`, base.value?.rules.length ? 'rules' : 'inputs')
const problems = computed(() => results.problemsOf({ kind: 'ruleBase', id: props.id }))
</script>

<template>
  <div v-if="base" class="fill">
    <div class="toolbar">
      <SegmentedControl v-model="shown" label="Part of the rule base" :options="VIEWS" />
      <span class="spacer" />
      <TextField
        bare
        label="Name of the rule base"
        :model-value="nameOrId(base)"
        @update:model-value="
          (name) => base && editRuleBase(base, 'Rename rule base', (draft) => (draft.name = name.trim() || id))
        "
      />
      <SelectField
        bare
        label="Output"
        :model-value="base.output ?? 'number'"
        :options="OUTPUTS"
        @update:model-value="
          (output) => base && editRuleBase(base, 'Change output', (draft) => (draft.output = output))
        "
      />
    </div>
    <div class="grow">
      <RuleInputs v-if="shown === 'inputs'" :base="base" />
      <RuleTable v-else-if="shown === 'rules'" :base="base" />
      <RuleTryOut v-else :base="base" />
    </div>
    <div
      v-if="problems.length > 0 && base.inputs.length > 0"
      class="problems stack scroll"
      tabindex="0"
      role="group"
      aria-label="Problems of the rule base"
    >
      <p v-for="{ severity, message } in problems" :key="message" class="small" :class="`${severity}-text`">
        {{ message }}
      </p>
    </div>
  </div>
</template>

<style scoped>
.problems {
  flex: none;
  gap: 2px;
  max-height: 88px;
  padding: 6px 12px;
  border-top: 1px solid var(--border);
  background: var(--surface-panel);
}
</style>
