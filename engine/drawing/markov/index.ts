export * from './drawChain'
export { freePosition, STATE_PITCH, STATE_SIZE, statePositions } from './layout'
