import type { RunContext } from '../analysis/request'
import { warning } from '../project/problems'
import type { Study } from '../project/study'
import type { Method } from '../project/types'
import type { CutPlan } from '../values/cutPlan'
import type { Chain } from './chain'
import type { ChainSolver } from './chainSolver'
import type { Gauges } from './gauges'

/** What every part of one analysis of a chain draws on. */
export interface Run {
  study: Study
  chain: Chain
  solver: ChainSolver
  gauges: Gauges
  method: Method
  time: number
  /** The nominal point, with its initial probabilities summing to 1 where they can. */
  nominal: Float64Array
  plan: CutPlan
  context: RunContext
}

export function warnOfModel({ study, chain }: Run, code: string, message: string): void {
  study.problems.push(warning(code, `Model ${chain.name}: ${message}`, { kind: 'model', id: chain.name }))
}
