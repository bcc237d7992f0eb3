import { LimitError } from '../../project/problems'
import type { BuildOptions } from '../kernel'

/** About 0.6 GB while a diagram is being built. */
const DEFAULT_NODE_BUDGET = 16_000_000

/** Node records are addressed by 32-bit integers. */
const GREATEST_NODE_BUDGET = 400_000_000

/** Steps of work allowed for each node of the budget, so that a build that stays small cannot run for ever. */
export const WORK_PER_NODE = 4

export function budgetOf({ nodeBudget = DEFAULT_NODE_BUDGET }: BuildOptions): number {
  return Math.min(nodeBudget, GREATEST_NODE_BUDGET)
}

export function overBudget(what: string, nodeBudget: number): LimitError {
  return new LimitError(
    `${what} does not fit the node budget of ${nodeBudget.toLocaleString('en-US')} nodes. ` +
      "Raise the limit with --node-budget or in the project's settings, or split the model.",
  )
}

/** Runs a build, turning the refusal of a large array into a stated limit. */
export function withinMemory<T>(nodeBudget: number, build: () => T): T {
  try {
    return build()
  } catch (failure) {
    if (!(failure instanceof RangeError)) throw failure
    throw new LimitError(
      `This computer has too little memory for the node budget of ${nodeBudget.toLocaleString('en-US')} nodes. ` +
        "Lower the limit with --node-budget or in the project's settings, or split the model.",
      { cause: failure },
    )
  }
}
