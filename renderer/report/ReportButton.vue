<script setup lang="ts">
import { CommandButton } from '@/controls'
</script>

<template>
  <CommandButton command="report.open" label="Report" tone="plain" />
</template>
