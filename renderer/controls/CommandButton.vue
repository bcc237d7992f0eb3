<script setup lang="ts">
import { computed } from 'vue'
import { shortcutLabel } from '@/shell/shortcuts'
import { findCommand, isEnabled, runCommand } from '@/store/commands'
import AppButton from './AppButton.vue'

const props = defineProps<{ command: string; label?: string; iconOnly?: boolean; tone?: 'primary' | 'plain' }>()
const found = computed(() => findCommand(props.command))
</script>

<template>
  <AppButton
    v-if="found"
    :label="label ?? found.label"
    :icon="found.icon"
    :icon-only="iconOnly"
    :tone="tone === 'plain' ? undefined : (tone ?? 'quiet')"
    :pressed="found.checked?.()"
    :disabled="!isEnabled(found)"
    :title="found.label + (found.shortcut ? ` (${shortcutLabel(found.shortcut)})` : '')"
    @click="runCommand(command)"
  />
</template>
