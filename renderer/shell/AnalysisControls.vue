<script setup lang="ts">
import type { Method } from '@engine'
import { SegmentedControl } from '@/controls'
import { useViewStore } from '@/store'

const METHODS: { value: Method; label: string; hint: string }[] = [
  { value: 'exact', label: 'Exact', hint: 'The true range of the answer over the ranges of the inputs' },
  { value: 'classic', label: 'Classic', hint: 'Step-by-step interval arithmetic, as in published studies' },
]
const view = useViewStore()
</script>

<template>
  <SegmentedControl v-model="view.method" label="Method" :options="METHODS" />
</template>
