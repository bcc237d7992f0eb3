<script setup lang="ts">
import { Check, ChevronRight } from '@lucide/vue'
import {
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuSeparator,
  DropdownMenuSub,
  DropdownMenuSubContent,
  DropdownMenuSubTrigger,
} from 'reka-ui'
import { computed } from 'vue'
import { findCommand, isEnabled, type Action, type MenuEntry } from '@/store'
import { shortcutLabel } from './shortcuts'

const props = defineProps<{ entries: MenuEntry[] }>()
const emit = defineEmits<{ choose: [action: Action] }>()
const items = computed(() =>
  props.entries.flatMap((entry): ('-' | Exclude<MenuEntry, string>)[] => {
    const item = typeof entry === 'string' && entry !== '-' ? findCommand(entry) : entry
    return item ? [item] : []
  }),
)
</script>

<template>
  <template v-for="(item, index) in items" :key="index">
    <DropdownMenuSeparator v-if="item === '-'" class="menu-line" />
    <DropdownMenuSub v-else-if="'entries' in item">
      <DropdownMenuSubTrigger class="menu-item">
        <span class="lucide" /><span class="spacer">{{ item.label }}</span
        ><ChevronRight />
      </DropdownMenuSubTrigger>
      <DropdownMenuPortal>
        <DropdownMenuSubContent class="menu" :collision-padding="8">
          <MenuItems :entries="item.entries" @choose="emit('choose', $event)" />
        </DropdownMenuSubContent>
      </DropdownMenuPortal>
    </DropdownMenuSub>
    <DropdownMenuItem v-else class="menu-item" :disabled="!isEnabled(item)" @select="emit('choose', item)">
      <Check v-if="item.checked?.()" aria-label="On" />
      <component :is="item.icon ?? 'span'" v-else class="lucide muted" />
      <span class="spacer truncate">{{ item.label }}</span>
      <kbd v-if="item.shortcut" aria-hidden="true">{{ shortcutLabel(item.shortcut) }}</kbd>
    </DropdownMenuItem>
  </template>
</template>

<style>
.menu-line {
  height: 1px;
  margin: 4px;
  background: var(--border);
}
.menu-item kbd {
  margin-left: 18px;
}
</style>
