import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { BoundBook } from '../../../engine/markov/errorBounds'
import { limitOf, type Limit } from '../../../engine/markov/solve/limit'
import { limitBound, settlingBound } from '../../../engine/markov/solve/limitBound'
import { bySquaring } from '../../../engine/markov/solve/squaring'
import { norm, TooHard, total } from '../../../engine/markov/solve/system'
import { transientBound } from '../../../engine/markov/solve/transientBound'
import { seeded } from '../../support/properties'
import type { Arc } from './reference'
import { decades, topologies } from './support'
import { implicitly, systemOf } from './systems'

/** What the dense solvers themselves may be off by. */
const ROUNDING = 1e-13

const distance = (one: Float64Array, other: Float64Array) => norm(one.map((value, at) => value - other[at]))

/** Independent units, each with a failure and a repair rate. Bit k of a state says that unit k is down. */
function unitArcs(units: number[][]): Arc[] {
  return Array.from({ length: 2 ** units.length }, (_, state) =>
    units.map((rates, k): Arc => [state, state ^ (1 << k), rates[(state >> k) & 1]]),
  ).flat()
}

describe('the bound at a time', () => {
  function expectBounded(size: number, arcs: Arc[], time: number): void {
    const { system, start, pace } = systemOf(size, arcs)
    const dense = bySquaring(system, start, pace, time).end
    // The start stands for an answer that is plainly wrong.
    for (const found of [implicitly(system, start, time).end, start]) {
      const slack = transientBound(system, start, time, found, 1e9) - distance(found, dense)
      expect(slack).toBeGreaterThan(-ROUNDING)
      expect(slack).toBeLessThan(1e-5)
    }
  }

  it('holds, and is close, on stiff chains of any shape', () => {
    fc.assert(
      fc.property(topologies(25, decades(-15, 5)), decades(-2, 6), ({ ups, arcs }, time) =>
        expectBounded(ups.length, arcs, time),
      ),
      seeded(5, 60),
    )
  })

  it.each([3, 30, 100])('holds on a ring of %d states for as long as it rings', (size) => {
    const ring = Array.from({ length: size }, (_, at): Arc => [at, (at + 1) % size, 1])
    for (const share of [0.05, 0.5]) expectBounded(size, ring, share * size ** 2)
  })

  it('holds against the closed form where the solves are by relaxation', () => {
    const units = Array.from({ length: 9 }, (_, k) => [10 ** (1 - k / 2), 10 ** (1.5 - k / 2)])
    const { system, start } = systemOf(2 ** units.length, unitArcs(units))
    const down = units.map(([lambda, mu]) => (-lambda / (lambda + mu)) * Math.expm1(-(lambda + mu) * 500))
    const exact = Float64Array.from(system.graph.stateOf, (state) =>
      down.reduce((product, chance, k) => product * ((state >> k) & 1 ? chance : 1 - chance), 1),
    )
    const { end, derivatives } = implicitly(system, start, 500)
    expect(derivatives, 'only elimination has an adjoint').toBeUndefined()
    const bound = transientBound(system, start, 500, end, 1e9)
    expect(bound).toBeGreaterThan(distance(end, exact))
    expect(bound).toBeLessThan(1e-6)
  })

  it('is infinite when its work runs out', () => {
    const { system, start } = systemOf(2, unitArcs([[1, 1e3]]))
    expect(transientBound(system, start, 1e3, start, 100)).toBe(Infinity)
  })
})

describe('the bounds on a limit', () => {
  const spoiled = fc.record({
    chain: topologies(25, decades(-4, 1)),
    size: decades(-10, -2),
    noise: fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 25, maxLength: 25 }),
  })

  /** Each case has the limit by elimination, and a copy with every entry a little off. */
  function forSpoiled(check: (solve: ReturnType<typeof systemOf>, exact: Limit, found: Limit) => void): void {
    fc.assert(
      fc.property(spoiled, ({ chain, size, noise }) => {
        const solve = systemOf(chain.ups.length, chain.arcs)
        const exact = limitOf(solve.system, solve.start, new WeakMap())
        const spoil = (vector: Float64Array) => vector.map((value, node) => value * (1 + (size * noise[node]) / 100))
        check(solve, exact, { ...exact, stay: spoil(exact.stay), probability: spoil(exact.probability) })
      }),
      seeded(5, 150),
    )
  }

  it('hold for the mean time to settle', () => {
    forSpoiled(({ system, start }, exact, found) => {
      const timeToSettle = total(found.stay)
      const bound = settlingBound(system, start, { ...found, timeToSettle })
      if (timeToSettle === 0) expect(bound).toBe(0)
      else expect(bound + ROUNDING).toBeGreaterThan(Math.abs(timeToSettle / exact.timeToSettle - 1))
    })
  })

  it('hold for the probabilities, with any number of closed classes', () => {
    forSpoiled(({ system, start }, exact, found) => {
      // As in a real solve, each closed class holds what the states before it passed on.
      const { blockStart, arcStart, target } = system.graph
      const received = start.slice()
      found.stay.forEach((time, node) => {
        for (let arc = arcStart[node]; arc < arcStart[node + 1]; arc++)
          received[target[arc]] += time * system.rates[arc]
      })
      blockStart.subarray(1).forEach((end, block) => {
        const own = found.probability.subarray(blockStart[block], end)
        if (total(own) > 0) own.set(own.map((share) => (share / total(own)) * total(received, blockStart[block], end)))
      })
      const probability = found.probability.map((share) => share / total(found.probability))
      const bound = limitBound(system, start, { ...found, probability })
      expect(bound + ROUNDING).toBeGreaterThan(distance(probability, exact.probability))
    })
  })
})

describe('the bounds in a result', () => {
  it('are the greatest of each kind, rounded up', () => {
    const book = new BoundBook()
    for (const bound of [2.1e-9, 1e-12]) book.add('atTime', () => bound)
    book.add('mttf', () => 9.2e-7)
    book.add('longRun', () => 4e-12)
    expect(book.bounds).toEqual({ atTime: 3e-9, mttf: 1e-6, longRun: 4e-12 })
  })

  it('leave out a kind if one of its solves has none', () => {
    const book = new BoundBook()
    book.add('atTime', () => 1e-9)
    book.add('atTime', () => {
      throw new TooHard()
    })
    book.add('mttf', () => NaN)
    expect(book.bounds).toBeUndefined()
  })
})
