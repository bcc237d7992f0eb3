<script setup lang="ts">
import { freeId, resolveValue, type Value } from '@engine'
import { Plus, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { AppButton, FuzzyPlot, TextField, ValueField } from '@/controls'
import { useProjectStore } from '@/store'

/** The words of a scale or the sets of an input, drawn as they are edited. */
const props = defineProps<{ noun: 'word' | 'set'; shapes: Record<string, Value>; axis: string }>()
const emit = defineEmits<{
  rename: [from: string, to: string]
  define: [name: string, value: Value]
  remove: [name: string]
}>()
const store = useProjectStore()

const rows = computed(() =>
  Object.entries(props.shapes).map(([name, value]) => {
    const { layers, faults } = resolveValue(value, 'number', store.project)
    return {
      name,
      value,
      layers,
      problem: faults.map((fault) => ({ ...fault, message: `“${name}” ${fault.message}` })).at(0),
    }
  }),
)
const series = computed(() => rows.value.flatMap(({ name, layers }) => (layers ? { label: name, layers } : [])))

function add(): void {
  emit(
    'define',
    freeId(
      `new ${props.noun}`,
      rows.value.map(({ name }) => ({ id: name })),
    ),
    rows.value.at(-1)?.value ?? [0, 0.5, 1],
  )
}
</script>

<template>
  <div class="named-shapes">
    <div class="stack">
      <table class="table fields">
        <thead>
          <tr>
            <th class="name">{{ noun === 'word' ? 'Word' : 'Set' }}</th>
            <th>Shape</th>
            <th><span class="visually-hidden">Delete</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ name, value, problem }, index) in rows" :key="index">
            <td>
              <TextField
                bare
                :label="`Name of ${noun} ${index + 1}`"
                :model-value="name"
                @update:model-value="emit('rename', name, $event.trim())"
              />
            </td>
            <td>
              <ValueField
                bare
                :label="`Shape of ${name}`"
                quantity="number"
                :model-value="value"
                :problem="problem"
                @update:model-value="emit('define', name, $event ?? '')"
              />
            </td>
            <td><AppButton :label="`Delete ${name}`" :icon="Trash2" icon-only @click="emit('remove', name)" /></td>
          </tr>
        </tbody>
      </table>
      <p
        v-for="{ problem, name } in rows.filter((row) => row.problem)"
        :key="name"
        class="note"
        :class="problem?.severity"
      >
        {{ problem?.message }}
      </p>
      <div><AppButton :label="`Add ${noun}`" :icon="Plus" tone="quiet" @click="add" /></div>
    </div>
    <div class="plot"><FuzzyPlot v-if="series.length > 0" :label="axis" :series="series" :x-label="axis" /></div>
  </div>
</template>

<style src="../fields.css"></style>
<style scoped>
.named-shapes {
  display: grid;
  grid-template-columns: minmax(330px, 1fr) minmax(0, 1fr);
  gap: 12px;
}
.stack {
  gap: 2px;
}
.name {
  width: 110px;
}
.plot {
  min-height: 170px;
  max-height: 320px;
}
</style>
