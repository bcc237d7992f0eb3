export { atTime, improveFirst, measureFirst, silInWords, silIsDoubtful, silLabel, singlePointsInWords } from './advice'
export { componentsBehind } from './eventOwners'
export type * from './findings'
export { SIL_LIMITS } from './safetyIntegrity'
