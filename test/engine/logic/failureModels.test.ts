import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { analyze, type Component } from '@engine'
import { expectClose } from '../../support/closeness'
import { forAll } from '../../support/properties'
import { alike, baseOf, expectRange, failureOf } from './support/projects'
import { choices, grid, hull, simpson } from './support/reference'

type Data = Omit<Component, 'id'>

const at = (data: Data, time: number): number => failureOf(alike(1, data, 1, time)).nominal
const lost = (hazard: number): number => -Math.expm1(-hazard)

describe.each([1e-3, 1e-15])('at a rate of %d', (lambda) => {
  const tested: Data = { kind: 'tested', failureRate: lambda, testInterval: 100 }

  it('an item that is not repaired fails with 1 − e^(−λt)', () => {
    expectClose(at({ kind: 'rate', failureRate: lambda }, 250), lost(250 * lambda))
    expectClose(at({ kind: 'rate', failureRate: lambda, failsAtStart: 0.1 }, 250), 0.1 + 0.9 * lost(250 * lambda))
  })

  it('a repairable item is down with λ/(λ+μ)·(1 − e^(−(λ+μ)t))', () => {
    for (const repair of [{ repairTime: 8 }, { repairRate: 0.125 }]) {
      const expected = (lambda / (lambda + 0.125)) * lost((lambda + 0.125) * 5)
      expectClose(at({ kind: 'repairable', failureRate: lambda, ...repair }, 5), expected)
    }
  })

  it('a proof-tested item fails with 1 − e^(−λ(t mod T)), taken just before a test', () => {
    expectClose(at(tested, 230), lost(30 * lambda))
    expectClose(at(tested, 300), lost(100 * lambda))
    expectClose(at({ ...tested, testInterval: 0.1 }, 0.3), lost(0.1 * lambda))
    expect(at(tested, 0)).toBe(0)
  })

  it('the first test sets the phase of the others', () => {
    expectClose(at({ ...tested, firstTest: 40 }, 35), lost(35 * lambda))
    expectClose(at({ ...tested, firstTest: 40 }, 150), lost(10 * lambda))
  })

  it('what a test does not cover stays for the whole mission', () => {
    expectClose(at({ ...tested, testCoverage: 0.9 }, 230), lost(0.9 * lambda * 30 + 0.1 * lambda * 230))
  })

  it('an item found failed is repaired at the rate μ, and may then fail again', () => {
    const [mu, since, found] = [0.2, 7, lost(100 * lambda)]
    const stillOrAgain =
      Math.exp(-mu * since) + simpson((x) => mu * Math.exp(-mu * x) * lost(lambda * (since - x)), 0, since)
    expectClose(at({ ...tested, repairRate: mu }, 107), found * stillOrAgain + (1 - found) * lost(lambda * since), 1e-8)
  })
})

describe('the edges of a component’s data', () => {
  it.each<[Data, number, number]>([
    [{ kind: 'rate', failureRate: 0 }, 1e300, 0],
    [{ kind: 'rate', failureRate: 1e300 }, 1e300, 1],
    [{ kind: 'repairable', failureRate: 0, repairRate: 0 }, 10, 0],
    [{ kind: 'repairable', failureRate: 0.1, repairRate: 0 }, 10, lost(1)],
    [{ kind: 'repairable', failureRate: 0.1, repairTime: 1 }, 0, 0],
    [{ kind: 'tested', failureRate: 0, testInterval: 1 }, 1e6, 0],
    [{ kind: 'weibull', scale: 10, shape: 0.2 }, 0, 0],
    [{ kind: 'weibull', scale: 10, shape: 500 }, 20, 1],
    [{ kind: 'weibull', scale: 10, shape: 2, location: 5 }, 25, lost(4)],
  ])('%j at %d gives %d, and no NaN in any part', (data, time, expected) => {
    const result = analyze(alike(1, data, 1, time))
    expectClose(result.measures!.failureProbability!.nominal, expected)
    JSON.stringify(result, (key, value: unknown) => (expect(value, key).not.toBeNaN(), value))
  })

  it('keeps the digits of a success of e^(−100)', () => {
    const { measures } = analyze(alike(1, { kind: 'rate', failureRate: 1 }, 1, 100))
    expectClose(measures!.successProbability!.nominal, Math.exp(-100))
  })
})

describe.each(['exact', 'classic'] as const)('a component’s own range under %s', (method) => {
  const rangeAt = (data: Data, time: number) => baseOf(failureOf(alike(1, data, 1, time), { method }))

  it.each([1000, 4500, 9000])('follows a Weibull shape, whose effect turns at the scale (t = %d)', (time) => {
    const values = choices([grid(4000, 7000, 6), grid(0.5, 3, 5)]).map(([scale, shape]) =>
      lost((time / scale) ** shape),
    )
    expectRange(rangeAt({ kind: 'weibull', scale: [4000, 7000], shape: [0.5, 3] }, time), hull(values))
  })

  it('uses λ once in λ/(λ+μ), and pairs it with the other end of μ', () => {
    const range = rangeAt({ kind: 'repairable', failureRate: [1, 3], repairRate: [2, 5] }, 1e3)
    expectRange(range, [1 / 6, 3 / 5])
  })

  it('has its ends at corners for a tested item with a known repair time, up to λT = 1/2 and down to μT = 1', () => {
    const repairs = fc.constantFrom(0.5, 10, 60, 100)
    forAll(
      fc.tuple(repairs, fc.integer({ min: 1, max: 900 }), fc.constantFrom(0, 30, 100)),
      25,
      ([repairTime, time, firstTest]) => {
        const data: Data = { kind: 'tested', testInterval: 100, firstTest, repairTime }
        const values = choices([grid(1e-3, 5e-3, 4), grid(0.2, 1, 4)]).map(([failureRate, testCoverage]) =>
          at({ ...data, failureRate, testCoverage }, time),
        )
        const range = rangeAt({ ...data, failureRate: [1e-3, 5e-3], testCoverage: [0.2, 1] }, time)
        expectRange(range, hull(values))
        expect(range.highBound?.status).not.toBe('searched')
      },
    )
  })

  it('holds a grid over the rate, repair time and coverage of a tested item', () => {
    const data = (
      failureRate: Data['failureRate'],
      repairTime: Data['repairTime'],
      testCoverage: Data['testCoverage'],
    ): Data => ({ kind: 'tested', testInterval: 100, failureRate, repairTime, testCoverage })
    const values = choices([grid(1e-3, 5e-3, 2), grid(2, 40, 3), grid(0.6, 0.9, 2)]).map(([rate, repair, coverage]) =>
      at(data(rate, repair, coverage), 320),
    )
    const range = rangeAt(data([1e-3, 5e-3], [2, 40], [0.6, 0.9]), 320)
    expectRange(range, hull(values), 1e-3)
    // A repair that ends later leaves less time to fail again, so the least value lies inside the repair time's range.
    expect(range.low).toBeLessThan(hull(values)[0])
  })
})
