<script setup lang="ts">
import { quote, type CommonCause } from '@engine'
import { X } from '@lucide/vue'
import { computed, ref, useId, useTemplateRef } from 'vue'
import { AppButton, FormRow } from '@/controls'
import { useProjectStore, useViewStore } from '@/store'
import { editGroup } from './actions'

const props = defineProps<{ index: number; group: CommonCause }>()
const [store, view] = [useProjectStore(), useViewStore()]
const MOST_OFFERED = 100
const listId = useId()
const input = useTemplateRef('input')
const typed = ref('')
const refusal = ref<string>()

const groupOf = computed(
  () => new Map(store.project.commonCauses?.flatMap(({ id, members }) => members.map((member) => [member, id]))),
)
const offered = computed(() => {
  const wanted = typed.value.trim().toLowerCase()
  return store.project.components
    .filter(({ id, kind }) => kind !== 'switch' && kind !== 'model' && !groupOf.value.has(id))
    .filter(({ id, name = '' }) => `${id} ${name}`.toLowerCase().includes(wanted))
    .slice(0, MOST_OFFERED)
})

/** Takes one id, or several with commas or semicolons between them. */
function add(): void {
  const text = typed.value.trim()
  const ids = store.componentsById.has(text) ? [text] : [...new Set(text.split(/\s*[,;\t]\s*/).filter(Boolean))]
  const unknown = ids.find((id) => !store.componentsById.has(id))
  const taken = ids.find((id) => groupOf.value.has(id))
  if (unknown) refusal.value = `There is no component ${quote(unknown)}; choose one from the list.`
  else if (taken) refusal.value = `${taken} is already in ${groupOf.value.get(taken)}; a component has one group.`
  else if (ids.length > 0) {
    editGroup(props.index, ({ members }) => members.push(...ids))
    typed.value = ''
  }
}

function onInput(event: Event): void {
  refusal.value = undefined
  const isPicked = !(event instanceof InputEvent) || event.inputType === 'insertReplacementText'
  if (isPicked) add()
}

function remove(place: number): void {
  editGroup(props.index, ({ members }) => members.splice(place, 1))
  input.value?.focus()
}
</script>

<template>
  <FormRow
    v-slot="{ control }"
    label="Members"
    :hint="group.members.length < 2 ? 'Add two or more components that have the same failure data.' : undefined"
    :problem="refusal ? { severity: 'error', message: refusal } : undefined"
  >
    <div class="members row spacer">
      <span v-for="(id, place) in group.members" :key="place" class="member row">
        <button
          type="button"
          class="link truncate"
          :title="store.componentsById.get(id)?.name"
          @click="view.select({ kind: 'component', id })"
        >
          {{ id }}
        </button>
        <AppButton :label="`Remove ${id}`" :icon="X" icon-only @click="remove(place)" />
      </span>
      <input
        v-bind="control"
        ref="input"
        v-model="typed"
        class="input"
        :list="listId"
        placeholder="Add a component"
        autocomplete="off"
        spellcheck="false"
        @input="onInput"
        @keydown.enter="add"
      />
      <datalist :id="listId">
        <option v-for="{ id, name } in offered" :key="id" :value="id">{{ name }}</option>
      </datalist>
    </div>
  </FormRow>
</template>

<style scoped>
.members {
  flex-wrap: wrap;
  gap: 4px;
  min-width: 0;
}
.member {
  --control-height: 22px;
  gap: 0;
  max-width: 100%;
  padding: 2px 2px 2px 8px;
  border-radius: var(--radius);
  background: var(--surface-sunken);
}
.input {
  flex: 1 0 150px;
  width: 150px;
}
</style>
