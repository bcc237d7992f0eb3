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
