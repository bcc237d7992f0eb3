<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ title: string; icon: Component }>()
defineEmits<{ open: [] }>()
</script>

<template>
  <li class="entry row">
    <button type="button" class="row grow" @click="$emit('open')">
      <span class="tile"><component :is="icon" aria-hidden="true" /></span>
      <span class="grow">
        <span class="row">
          <span class="title truncate">{{ title }}</span>
          <slot name="badge" />
        </span>
        <span class="line muted"><slot /></span>
      </span>
    </button>
    <slot name="actions" />
  </li>
</template>

<style scoped>
.entry {
  border-radius: var(--radius);
}
.entry:hover {
  background: var(--hover);
}
button {
  gap: 12px;
  padding: 9px 10px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}
.tile {
  display: grid;
  place-items: center;
  width: 34px;
  height: 34px;
  border-radius: 7px;
  background: var(--accent-soft);
  color: var(--accent);
}
.tile .lucide {
  width: 18px;
  height: 18px;
}
.title {
  font-weight: 600;
}
.line {
  display: block;
  font-size: 12px;
}
</style>
