export { PICTURE_COMMANDS } from './commands'
export { default as DiagramCanvas } from './DiagramCanvas.vue'
export type { Arrow } from './neighbours'
export type { Drag } from './useDragging'
