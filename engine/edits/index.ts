export {
  copyDataToMembers,
  newCommonCause,
  renameCommonCause,
  setCommonCauseFactor,
  setCommonCauseModel,
} from './commonCauses'
export { deleteComponents, renameComponent, renameRows, widenValue, type Widening } from './components'
export { deleteModel, duplicateModel, renameModel, standIns } from './models'
export { freeId, idMaker, namespaceOf } from './ids'
export { componentUsages, type Usage } from './references'
export { newSavedResult, removeSavedResult, restoreInputs } from './savedResults'
export { changeTimeUnit } from './timeUnit'
export { isComponentRate, valueSlots, type ValueSlot } from './values'
export * from './judgement'
export * from './tree'
export * from './blocks'
export * from './markov'
