export * from './layers'
export type * from './measure'
export type * from './types'
