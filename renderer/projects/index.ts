export { openUnsavedProject } from './actions'
export { dateAndTime } from './labels'
