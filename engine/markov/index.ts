export * from './equations'
export type * from './findings'
export { chainSize, generateChain, hasFailureRate, isRepaired, recipeFaults, type RecipeFault } from './generator'
export { describeRate, formatRate, parseRate, partsOfRate, rateOfParts, type RateParts } from './rateText'
