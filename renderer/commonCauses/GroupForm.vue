<script setup lang="ts">
import {
  copyDataToMembers,
  renameCommonCause,
  setCommonCauseFactor,
  setCommonCauseModel,
  unitLabel,
  type AnalysisResult,
  type CommonCause,
} from '@engine'
import { computed } from 'vue'
import { AppButton, ResultTable, SelectField, TextField, ValueField, type ResultColumn } from '@/controls'
import { setField, showNumber, useProjectStore } from '@/store'
import { editGroup } from './actions'
import GroupMembers from './GroupMembers.vue'
import { factorLabels, modelOf, MODELS } from './models'
import { useGroupEvents } from './useGroupEvents'

type GroupEvent = NonNullable<AnalysisResult['cutSets']>['top'][number]

const props = defineProps<{ index: number; group: CommonCause }>()
const store = useProjectStore()
const events = useGroupEvents(() => props.group)
const edit = (recipe: Parameters<typeof editGroup>[1]): void => editGroup(props.index, recipe)

const membersDiffer = computed(() => events.errors.some(({ message }) => message.includes('different failure data')))
const columns = computed((): ResultColumn<GroupEvent>[] => [
  {
    key: 'event',
    title: 'Event',
    value: ({ events: [id] }) =>
      props.group.members.includes(id) ? `${id} alone` : id === props.group.id ? `${id}: all members` : id,
  },
  { key: 'probability', title: 'Probability', value: ({ probability }) => probability },
])

function copyData(fromId: string): void {
  const before = store.project
  store.edit(`Copy the data of ${fromId}`, (draft) => copyDataToMembers(draft, before, props.group, fromId))
}
</script>

<template>
  <div class="group">
    <section class="form stack padded scroll" :aria-label="`Group ${group.id}`">
      <TextField
        label="Id"
        :model-value="group.id"
        @update:model-value="edit((own, draft) => renameCommonCause(draft, own, $event.trim()))"
      />
      <TextField
        label="Name"
        :model-value="group.name"
        @update:model-value="edit((own) => setField(own, 'name', $event.trim()))"
      />
      <GroupMembers :index="index" :group="group" />
      <SelectField
        label="Model"
        :model-value="group.model ?? 'beta'"
        :options="MODELS"
        :hint="modelOf(group)?.meaning"
        @update:model-value="edit((own) => setCommonCauseModel(own, $event))"
      />
      <ValueField
        v-if="(group.model ?? 'beta') === 'beta'"
        label="Beta"
        quantity="probability"
        placeholder="0.05, or 2..10%"
        :model-value="group.beta"
        @update:model-value="edit((own) => setField(own, 'beta', $event))"
      />
      <template v-else>
        <ValueField
          v-for="(label, place) in factorLabels(group)"
          :key="label"
          :label="label"
          quantity="probability"
          :placeholder="group.factors && place >= group.factors.length ? '0' : undefined"
          :model-value="group.factors?.[place] === '' ? undefined : group.factors?.[place]"
          @update:model-value="edit((own) => setCommonCauseFactor(own, place, $event))"
        />
      </template>
      <TextField
        label="Notes"
        multiline
        :model-value="group.notes"
        @update:model-value="edit((own) => setField(own, 'notes', $event.trim()))"
      />
    </section>
    <section class="events fill" aria-label="The group’s events" :aria-busy="events.status === 'running'">
      <template v-if="events.result?.cutSets">
        <p class="small muted padded">
          The events that stand for the members in cut sets, at nominal values and
          {{ showNumber(events.result.time ?? 0) }} {{ unitLabel('duration', store.project.timeUnit)
          }}<template v-if="Number(events.result.cutSets.count) > events.result.cutSets.top.length">
            (the {{ events.result.cutSets.top.length }} likeliest of {{ events.result.cutSets.count }})</template
          >.
        </p>
        <ResultTable
          class="grow"
          :class="{ stale: events.stale }"
          :label="`Events of ${group.id}`"
          :rows="events.result.cutSets.top"
          :columns="columns"
        />
      </template>
      <div v-else class="stack padded scroll">
        <p v-if="events.status === 'idle'" class="muted">The group’s events show here once it has two members.</p>
        <p v-for="{ message } in events.errors" :key="message" class="note error">{{ message }}</p>
        <div v-if="membersDiffer" class="row remedy">
          Give all members the data of
          <AppButton v-for="id in group.members" :key="id" :label="id" @click="copyData(id)" />
        </div>
      </div>
    </section>
  </div>
</template>

<style scoped>
.group {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
  border-top: 1px solid var(--border);
}
.form {
  --label-width: 100px;
}
.events {
  border-left: 1px solid var(--border);
}
.remedy {
  flex-wrap: wrap;
}
</style>
