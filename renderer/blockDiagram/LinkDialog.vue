<script setup lang="ts">
import type { Link } from '@engine'
import { computed, reactive, useId } from 'vue'
import { ChooseDialog, type Choice } from '@/canvas'
import { CheckField, FormRow } from '@/controls'

export type NewLink = Omit<Link, 'block'> & { choice: Choice }

const props = defineProps<{ model: string; junctions: string[]; from: string; to: string }>()
const emit = defineEmits<{ close: [link?: NewLink] }>()
const listId = useId()
const link = reactive({ from: props.from, to: props.to, oneWay: false })
const ends = computed(() => ({ from: link.from.trim(), to: link.to.trim() }))
const fault = computed(() => {
  const { from, to } = ends.value
  return from === '' || to === ''
    ? 'Name a junction at each end.'
    : from === to
      ? 'Choose two different junctions.'
      : undefined
})

function close(choice?: Choice): void {
  if (!choice) emit('close')
  else if (!fault.value) emit('close', { ...ends.value, oneWay: link.oneWay, choice })
}
</script>

<template>
  <ChooseDialog title="Add a link" :model="model" @close="close">
    <FormRow v-slot="{ control }" label="From junction">
      <input v-model="link.from" v-bind="control" class="input" :list="listId" spellcheck="false" />
    </FormRow>
    <FormRow
      v-slot="{ control }"
      label="To junction"
      hint="The network runs from in to out. A new name makes a junction."
      :problem="fault === undefined ? undefined : { severity: 'error', message: fault }"
    >
      <input v-model="link.to" v-bind="control" class="input" :list="listId" spellcheck="false" />
    </FormRow>
    <datalist :id="listId"><option v-for="junction in junctions" :key="junction" :value="junction" /></datalist>
    <CheckField v-model="link.oneWay" label="One way only" />
  </ChooseDialog>
</template>
