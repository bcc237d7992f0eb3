export type * from './findings'
