<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from '@lucide/vue'
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui'
import { nextTick, watch } from 'vue'
import { AppButton } from '@/controls'
import { dialogs, dismiss, notices, popupMenu, runCommand, type Action } from '@/store'
import MenuItems from './MenuItems.vue'

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert }
let opener: Element | null = null

watch(popupMenu, (menu, before) => {
  if (menu && !before) opener = document.activeElement
})

/** The focus goes back first, so that the action finds it where it was and may move it. */
async function closeMenu(chosen?: Action): Promise<void> {
  if (!popupMenu.value) return
  popupMenu.value = undefined
  await nextTick()
  if (opener instanceof HTMLElement || opener instanceof SVGElement) opener.focus({ preventScroll: true })
  if (chosen) await runCommand(chosen)
}
</script>

<template>
  <component
    :is="component"
    v-for="{ key, component, props, close } in dialogs"
    :key="key"
    v-bind="props"
    @close="close"
  />
  <DropdownMenuRoot v-if="popupMenu" open @update:open="closeMenu()">
    <DropdownMenuTrigger
      as="span"
      class="menu-anchor"
      aria-label="Actions"
      :style="{ left: `${popupMenu.x}px`, top: `${popupMenu.y}px` }"
    />
    <DropdownMenuPortal>
      <DropdownMenuContent class="menu" align="start" loop :collision-padding="8" @close-auto-focus.prevent>
        <MenuItems :entries="popupMenu.entries" @choose="closeMenu" />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
  <section class="notices stack" :class="{ above: dialogs.length > 0 }" aria-label="Notices" aria-live="polite">
    <div
      v-for="{ key, message, tone, action } in notices"
      :key="key"
      class="notice"
      :class="tone"
      :role="tone === 'error' ? 'alert' : 'status'"
    >
      <component :is="ICONS[tone]" class="sign" />
      <p class="spacer">{{ message }}</p>
      <AppButton
        v-if="action"
        :label="action.label"
        @click="(dismiss(key), runCommand({ ...action, withoutProject: true }))"
      />
      <AppButton label="Dismiss" :icon="X" icon-only @click="dismiss(key)" />
    </div>
  </section>
</template>

<style scoped>
.menu-anchor {
  position: fixed;
}
.notices {
  position: fixed;
  z-index: 70;
  bottom: 16px;
  left: 50%;
  align-items: center;
  width: min(560px, 90vw);
  transform: translateX(-50%);
  pointer-events: none;
}
/* Clear of a dialog's buttons. */
.notices.above {
  top: 4px;
  bottom: auto;
}
.notice {
  display: flex;
  gap: 8px;
  padding: 6px 6px 6px 12px;
  border: 1px solid var(--border-strong);
  border-radius: 7px;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  pointer-events: auto;
}
.notice p {
  max-height: 150px;
  padding: 4px 0;
  overflow: auto;
  white-space: pre-line;
  overflow-wrap: anywhere;
}
.sign {
  margin-top: 6px;
  color: var(--accent);
}
.success .sign {
  color: var(--success);
}
.warning .sign {
  color: var(--warning);
}
.error .sign {
  color: var(--error);
}
</style>
