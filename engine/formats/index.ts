export type { OpenPsaFile } from './openPsa/includes'
export { DEFAULT_MISSION_HOURS, readOpenPsa, type OpenPsaImport, type OpenPsaOptions } from './openPsa/read'
export {
  cellAddress,
  columnLetters,
  type Cell as TableCell,
  type Delimiter,
  type Sheet as TableSheet,
} from './tables/cells'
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
export { findHeaderRow, guessMapping, type ColumnMapping, type TableMapping } from './tables/mapping'
export * from './tables/merge'
export * from './tables/readRows'
export * from './openPsa/write/write'
