<script setup lang="ts">
import { FileText } from '@lucide/vue'
import { moveFocus } from '@/shell/rovingFocus'
import { tabKind } from '@/shell/registry'
import { openExample } from './actions'
import { listExamples } from './examples'
import StartEntry from './StartEntry.vue'
import StartList from './StartList.vue'

const examples = listExamples()
</script>

<template>
  <StartList title="Examples">
    <ul @keydown="moveFocus($event, 'button', 'column')">
      <StartEntry
        v-for="example in examples"
        :key="example.title"
        :title="example.title"
        :icon="tabKind(example.kind ?? '')?.icon ?? FileText"
        @open="openExample(example)"
      >
        {{ example.line }}
      </StartEntry>
    </ul>
  </StartList>
</template>
