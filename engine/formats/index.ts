export type { OpenPsaFile } from './openPsa/includes'
export { DEFAULT_MISSION_HOURS, readOpenPsa, type OpenPsaImport, type OpenPsaOptions } from './openPsa/read'
export * from './openPsa/adopt'
export { cellAddress, columnLetters, type Delimiter } from './tables/cells'
export * from './tables/files'
export * from './tables/componentTable'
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
export * from './tables/merge'
export type { TableChoices, TablePreview } from './tables/preview'
export type { GatheredFile } from './openPsa/gathered'
export * from './openPsa/write/write'
