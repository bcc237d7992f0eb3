// The published entry, frel/engine. Whatever stands here must keep working in every later release.
export { analyze } from './analysis/analyze'
export { checkProject } from './analysis/checkProject'
export type { AnalysisRequest, Part, Progress, RunContext } from './analysis/request'
export type { AnalysisResult, MeasureName, TimeSeries, Warning } from './analysis/result'
export { resultToJson } from './analysis/stored'
export { readFrel, type OpenedProject } from './formats/frel/read'
export { writeFrel } from './formats/frel/write'
export { InputError, LimitError, type ItemRef, type Problem } from './project/problems'
export type {
  Block,
  BlockDiagram,
  Component,
  FaultTree,
  Gate,
  MarkovModel,
  Method,
  Model,
  Project,
  TimeUnit,
} from './project/types'
export { difference, product, quotient, sum, type ArithmeticOptions } from './values/arithmetic'
export type { Bound, Curve, Cut, Measure } from './values/measure'
export type { Height, Interval, Shape, Value } from './values/types'
