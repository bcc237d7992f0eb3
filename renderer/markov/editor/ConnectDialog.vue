<script setup lang="ts">
import type { State } from '@engine'
import { ref } from 'vue'
import { AppButton, AppDialog } from '@/controls'
import StateChoice from '../inspector/StateChoice.vue'

const props = defineProps<{ states: readonly State[]; start?: string }>()
const emit = defineEmits<{ close: [ends?: string[]] }>()

const first = Math.max(
  0,
  props.states.findIndex(({ id }) => id === props.start),
)
const from = ref(props.states[first].id)
const to = ref(props.states[first + 1 < props.states.length ? first + 1 : first - 1].id)

function submit(): void {
  if (from.value !== to.value) emit('close', [from.value, to.value])
}
</script>

<template>
  <AppDialog title="Add transition" @close="emit('close')" @submit="submit">
    <div class="stack" @keydown.enter.prevent="submit">
      <StateChoice v-model="from" label="From" :states="states" />
      <StateChoice v-model="to" label="To" :states="states" />
    </div>
    <p v-if="from === to" class="small error-text">Choose two different states.</p>
    <template #footer>
      <AppButton label="Cancel" @click="emit('close')" />
      <AppButton label="Add" tone="primary" type="submit" :disabled="from === to" />
    </template>
  </AppDialog>
</template>
