<script setup lang="ts">
import type { Component } from 'vue'

/** Says why nothing is here and what to do next. The slot takes buttons. */
defineProps<{ title: string; text?: string; icon?: Component }>()
</script>

<template>
  <div class="empty-state">
    <component :is="icon" v-if="icon" class="picture" aria-hidden="true" />
    <p class="title">{{ title }}</p>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row actions"><slot /></div>
  </div>
</template>

<style scoped>
.empty-state {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 4px;
  max-width: 480px;
  height: 100%;
  min-height: min-content;
  margin: 0 auto;
  padding: 14px;
  text-align: center;
}
.picture {
  width: 28px;
  height: 28px;
  margin-bottom: 4px;
  color: var(--line);
  stroke-width: 1.4;
}
.title {
  font-weight: 600;
}
.actions {
  flex-wrap: wrap;
  justify-content: center;
  margin-top: 8px;
}
</style>
