export * from './advice'
export * from './eventOwners'
export type * from './findings'
export { SIL_LIMITS } from './safetyIntegrity'
