<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import type { TextQuestion } from '@/store/dialogs'
import AppButton from './AppButton.vue'
import AppDialog from './AppDialog.vue'

const props = defineProps<TextQuestion>()
const emit = defineEmits<{ close: [text?: string] }>()
const id = useId()
const text = ref(props.value ?? '')
const entered = computed(() => text.value.trim())
const fault = computed(() => (entered.value ? props.check?.(entered.value) : undefined))
</script>

<template>
  <AppDialog :title="title" @close="emit('close')" @submit="emit('close', entered)">
    <label :for="id">{{ label }}</label>
    <input :id="id" v-model="text" class="input" :aria-invalid="!!fault" spellcheck="false" autocomplete="off" />
    <p v-if="fault" class="small error-text" role="alert">{{ fault }}</p>
    <p v-else-if="hint" class="small muted">{{ hint }}</p>
    <template #footer>
      <AppButton label="Cancel" @click="emit('close')" />
      <AppButton :label="action ?? 'OK'" tone="primary" type="submit" :disabled="!entered || !!fault" />
    </template>
  </AppDialog>
</template>
