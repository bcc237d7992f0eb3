export * from './request'
export type * from './result'
