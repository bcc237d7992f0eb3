<script setup lang="ts">
import { TABLE_FORMATS, type TableFormat } from '@engine'
import { AppButton, AppDialog, SelectField } from '@/controls'
import { useRemembered } from '@/store'

const emit = defineEmits<{ close: [format?: TableFormat] }>()
const formats = (Object.keys(TABLE_FORMATS) as TableFormat[]).map((value) => ({
  value,
  label: TABLE_FORMATS[value].label,
}))
const format = useRemembered<TableFormat>('component export format', 'xlsx')
</script>

<template>
  <AppDialog title="Export components" :width="460" @close="emit('close')" @submit="emit('close', format)">
    <SelectField v-model="format" label="Format" :options="formats" />
    <p class="muted">Each value is written as you gave it. Edit the table and import it again to update the project.</p>
    <template #footer>
      <AppButton label="Cancel" @click="emit('close')" />
      <AppButton label="Export…" tone="primary" type="submit" />
    </template>
  </AppDialog>
</template>
