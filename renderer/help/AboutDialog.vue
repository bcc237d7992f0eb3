<script setup lang="ts">
import icon from '../../assets/icons/icon.png'
import { AppButton, AppDialog } from '@/controls'
import { host } from '@/host'

const emit = defineEmits<{ close: [] }>()
const runtimes = navigator.userAgent.match(/(Electron|Chrome|Firefox)\/[\d.]+/g) ?? []
</script>

<template>
  <AppDialog title="About Frel" :width="460" @close="emit('close')" @submit="emit('close')">
    <div class="about">
      <img :src="icon" alt="" width="64" height="64" />
      <div class="stack">
        <p>
          <strong>Frel {{ host.version }}</strong>
        </p>
        <p>A workbench for plant reliability with imprecise data. It works offline: no study leaves this machine.</p>
        <p class="small muted">
          Free software under the MIT licence.<br />{{ runtimes.join(', ').replaceAll('/', ' ') }}
        </p>
      </div>
    </div>
    <template #footer><AppButton label="Close" tone="primary" type="submit" /></template>
  </AppDialog>
</template>

<style scoped>
.about {
  display: flex;
  gap: 16px;
}
</style>
