<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'

/** The caveats of one panel's result, a line each. */
defineProps<{ messages: readonly string[] }>()
</script>

<template>
  <p v-for="message in messages" :key="message" class="caveat row small" role="note">
    <TriangleAlert class="warning-text" aria-hidden="true" />
    <span>{{ message }}</span>
  </p>
</template>

<style scoped>
.caveat {
  flex: none;
  padding: 3px 10px;
  border-top: 1px solid var(--border);
  color: var(--text-muted);
  line-height: 1.3;
}
</style>
