export { canDrawChain, drawChain, MOST_DRAWN_OF_CHAIN, stateKey, stateOverlay, transitionKey } from './drawChain'
export { freePosition, STATE_PITCH, STATE_SIZE, statePositions } from './layout'
