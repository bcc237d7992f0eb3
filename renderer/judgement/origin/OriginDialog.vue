<script setup lang="ts">
import { resolveValue, unitLabel, type Quantity, type Value } from '@engine'
import { computed } from 'vue'
import { AppButton, AppDialog } from '@/controls'
import { useProjectStore } from '@/store'
import OriginStep from './OriginStep.vue'

const props = defineProps<{ label: string; value: Value | undefined; quantity: Quantity }>()
const emit = defineEmits<{ close: [] }>()
const store = useProjectStore()
const resolved = computed(() => resolveValue(props.value, props.quantity, store.project))
const unit = computed(() => unitLabel(props.quantity, store.project.timeUnit))
</script>

<template>
  <AppDialog :title="`Where it comes from · ${label}`" :width="680" @close="emit('close')">
    <p v-for="{ severity, message } in resolved.faults" :key="message" class="note" :class="severity">
      This value {{ message }}
    </p>
    <ul v-if="resolved.derivation" class="origin" tabindex="0" aria-label="Steps">
      <OriginStep :label="unit ? `Value used (${unit})` : 'Value used'" :derivation="resolved.derivation" />
    </ul>
    <template #footer><AppButton label="Close" tone="primary" @click="emit('close')" /></template>
  </AppDialog>
</template>

<style scoped>
.origin {
  margin: 0;
  padding: 0;
}
</style>
