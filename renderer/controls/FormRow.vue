<script setup lang="ts">
import type { Problem } from '@engine'
import { useId } from 'vue'

/** What every labelled field takes. */
export interface FieldProps {
  label: string
  /** Shows the control alone, as in a toolbar or a table; the label still names it. */
  bare?: boolean
  hint?: string
  problem?: Pick<Problem, 'severity' | 'message'>
}

defineProps<FieldProps>()
const id = useId()
</script>

<template>
  <div :class="bare ? 'bare-field' : 'form-row'" :title="bare ? problem?.message : undefined">
    <label :for="id" :class="{ 'visually-hidden': bare }">{{ label }}</label>
    <div class="form-control row">
      <slot
        :control="{
          id,
          'aria-invalid': problem?.severity === 'error' || undefined,
          'aria-describedby': problem || hint ? `${id}-note` : undefined,
        }"
      />
    </div>
    <p
      v-if="problem || hint"
      :id="`${id}-note`"
      class="small"
      :class="bare ? 'visually-hidden' : problem ? `${problem.severity}-text` : 'muted'"
    >
      {{ problem?.message ?? hint }}
    </p>
  </div>
</template>

<style>
.form-row {
  display: grid;
  grid-template-columns: var(--label-width, 96px) minmax(0, 1fr);
  align-items: start;
  gap: 2px 8px;
}
.form-row > :is(label, .caption) {
  padding-top: 5px;
  color: var(--text-muted);
  font-size: 12px;
  line-height: 16px;
}
.form-row > p {
  grid-column: 2;
  overflow-wrap: anywhere;
}
#inspector .form-row > :is(.error-text, .warning-text) {
  grid-column: 1 / -1;
}
.bare-field {
  position: relative;
  min-width: 0;
}
.form-control {
  min-height: var(--control-height);
}
.form-control > .input {
  flex: 1;
  width: 100%;
}
</style>
