<script setup lang="ts">
import { Ellipsis, Network, SquarePlus } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { useClipboardMenu, useMarks } from '@/canvas'
import { AppButton, CommandButton, EmptyState, SegmentedControl } from '@/controls'
import { showMenu, useCommands } from '@/store'
import { ADD_GATE_MENU, treeCommands, treeMenu } from './treeCommands'
import TreeDiagram from './TreeDiagram.vue'
import TreeOutline from './TreeOutline.vue'
import { useHeat, useLighting } from './useLighting'
import { useTreeEditor } from './useTreeEditor'

const { id } = defineProps<{ id: string }>()

const VIEWS = [
  { value: 'diagram', label: 'Diagram' },
  { value: 'outline', label: 'Outline', hint: 'Type the tree, a line at a time' },
  { value: 'petriNet', label: 'Petri net' },
] as const

const editor = useTreeEditor(id)
const { shownAs } = editor
const marks = useMarks(id)
const lit = useLighting(editor)
const heat = useHeat(editor)
const content = useTemplateRef<{ focus(): void }>('content')
const isEmpty = computed(() => editor.unrolled.value.roots.length === 0)

useCommands(() => treeCommands(editor))
useClipboardMenu('tree')
watch([shownAs, isEmpty], () => content.value?.focus(), { flush: 'post' })
</script>

<template>
  <div class="fill">
    <div class="toolbar" role="toolbar" aria-label="Fault tree">
      <CommandButton command="tree.addEvent" label="Event" />
      <AppButton
        label="Gate"
        :icon="SquarePlus"
        tone="quiet"
        title="Add a gate"
        aria-haspopup="menu"
        @click="showMenu($event, ADD_GATE_MENU)"
      />
      <CommandButton command="tree.reuse" label="Reuse" />
      <span class="divider" />
      <CommandButton command="tree.fold" icon-only />
      <CommandButton command="tree.delete" icon-only />
      <AppButton
        label="More tree commands"
        :icon="Ellipsis"
        icon-only
        aria-haspopup="menu"
        @click="showMenu($event, treeMenu(editor))"
      />
      <span class="spacer" />
      <SegmentedControl v-model="shownAs" label="Show the tree as" :options="VIEWS" />
    </div>
    <div class="grow">
      <TreeOutline v-if="shownAs === 'outline'" ref="content" :editor="editor" :marks="marks" :lit="lit" :heat="heat" />
      <EmptyState
        v-else-if="isEmpty"
        :icon="Network"
        title="Start with the top event"
        text="Does the failure that you study follow from any one of its causes (OR), or only from all of them (AND)?"
      >
        <CommandButton command="tree.add.or" label="Start with OR" tone="primary" />
        <CommandButton command="tree.add.and" label="Start with AND" tone="plain" />
        <AppButton label="Type it as an outline" @click="shownAs = 'outline'" />
      </EmptyState>
      <TreeDiagram
        v-else
        ref="content"
        :key="shownAs"
        :editor="editor"
        :marks="marks"
        :lit="lit"
        :heat="heat"
        :as-petri-net="shownAs === 'petriNet'"
      />
    </div>
  </div>
</template>
