import { roundOutward } from '../values/text/format'
import type { ErrorBounds } from './findings'
import { TooHard } from './solve/system'

/** A smaller bound would claim more than rounding leaves. */
const LEAST_BOUND = 1e-13

/** Collects the greatest bound of each kind. If one solve of a kind has none, so has the kind. */
export class BoundBook {
  private readonly greatest = new Map<keyof ErrorBounds, number>()

  add(kind: keyof ErrorBounds, find: () => number): void {
    let bound = Infinity
    try {
      bound = find()
    } catch (failure) {
      if (!(failure instanceof TooHard)) throw failure
    }
    this.greatest.set(kind, Math.max(bound, this.greatest.get(kind) ?? LEAST_BOUND))
  }

  /** A bound of 1 or more says nothing, and is left out. */
  get bounds(): ErrorBounds | undefined {
    const useful = [...this.greatest].filter(([, bound]) => bound < 1)
    return useful.length > 0
      ? Object.fromEntries(useful.map(([kind, bound]) => [kind, roundOutward(bound, 1, 1)]))
      : undefined
  }
}
