export { normaliseInitial } from './normalise'
export { addState, changeState, deleteFromChain, placeStates, releaseStates, renameState } from './states'
export { changeTransitions, connectStates, regenerateChain } from './transitions'
