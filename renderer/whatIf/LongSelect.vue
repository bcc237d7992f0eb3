<script setup lang="ts">
import { computed, ref } from 'vue'
import { SelectField, TextField } from '@/controls'

/** A select that gains a filter when its list is too long to read through. */
const props = defineProps<{ label: string; bare?: boolean; options: readonly { value: string; label: string }[] }>()
const chosen = defineModel<string>({ required: true })
const [SHORT_LIST, MOST_OPTIONS] = [40, 300]
const filter = ref('')

const matches = computed(() =>
  props.options.filter(({ label }) => label.toLowerCase().includes(filter.value.toLowerCase())),
)
const shown = computed(() => {
  const first = matches.value.slice(0, MOST_OPTIONS)
  const isChosen = ({ value }: { value: string }): boolean => value === chosen.value
  return first.some(isChosen) ? first : [...props.options.filter(isChosen), ...first]
})

function narrow(text: string | undefined): void {
  if (text === undefined) return
  filter.value = text
  if (matches.value.length > 0) chosen.value = matches.value[0].value
}
</script>

<template>
  <div class="long-select stack">
    <TextField
      v-if="options.length > SHORT_LIST"
      label="Filter"
      :bare="bare"
      placeholder="Type to narrow the list"
      :model-value="filter"
      @typing="narrow"
    />
    <SelectField v-model="chosen" :label="label" :bare="bare" :options="shown" />
  </div>
</template>

<style scoped>
.long-select {
  gap: 6px;
  min-width: 0;
}
</style>
