import { countUses, type Module } from '../build/module'
import { countLeaves, depthFirst } from './depthFirst'
import { fewestNewFirst } from './fewestNewFirst'
import { heaviestFirst } from './heaviestFirst'
import { neighboursFirst } from './neighboursFirst'
import { pullTogether } from './pullTogether'
import { sinkUnshared } from './sinkUnshared'

/** Gives a module's variable nodes from the top level to the bottom one. */
export type Ordering = () => number[]

/** The greedy orderings take more than linear time, and are left out where they would pass about this many steps. */
const GREATEST_EFFORT = 2e7

const negated = (key: number): number => -key

/** Variable orders worth trying, the most often good first. No one of them suits every tree. */
export function orderingsFor(module: Module): Ordering[] {
  const smallestFirst: Ordering = () => depthFirst(module, countLeaves(module))
  const largestFirst: Ordering = () => depthFirst(module, countLeaves(module).map(negated))
  const mostUsedFirst: Ordering = () => depthFirst(module, countUses(module).map(negated))

  const variables = module.variables.length
  const effort = module.gates.reduce(
    (sum, { inputs }) => sum + variables * (inputs.length + inputs.length ** 2 / 32),
    0,
  )
  if (effort > GREATEST_EFFORT) {
    return [
      smallestFirst,
      () => neighboursFirst(module, smallestFirst()),
      mostUsedFirst,
      largestFirst,
      () => pullTogether(module, smallestFirst()),
    ]
  }
  return [
    () => sinkUnshared(module, fewestNewFirst(module)),
    () => sinkUnshared(module, heaviestFirst(module)),
    largestFirst,
    mostUsedFirst,
    () => pullTogether(module, smallestFirst()),
    smallestFirst,
    () => neighboursFirst(module, smallestFirst()),
  ]
}
