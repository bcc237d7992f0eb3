<script setup lang="ts">
import type { Question } from '@/store/dialogs'
import AppButton from './AppButton.vue'
import AppDialog from './AppDialog.vue'

defineProps<Question<string>>()
const emit = defineEmits<{ close: [answer?: string] }>()
</script>

<template>
  <AppDialog :title="title" :width="480" @close="emit('close')">
    <p class="message">{{ message }}</p>
    <ul v-if="details?.length" class="details" tabindex="0" aria-label="Details">
      <li v-for="(detail, index) in details" :key="index">{{ detail }}</li>
    </ul>
    <template #footer>
      <AppButton
        v-for="{ label, answer, tone } in buttons"
        :key="answer"
        :label="label"
        :tone="tone"
        :autofocus="answer === (buttons.find((button) => button.tone === 'primary') ?? buttons[0]).answer"
        @click="emit('close', answer)"
      />
    </template>
  </AppDialog>
</template>

<style scoped>
.message {
  white-space: pre-line;
  overflow-wrap: anywhere;
}
.details {
  max-height: 220px;
  margin: 0;
  padding: 8px 10px 8px 26px;
  overflow: auto;
  border-radius: var(--radius);
  background: var(--surface-panel);
  overflow-wrap: anywhere;
}
</style>
