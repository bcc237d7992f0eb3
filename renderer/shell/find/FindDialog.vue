<script setup lang="ts">
import { Search } from '@lucide/vue'
import {
  DialogContent,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
  ListboxContent,
  ListboxFilter,
  ListboxItem,
  ListboxRoot,
} from 'reka-ui'
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { commands, isEnabled, useProjectStore, useViewStore, type Action } from '@/store'
import { KIND_NAMES } from '../itemNames'
import { shortcutLabel } from '../shortcuts'
import { findables, searchIn } from './findItems'

interface Hit {
  title: string
  detail: string
  aside: string
  action: Action
}

const props = defineProps<{ start: string }>()
const emit = defineEmits<{ close: [chosen?: Action] }>()
const MOST_LISTED = 60
const query = ref(props.start)
const list = useTemplateRef('list')
const field = useTemplateRef('field')
const view = useViewStore()
const searchItems = searchIn(findables(useProjectStore().project), ({ item, name }) => [item.id, name])
const searchCommands = searchIn(commands.value.filter(isEnabled), ({ label, menu }) => [
  label,
  menu?.submenu ?? '',
  menu?.name ?? '',
])

const hits = computed<Hit[]>(() => {
  const commandsOnly = query.value.startsWith('>')
  const items = commandsOnly ? [] : searchItems(query.value).slice(0, MOST_LISTED)
  return [
    ...items.map(({ item, name, place }) => ({
      title: item.id,
      detail: name === item.id ? '' : name,
      aside: KIND_NAMES[item.kind] + (place ? ` in ${place}` : ''),
      action: { label: item.id, run: () => view.reveal(item) },
    })),
    ...searchCommands(query.value.replace(/^>/, '')).map((command) => ({
      title: command.label,
      detail: command.menu?.submenu ?? command.menu?.name ?? '',
      aside: command.shortcut ? shortcutLabel(command.shortcut) : '',
      action: command,
    })),
  ]
})

/** At once: the Listbox's own focusing waits a moment, in which a quick key would land in the cell behind. */
const focusQuery = (): void => field.value?.$el.focus()

onMounted(() => requestAnimationFrame(() => list.value?.highlightFirstItem()))
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="scrim" />
      <DialogContent
        class="dialog palette"
        :aria-describedby="undefined"
        @open-auto-focus.prevent="focusQuery"
        @close-auto-focus.prevent
      >
        <DialogTitle class="visually-hidden">Find</DialogTitle>
        <ListboxRoot ref="list" highlight-on-hover @update:model-value="emit('close', hits[Number($event)]?.action)">
          <div class="row query">
            <Search />
            <ListboxFilter
              v-model="query"
              ref="field"
              aria-label="Id, name or command"
              placeholder="Find by id or name, or type > for commands"
              spellcheck="false"
            />
          </div>
          <ListboxContent v-if="hits.length > 0" class="hits scroll" aria-label="Matches" tabindex="0">
            <ListboxItem
              v-for="({ title, detail, aside }, index) in hits"
              :key="index"
              :value="index"
              class="menu-item"
            >
              <span class="truncate">{{ title }}</span>
              <span class="spacer truncate muted">{{ detail }}</span>
              <span class="small muted truncate">{{ aside }}</span>
            </ListboxItem>
          </ListboxContent>
          <p v-else class="padded muted" role="status">Nothing has that id or name.</p>
        </ListboxRoot>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog.palette {
  width: 600px;
  margin-top: 56px;
}
.palette .query {
  padding: 0 14px;
  border-bottom: 1px solid var(--border);
}
.palette input {
  flex: 1;
  height: 42px;
  padding: 0 4px;
  border: 0;
  outline: none;
  background: none;
  font-size: 14px;
}
.palette .hits {
  --row-height: 30px;
  max-height: min(400px, 70vh);
  padding: 5px;
}
</style>
