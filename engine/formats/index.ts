export type { OpenPsaFile } from './openPsa/includes'
export { DEFAULT_MISSION_HOURS, readOpenPsa, type OpenPsaImport, type OpenPsaOptions } from './openPsa/read'
export { adoptModels, type Precedence } from './openPsa/adopt'
export { columnLetters, type Delimiter } from './tables/cells'
export { readTableFile, TABLE_EXTENSIONS, TABLE_FORMATS, writeTableFile, type TableFormat } from './tables/files'
export { componentTable, readComponentTable } from './tables/componentTable'
export {
  COLUMN_PARTS,
  isNumericField,
  numericField,
  tableFieldLabel,
  tableFields,
  type ColumnPart,
  type TableField,
} from './tables/fields'
export type { ColumnMapping } from './tables/mapping'
export { mergedComponents, type ComponentChange } from './tables/merge'
export type { TableChoices, TablePreview } from './tables/preview'
export type { GatheredFile } from './openPsa/gathered'
export { writeOpenPsa } from './openPsa/write/write'
