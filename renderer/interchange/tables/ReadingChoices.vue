<script setup lang="ts">
import type { DecimalMark, Delimiter, TableChoices, TablePreview } from '@engine'
import { computed } from 'vue'
import { NumberField, SelectField } from '@/controls'

/** How the file is read. Each field shows what was found until the user chooses otherwise. */
const props = defineProps<{ preview: TablePreview; choices: TableChoices }>()
const emit = defineEmits<{ choose: [changed: TableChoices] }>()

const DELIMITERS: { value: Delimiter; label: string }[] = [
  { value: ',', label: 'Comma' },
  { value: ';', label: 'Semicolon' },
  { value: '\t', label: 'Tab' },
  { value: '|', label: 'Vertical bar' },
]
const DECIMAL_MARKS: { value: DecimalMark | undefined; label: string }[] = [
  { value: undefined, label: 'As the cells show' },
  { value: '.', label: 'Point: 1,234.5' },
  { value: ',', label: 'Comma: 1.234,5' },
]
const CODE_PAGES = Object.entries({
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
  macintosh: 'Mac Roman',
}).map(([value, label]) => ({ value, label }))

const sheets = computed(() => props.preview.sheetNames.map((name) => ({ value: name, label: name })))
/** A new layout has new columns, so what was chosen for the old ones goes. */
const relayOut = (changed: TableChoices): void =>
  emit('choose', { headerRow: undefined, columns: undefined, ...changed })
</script>

<template>
  <div class="choices row">
    <SelectField
      v-if="sheets.length > 1"
      label="Sheet"
      :model-value="preview.sheet"
      :options="sheets"
      @update:model-value="relayOut({ sheet: $event })"
    />
    <NumberField
      class="header-row"
      label="Header row"
      title="0 if the table has no header"
      :model-value="preview.headerRow + 1"
      :min="0"
      integer
      @update:model-value="relayOut({ headerRow: $event === undefined ? undefined : $event - 1 })"
    />
    <SelectField
      v-if="preview.text"
      label="Delimiter"
      :model-value="preview.text.delimiter"
      :options="DELIMITERS"
      @update:model-value="relayOut({ delimiter: $event })"
    />
    <SelectField
      label="Decimal mark"
      :model-value="choices.decimalMark ?? preview.decimalMark"
      :options="DECIMAL_MARKS"
      @update:model-value="emit('choose', { decimalMark: $event })"
    />
    <SelectField
      v-if="preview.text && !preview.text.encoding.startsWith('utf')"
      label="Encoding"
      :model-value="preview.text.encoding"
      :options="CODE_PAGES"
      @update:model-value="emit('choose', { encoding: $event, columns: undefined })"
    />
  </div>
</template>

<style scoped>
.choices {
  --label-width: max-content;
  flex-wrap: wrap;
  align-items: start;
  gap: 6px 20px;
}
.header-row :deep(input) {
  flex: none;
  width: 56px;
}
</style>
