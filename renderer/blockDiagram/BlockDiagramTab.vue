<script setup lang="ts">
import { Ellipsis, Group, Workflow } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { useClipboardMenu } from '@/canvas'
import { AppButton, CommandButton, EmptyState, SegmentedControl } from '@/controls'
import { showMenu, useCommands, useRemembered } from '@/store'
import BlockCanvas from './BlockCanvas.vue'
import { BLOCK_MENU, blockCommands, GROUP_MENU } from './blockCommands'
import { followSelection, useBlockEditor } from './useBlockEditor'

const { id } = defineProps<{ id: string }>()

const NUMBERS = [
  { value: true, label: 'Works', hint: 'The probability that each block works' },
  { value: false, label: 'Fails', hint: 'The probability that each block has failed' },
]

const editor = useBlockEditor(id)
const works = useRemembered('blocks show success', true)
const canvas = useTemplateRef('canvas')
const isEmpty = computed(() => editor.diagram.value.structure === undefined)

followSelection(editor)
useCommands(() => blockCommands(editor))
useClipboardMenu('blocks')
watch(isEmpty, () => canvas.value?.focus(), { flush: 'post' })
</script>

<template>
  <div class="fill">
    <div class="toolbar" role="toolbar" aria-label="Block diagram">
      <CommandButton command="blocks.addAfter" label="In series" />
      <CommandButton command="blocks.addParallel" label="In parallel" />
      <CommandButton command="blocks.addLink" label="Link" />
      <span class="divider" />
      <AppButton
        label="Group"
        :icon="Group"
        tone="quiet"
        aria-haspopup="menu"
        :disabled="editor.places.value.length === 0"
        @click="showMenu($event, GROUP_MENU)"
      />
      <CommandButton command="blocks.delete" icon-only />
      <AppButton
        label="More diagram commands"
        :icon="Ellipsis"
        icon-only
        aria-haspopup="menu"
        @click="showMenu($event, BLOCK_MENU)"
      />
      <span class="spacer" />
      <span class="muted small" aria-hidden="true">Probability</span>
      <SegmentedControl v-model="works" label="Show the probability that a block" :options="NUMBERS" />
    </div>
    <div class="grow">
      <EmptyState
        v-if="isEmpty"
        :icon="Workflow"
        title="Start with one block"
        text="The plant works while working blocks lead from left to right. Add a block, then others in series or in parallel with it. A bridge or a ring is a network of links."
      >
        <CommandButton command="blocks.addAfter" label="Add a block" tone="primary" />
        <CommandButton command="blocks.addLink" label="Start a network" tone="plain" />
      </EmptyState>
      <BlockCanvas v-else ref="canvas" :editor="editor" :works="works" />
    </div>
  </div>
</template>
