<script setup lang="ts">
import { changeLink, type ItemRef, type Link } from '@engine'
import { CheckField, TextField } from '@/controls'
import { useViewStore } from '@/store'
import { useBlockEditor } from './useBlockEditor'

defineProps<{ item: ItemRef }>()
const editor = useBlockEditor(useViewStore().modelId ?? '')
const { link, cursor } = editor

function change(wiring: Partial<Omit<Link, 'block'>>): void {
  editor.edit('Change link', (draft) => void changeLink(draft, editor.model, cursor.value?.path ?? '', wiring))
}
</script>

<template>
  <div v-if="link" class="stack">
    <div class="row">
      <TextField
        class="end"
        label="From"
        :model-value="link.from"
        @update:model-value="change({ from: $event.trim() })"
      />
      <TextField class="end" label="To" :model-value="link.to" @update:model-value="change({ to: $event.trim() })" />
    </div>
    <CheckField
      label="One way only"
      :model-value="link.oneWay === true"
      @update:model-value="change({ oneWay: $event })"
    />
  </div>
</template>

<style scoped>
.end {
  --label-width: auto;
  flex: 1;
}
</style>
