export type { OpenPsaFile } from './openPsa/includes'
export { DEFAULT_MISSION_HOURS, readOpenPsa, type OpenPsaImport, type OpenPsaOptions } from './openPsa/read'
