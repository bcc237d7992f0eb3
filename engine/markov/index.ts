export { equationText, kolmogorovEquations } from './equations'
export type * from './findings'
export { chainSize, generateChain, hasFailureRate, isRepaired, recipeFaults } from './generator'
export { describeRate, formatRate, parseRate, partsOfRate, rateOfParts, type RateParts } from './rateText'
