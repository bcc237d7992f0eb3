export { boundsOf, boxesOverlap, boxPath } from './geometry'
export { nameAndId } from './lettering'
export { drawingToSvg } from './svg'
export type * from './types'
