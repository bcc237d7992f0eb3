export { compareWith } from './compared'
