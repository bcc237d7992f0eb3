<script setup lang="ts">
import type { ItemRef } from '@engine'
import { useResultsStore } from '@/store'

defineProps<{ item: ItemRef }>()
const results = useResultsStore()
</script>

<template>
  <p
    v-for="{ message, severity } in results.problemsOf({ ...item, field: undefined })"
    :key="message"
    class="note"
    :class="severity"
  >
    {{ message }}
  </p>
</template>
