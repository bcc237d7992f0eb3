import type { Edge } from './edge'

/** One module's diagram within a forest. */
export interface Tree {
  /** Its nodes run from `first` to `root`. The root is false when every event is. */
  first: number
  root: number
  /** The node that each level tests: an event, or the root of an earlier tree. */
  variables: readonly number[]
  /** The root never falls as a variable rises. It may be so without this being known. */
  monotone: boolean
}

/**
 * A finished diagram: a tree for each module, in flat arrays by node. Node 0 is the constant, event e is node e + 1,
 * and each later node means `test ? high : low`. All three come before it, so one pass in order evaluates everything.
 */
export interface Forest {
  eventCount: number
  test: Int32Array
  low: Int32Array
  high: Int32Array
  /** The place of a node's test among its tree's variables. */
  level: Int32Array
  trees: Tree[]
  top: Edge
}

/** The most levels in any one tree. */
export function greatestDepth({ trees }: Forest): number {
  return trees.reduce((most, { variables }) => Math.max(most, variables.length), 0)
}
