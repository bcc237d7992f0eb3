<script setup lang="ts">
import { CommandButton, ResultFrame } from '@/controls'
import { useJob } from '@/store'
import { REPORT_SUBJECT, reportInput } from './output'
import ReportPreview from './ReportPreview.vue'
import ReportSettings from './ReportSettings.vue'

defineProps<{ id: string }>()
const live = useJob('report', reportInput, { subject: () => REPORT_SUBJECT })
</script>

<template>
  <div class="report-tab">
    <div class="side fill">
      <div class="toolbar">
        <CommandButton command="report.pdf" label="Export PDF" tone="primary" />
        <CommandButton command="report.html" label="HTML" />
        <CommandButton command="report.print" label="Print" />
      </div>
      <ReportSettings class="grow scroll" />
    </div>
    <ResultFrame v-slot="{ result }" :live="live">
      <ReportPreview :html="result.html" />
    </ResultFrame>
  </div>
</template>

<style scoped>
.report-tab {
  display: grid;
  grid-template: minmax(0, 1fr) / 284px minmax(0, 1fr);
  height: 100%;
}
.side {
  border-right: 1px solid var(--border);
}
</style>
