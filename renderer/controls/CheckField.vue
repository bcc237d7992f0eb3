<script setup lang="ts">
defineProps<{ label: string; disabled?: boolean }>()
const checked = defineModel<boolean>()
</script>

<template>
  <label class="check-field row"><input v-model="checked" type="checkbox" :disabled="disabled" />{{ label }}</label>
</template>

<style>
.check-field {
  width: fit-content;
  user-select: none;
}
.check-field input {
  flex: none;
  margin: 0;
  outline-offset: 1px;
}
</style>
