export { openUnsavedProject } from './actions'
