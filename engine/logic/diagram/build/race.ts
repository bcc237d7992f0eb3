import { Attempt } from './attempt'
import type { Module } from './module'
import { ORDERINGS } from './orders'

const FIRST_TURN = 20_000

export interface Allowance {
  nodes: number
  work: number
}

/** Builds a module under several variable orders in turn, and returns the first to finish, if any does. */
export function race(module: Module, allowance: Allowance, report: (fraction: number) => void): Attempt | undefined {
  const waiting = [...ORDERINGS]
  const running: Attempt[] = []
  for (let turn = FIRST_TURN; allowance.work > 0; turn = Math.ceil(1.2 * turn)) {
    const ordering = waiting.shift()
    const attempt = ordering ? new Attempt(module, ordering(module)) : running.shift()
    if (!attempt) break
    const before = attempt.work
    const taken = running.reduce((nodes, { bdd }) => nodes + bdd.count, 0)
    const outcome = attempt.run(turn, allowance.nodes - taken)
    allowance.work -= attempt.work - before
    if (outcome === 'done') return attempt
    if (outcome === 'paused') running.push(attempt)
    report(attempt.progress)
  }
  return undefined
}
