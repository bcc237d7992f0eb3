import { orderingsFor } from '../order/orderings'
import { Attempt } from './attempt'
import type { Module } from './module'

/** The first order is often good enough, so n running attempts get another rival only after n² times this much work. */
const HEAD_START = 200_000
/** What a step takes under a good order, which adds to the head start. */
const WORK_PER_STEP = 15
const LEAST_TURN = 10_000
/** A turn, as a share of the work that the attempt has had. */
const TURN_SHARE = 0.15

/** The work that is left. A race deducts what it does. */
export interface Allowance {
  work: number
}

/**
 * Low for an attempt that deserves the next turn. One that needed r times the work of a rival to pass the same step gets
 * 1/r³ of that rival's work, so a poor start delays an order but never rules it out.
 */
function handicap(attempt: Attempt, attempts: readonly Attempt[]): number {
  const least = Math.min(...attempts.map((rival) => rival.workToPass(attempt.progress)))
  return attempt.work * Math.max(1, attempt.work / Math.max(least, LEAST_TURN)) ** 3
}

function leastBy<T>(items: readonly T[], key: (item: T) => number): T {
  const keys = items.map(key)
  return items[keys.indexOf(Math.min(...keys))]
}

/** Builds a module under several variable orders in turns, and returns the first to finish, if any does. */
export function race(
  module: Module,
  nodeLimit: number,
  allowance: Allowance,
  report: (fraction: number) => void,
): Attempt | undefined {
  const waiting = orderingsFor(module)
  const running = new Set<Attempt>()
  let spent = 0
  let furthest = 0
  while (allowance.work > 0) {
    const [first] = running
    const ordering =
      !first || spent >= (HEAD_START + WORK_PER_STEP * first.stepCount) * running.size ** 2
        ? waiting.shift()
        : undefined
    if (ordering) running.add(new Attempt(module, ordering()))
    const attempts = [...running]
    if (attempts.length === 0) break

    const attempt = leastBy(attempts, (each) => handicap(each, attempts))
    const rivals = attempts.filter((each) => each !== attempt)
    const before = attempt.work
    const room = rivals.reduce((nodes, { bdd }) => nodes - bdd.count, nodeLimit)
    const outcome = attempt.run(Math.ceil(Math.max(LEAST_TURN, TURN_SHARE * before)), room)
    spent += attempt.work - before
    allowance.work -= attempt.work - before
    if (outcome === 'done') return attempt
    if (outcome === 'full') running.delete(leastBy(attempts, ({ progress }) => progress))
    furthest = Math.max(furthest, attempt.progress)
    report(furthest)
  }
  return undefined
}
