<script setup lang="ts">
import type { Component } from 'vue'

const { pressed = undefined } = defineProps<{
  label: string
  icon?: Component
  iconOnly?: boolean
  tone?: 'primary' | 'danger' | 'quiet'
  pressed?: boolean
}>()
</script>

<template>
  <button
    type="button"
    class="button"
    :class="[tone ?? (iconOnly && 'quiet'), { 'icon-only': iconOnly }]"
    :aria-label="iconOnly ? label : undefined"
    :title="iconOnly ? label : undefined"
    :aria-pressed="pressed"
  >
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <template v-if="!iconOnly">{{ label }}</template>
  </button>
</template>
