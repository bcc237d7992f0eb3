import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  analyze,
  silInWords,
  type AnalysisRequest,
  type Component,
  type Measure,
  type Project,
  type Value,
} from '@engine'
import { expectClose } from '../../support/closeness'
import { example } from '../../support/examples'
import { forAll } from '../../support/properties'
import { alike, anyGates, baseOf, decades, event, eventIds, expectRange } from './support/projects'
import { failureOf, gate, listOf, SWITCHES, treeProject } from './support/projects'
import { enumerator, grid, hull, oddsOf, simpson, structureOf } from './support/reference'

const lost = (hazard: number): number => -Math.expm1(-hazard)
const tested = (failureRate: Value, testInterval = 8760): Omit<Component, 'id'> => ({
  kind: 'tested',
  failureRate,
  testInterval,
})

function averageOf(project: Project, request: AnalysisRequest = {}): Measure {
  return analyze(project, { parts: ['measures'], alphas: [0], ...request }).measures!.averageFailureProbability!
}

/** The mean of a function of the start of a span and the time, over spans of equal length. */
function meanOver(span: number, time: number, f: (start: number, time: number) => number): number {
  let sum = 0
  for (let start = 0; start < time; start += span)
    sum += simpson((t) => f(start, t), start, Math.min(time, start + span), 60)
  return sum / time
}

describe('PFDavg', () => {
  it('is 1 − (1 − e^(−λT))/(λT) for one item, however many tests the mission holds', () => {
    for (const tests of [1, 10, 1e7])
      expectClose(averageOf(alike(1, tested(0.3, 1), 1, tests)).nominal, 1 - lost(0.3) / 0.3)
  })

  it('tends to λT/2, (λT)²/3 and (λT)² for 1oo1, 1oo2 and 2oo3', () => {
    const x = 1e-14 * 8760
    const average = (count: number, k: number): number => averageOf(alike(count, tested(1e-14), k, 87600)).nominal
    expectClose(average(1, 1), x / 2, 1e-8)
    expectClose(average(2, 2), x ** 2 / 3, 1e-8)
    expectClose(average(3, 2), x ** 2, 1e-8)
  })

  it('falls to 5(λT)²/24 when the tests of a pair are staggered', () => {
    const project = alike(2, tested(1e-12, 100), 2, 1e9)
    project.components[0].firstTest = 50
    expectClose(averageOf(project).nominal, (5 * 1e-10 ** 2) / 24, 1e-6)
  })

  it('sees a repair of an hour within a year', () => {
    const average = averageOf(alike(1, { ...tested(1e-12), repairTime: 1 }, 1, 87600)).nominal
    expectClose(average, 1e-12 * (8760 / 2 + 0.9), 1e-7)
  })

  it.each([false, true])('is Simpson’s integral of the enumerated top (negation: %s)', (negation) => {
    const ids = eventIds(4)
    const items = listOf(fc.tuple(decades(-5, -2), fc.constantFrom(50, 100, 150, 400)), ids.length)
    forAll(fc.tuple(anyGates(ids, negation), items, fc.constantFrom(30, 300, 1234)), 20, ([gates, data, time]) => {
      const components = data.map(([rate, interval], at) => ({ id: ids[at], ...tested(rate, interval) }))
      const project = treeProject([...components, ...SWITCHES], gates, time)
      const top = enumerator(ids, structureOf(project))
      const expected = meanOver(
        50,
        time,
        (start, t) => top(data.map(([rate, interval]) => oddsOf(lost(rate * (t - start + (start % interval))))))[0],
      )
      expectClose(averageOf(project).nominal, expected, 1e-5)
    })
  })

  it('holds a Weibull shape at one value for the whole mission', () => {
    const components: Component[] = [
      { id: 'T', ...tested(1e-5, 1000) },
      { id: 'W', kind: 'weibull', scale: 1000, shape: [2, 5] },
    ]
    const project = treeProject(components, [gate('TOP', 'and', ['T', 'W'])], 2000)
    const values = grid(2, 5, 300).map((shape) =>
      meanOver(1000, 2000, (start, t) => lost(1e-5 * (t - start)) * lost((t / 1000) ** shape)),
    )
    expectRange(baseOf(averageOf(project)), hull(values), 1e-5)
  })

  it('of the high-pressure trip follows from its formula, and straddles two levels', () => {
    const formula = (pt: number, ls: number, sov: number, xv: number, coverage: number, beta: number): number =>
      meanOver(4380, 87600, (start, t) => {
        const age = (interval: number): number => t - start + (start % interval)
        const [sensor, valve] = [lost(pt * age(8760)), lost(xv * (coverage * age(4380) + (1 - coverage) * t))]
        const alone = (1 - beta) * sensor
        const line = 1 - (1 - lost(sov * age(4380))) * (1 - (1 - beta) * valve)
        const causes = [3 * alone ** 2 - 2 * alone ** 3, beta * sensor, lost(ls * age(17520)), line ** 2, beta * valve]
        return 1 - causes.reduce((works, q) => works * (1 - q), 1)
      })
    const result = analyze(example('high-pressure-trip'))
    const average = result.measures!.averageFailureProbability!
    expectClose(average.nominal, formula(3e-7, 1e-8, 6e-7, 2e-6, 0.98, 0.05), 1e-8)
    expectRange(
      baseOf(average),
      [formula(1.5e-7, 5e-9, 3e-7, 1e-6, 0.99, 0.02), formula(6e-7, 1.5e-8, 1.2e-6, 4e-6, 0.95, 0.1)],
      1e-8,
    )
    expect(result.sil).toEqual({ nominal: 3, supported: 2, best: 3 })
    expect(silInWords(result)).toMatch(/straddles SIL 2 and SIL 3: it supports only SIL 2/)
  })

  it('warns against a claim on the classic method, which loses the common causes', () => {
    const result = analyze(example('high-pressure-trip'), { method: 'classic', parts: ['measures'] })
    expect(result.sil!.supported).toBe(3)
    expect(silInWords(result)).toMatch(/^Make no claim on this/)
  })

  it.each([
    [1e-9, 4],
    [1e-7, 3],
    [1e-6, 2],
    [1e-5, 1],
    [1e-4, 0],
  ])('at a rate of %d supports level %d', (rate, level) => {
    expect(analyze(alike(1, tested(rate), 1, 8760)).sil).toEqual({ nominal: level, supported: level, best: level })
  })

  it('judges the SIL by the whole band, whatever levels are asked for', () => {
    expect(analyze(alike(1, tested([1e-7, 2e-7, 1e-6]), 1, 8760), { alphas: [1] }).sil!.supported).toBe(2)
  })
})

describe('MTTF', () => {
  const mttfOf = (project: Project): Measure | undefined => analyze(project, { alphas: [0] }).measures!.mttf

  it.each([1e3, 1e-12])('of k of n is Σ 1/(jλ) at λ = %d', (rate) => {
    const mttf = mttfOf(alike(4, { kind: 'rate', failureRate: [rate, 2 * rate] }, 3, 1))!
    const sum = 1 / 4 + 1 / 3 + 1 / 2
    expectRange(baseOf(mttf), [sum / (2 * rate), sum / rate], 1e-8)
  })

  it('of a Weibull item is its location plus η·Γ(1 + 1/β), least at a shape inside the range', () => {
    const item = (shape: Value): Project => alike(1, { kind: 'weibull', scale: 100, shape, location: 7 }, 1, 1)
    expectClose(mttfOf(item(0.25))!.nominal, 7 + 100 * 24, 1e-8)
    expectClose(mttfOf(item(2))!.nominal, 7 + 50 * Math.sqrt(Math.PI), 1e-8)
    expectRange(baseOf(mttfOf(item([1, 5]))!), [7 + 88.560319441, 107], 1e-7)
  })

  it('is infinite if the system may never fail, and absent if anything is repaired', () => {
    const components: Component[] = [{ id: 'A', kind: 'rate', failureRate: 1 }, event('B', 0.5)]
    expect(mttfOf(treeProject(components, [gate('TOP', 'and', ['A', 'B'])], 1))!.nominal).toBe(Infinity)
    expect(mttfOf(alike(1, tested(1e-6), 1, 1))).toBeUndefined()
  })
})

describe('the curve over time', () => {
  it('has at each time the cut that an analysis at that time has', () => {
    const project = alike(3, { kind: 'repairable', failureRate: [1e-3, 2e-3, 4e-3], repairTime: [5, 9, 30] }, 2, 100)
    const overTime = { alphas: [0.5], points: 5, spacing: 'logarithmic' as const }
    const [{ times, nominal, bands }] = analyze(project, { parts: ['overTime'], overTime }).overTime!
    expect([times[0], times.at(-1)]).toEqual([expect.closeTo(0.01), 100])
    times.forEach((time, step) => {
      const measure = failureOf(project, { time, alphas: [0.5] })
      expectClose(nominal[step], measure.nominal)
      expectRange(baseOf(measure), [bands[0].ranges[step].low, bands[0].ranges[step].high])
    })
  })

  it('shows both sides of every proof test', () => {
    const [{ times, nominal }] = analyze(alike(1, tested(1e-3, 100), 1, 250), { parts: ['overTime'] }).overTime!
    for (const test of [100, 200]) expect(nominal.filter((_, step) => times[step] === test)).toEqual([lost(0.1), 0])
  })

  it('says when it leaves tests out', () => {
    const { warnings } = analyze(alike(1, tested(1e-3, 1), 1, 1e6), { parts: ['overTime'] })
    expect(warnings).toMatchObject([{ code: 'curve-thinned' }])
  })
})
