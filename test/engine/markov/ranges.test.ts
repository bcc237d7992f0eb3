import { analyze, type Cut, type Measure } from '@engine'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../support/properties'
import { chain, decades, expectNear, PAIR, projectOf, pump, solve, topologies } from './support'

const base = (measure: Measure | undefined): Cut => measure!.curves[0].cuts[0]
const pairMttf = (lambda: number, repairTime: number) => (3 * lambda + 1 / repairTime) / (2 * lambda ** 2)

function everyMeasure({ measures, states }: ReturnType<typeof solve>): Record<string, Measure> {
  return { ...measures, ...Object.fromEntries(states.map(({ id, probability }) => [id, probability])) }
}

function expectInside(value: number, { low, high }: Cut, what: string): void {
  expect(value, what).toBeGreaterThanOrEqual(low * (1 - 1e-7) - 1e-120)
  expect(value, what).toBeLessThanOrEqual(high * (1 + 1e-7) + 1e-120)
}

describe('exact bounds', () => {
  const wide = fc.tuple(decades(-3, 0), decades(0, 2)).map(([low, ratio]) => [low, low * ratio * 1.1])
  const fromZero = decades(-2, 1).map((high) => [0, high])
  const intervals = fc.array(fc.oneof(wide, wide, wide, fromZero), { minLength: 1, maxLength: 4 })

  it('hold every corner and inner point, and are reached where they say', () => {
    fc.assert(
      fc.property(topologies(5, fc.nat(4), 9), intervals, decades(0, 3), ({ ups, arcs }, ranges, time) => {
        // Transitions share the components' rates, and the rest are plain.
        const rows = arcs.map(([from, to, which]): [number, number, unknown] => [
          from,
          to,
          which < ranges.length ? { failureOf: `c${which}` } : 0.05 * which,
        ])
        const at = (rates: unknown[]) =>
          solve(
            chain(ups, rows, time),
            { alphas: [0] },
            rates.map((failureRate, which) => ({ id: `c${which}`, kind: 'rate', failureRate })),
          )
        const result = at(ranges)
        fc.pre(result.parameters !== undefined)
        const corners = Array.from({ length: 2 ** ranges.length }, (_, bits) =>
          ranges.map((r, k) => r[(bits >> k) & 1]),
        )
        const inner = fc
          .sample(fc.noBias(fc.tuple(...ranges.map(() => fc.nat(1000)))), seeded(5, 20))
          .map((places) => ranges.map(([low, high], k) => low + (high - low) * (places[k] / 1000) ** 2))
        const bounds = everyMeasure(result)
        for (const point of [...corners, ...inner]) {
          for (const [name, { nominal }] of Object.entries(everyMeasure(at(point)))) {
            expectInside(nominal, base(bounds[name]), `${name} at ${point}`)
          }
        }
        for (const name of ['availability', 'mttf', 's1']) {
          for (const side of ['low', 'high'] as const) {
            const point = ranges.map(([low]) => low)
            const cut = base(bounds[name])
            result.parameters!.forEach(({ item }, k) => (point[Number(item.id[1])] = cut[`${side}Bound`]!.at![k]))
            expectNear(everyMeasure(at(point))[name].nominal, cut[side], 1e-9, name)
          }
        }
      }),
      seeded(5, 25),
    )
  })

  it('are proved for a repairable pair, at every level of every layer', () => {
    const failureRate = { vague: [1e-4, 2e-4, 5e-4], truth: [0.5, 0.6], notFalse: [0.8, 0.9] }
    const { curves } = solve(PAIR, { alphas: [0, 0.3] }, [pump(failureRate, [5, 10, 20])]).measures.mttf!
    expect(curves.map(({ name, height }) => `${name} ${height}`)).toEqual([
      'inner-min 0.5',
      'inner-max 0.6',
      'outer-min 0.8',
      'outer-max 0.9',
    ])
    for (const { height, cuts } of curves) {
      for (const { alpha, low, high, lowBound, highBound } of cuts) {
        expectNear(low, pairMttf(5e-4 - (3e-4 * alpha) / height, 20 - 10 * alpha))
        expectNear(high, pairMttf(1e-4 + (1e-4 * alpha) / height, 5 + 5 * alpha))
        expect([lowBound?.status, highBound?.status]).toEqual(['proved', 'proved'])
      }
    }
  })

  it('find the peak 1/e of λt·e^(−λt) inside the range, and call it searched', () => {
    const rows: [number, number, unknown][] = [0, 1].map((from) => [from, from + 1, { failureOf: 'P' }])
    for (const range of [
      [0.002, 0.03],
      [1e-9, 1e3],
      [0, 50],
      [0, 1e3],
    ]) {
      // prettier-ignore
      const { high, highBound } = base(solve(chain('UUD', rows), {}, [pump(range, 1)]).states[1].probability)
      expectNear(high, 1 / Math.E, 1e-9, `over ${range}`)
      expectNear(highBound?.at?.[0], 0.01, 1e-3)
      expect(highBound?.status).toBe('searched')
    }
  })

  it('find a higher hill that none of the best corners is on', () => {
    const arcs = [[0, 1, 0, 2], [1, 2, 1, 2], [2, 3, 2, 1], [1, 4, 3, 1], [1, 5, 4, 2], [5, 0, 5, 1], [1, 5, 2, 2], [3, 5, 3, 1], [1, 2, 5, 1], [5, 1, 5, 2], [0, 5, 2, 2]] // prettier-ignore
    const ranges = [[0.218, 1.21], [0.46, 1.2], [0.0282, 0.697], [0.218, 4.4], [0.0144, 0.0455], [0.451, 4.01]] // prettier-ignore
    const rows = arcs.map(([from, to, k, times]): [number, number, unknown] => [
      from,
      to,
      { failureOf: `c${k}`, times },
    ])
    const components = ranges.map((range, k) => pump(range, 1, `c${k}`))
    // A random inner point gave 0.06858; the hill of the best corners tops out at 0.0645.
    expect(base(solve(chain('UUUUDU', rows, 6.27), {}, components).states[0].probability).high).toBeGreaterThan(0.0685)
  })

  it('reach an infinite MTTF where a rate may be 0', () => {
    expect(base(solve(chain('UD', [[0, 1, [0, 0.5, 2]]])).measures.mttf)).toMatchObject({ low: 0.5, high: Infinity })
  })

  it('are right with 40 uncertain rates: a series plant is up 1/(1 + Σλτ) of the time', () => {
    const units = Array.from({ length: 20 }, (_, k) => ({ lambda: 1e-4 * (k + 1), tau: 2 + k }))
    const rows = units.flatMap((_, k): [number, number, unknown][] => [
      [0, k + 1, { failureOf: `c${k}` }],
      [k + 1, 0, { repairOf: `c${k}` }],
    ])
    const components = units.map(({ lambda, tau }, k) =>
      pump({ value: lambda, errorFactor: 2 }, { value: tau, errorFactor: 1.5 }, `c${k}`),
    )
    const { measures } = solve(chain(`U${'D'.repeat(20)}`, rows, 1e4), { alphas: [0], parts: ['measures'] }, components)
    const load = units.reduce((sum, { lambda, tau }) => sum + lambda * tau, 0)
    for (const measure of [measures.availability, measures.steadyAvailability]) {
      expectNear(base(measure).low, 1 / (1 + 3 * load), 1e-9)
      expectNear(base(measure).high, 1 / (1 + load / 3), 1e-9)
    }
  })
})

describe('initial probabilities', () => {
  const share = fc.tuple(fc.nat(3), fc.integer({ min: 4, max: 10 })).map((ends) => ends.map((tenths) => tenths / 10))

  it('range only over vectors that sum to 1, whose extremes are vertices', () => {
    fc.assert(
      fc.property(topologies(5, decades(-2, 0)), share, share, share, ({ ups, arcs }, ...shares) => {
        fc.pre(ups.length >= 3)
        const at = (initials: unknown[]) => everyMeasure(solve(chain(ups, arcs, 3, initials), { alphas: [0] }))
        const vertices = [0, 1, 2].flatMap((free) =>
          [0, 1, 2, 3].flatMap((bits) => {
            const others = shares.toSpliced(free, 1).map((ends, k) => ends[(bits >> k) & 1])
            const rest = Math.round(10 * (1 - others[0] - others[1])) / 10 + 0
            return rest >= shares[free][0] && rest <= shares[free][1] ? [at(others.toSpliced(free, 0, rest))] : []
          }),
        )
        for (const [name, measure] of Object.entries(at(shares))) {
          const values = vertices.map((vertex) => vertex[name].nominal)
          expectNear(base(measure).low, Math.min(...values), 1e-9, name)
          expectNear(base(measure).high, Math.max(...values), 1e-9, name)
        }
      }),
      seeded(5, 60),
    )
  })

  it('have their nominal the same fraction along every core', () => {
    const { states, warnings } = solve(chain('UD', [], 0, [[0.5, 0.9], [0.1, 0.3]])) // prettier-ignore
    expectNear(states[0].probability.nominal, 0.5 + 0.4 * (2 / 3))
    expect(warnings).toEqual([])
  })

  it('are used as given, with a warning, where they fall short of 1', () => {
    const { measures, warnings } = solve(chain('UD', [[0, 1, 0.01]], 100, [[0.7, 0.8, 0.9]]))
    expectNear(base(measures.availability).high, 0.9 / Math.E)
    expectNear(base(measures.unavailability).high, 1 - 0.7 / Math.E)
    expect(warnings).toMatchObject([{ code: 'initial-sum' }])
  })
})

describe('the classic method', () => {
  it('solves with every rate low and with every rate high, a repair rate being low at the longest time', () => {
    const item = chain('UD', [[0, 1, { failureOf: 'P' }], [1, 0, { repairOf: 'P' }]], 1e4) // prettier-ignore
    const { measures, methodGap } = solve(item, { method: 'classic' }, [pump([0.009, 0.01, 0.011], [8, 10, 12])])
    expectNear(base(measures.steadyAvailability).low, 1 / (1 + 0.009 * 12))
    expectNear(base(measures.steadyAvailability).high, 1 / (1 + 0.011 * 8))
    expectNear(methodGap?.exact.low, 1 / (1 + 0.011 * 12))
    expect(methodGap?.explanation).toContain('about a third as wide')
  })

  it('gives no curves where its cuts are inverted', () => {
    const { measures, warnings } = solve(PAIR, { method: 'classic' }, [pump([1e-4, 2e-4, 5e-4], 10)])
    expect(measures.availability?.curves).toEqual([])
    expect(warnings.map(({ code }) => code)).toContain('not-a-fuzzy-number')
  })
})

describe('the gap between the methods', () => {
  it('names no classic band where the classic cuts are ordered at the base but not nested', () => {
    const components = [pump([5e-4, 1e-3, 2e-3], [4, 5, 25])]
    const classic = solve(PAIR, { method: 'classic' }, components)
    expect(classic.measures.availability?.curves).toEqual([])
    expect(classic.methodGap?.classic).toBeUndefined()
    expect(solve(PAIR, {}, components).methodGap).toBeUndefined()
  })
})

describe('what is built on the bounds', () => {
  const components = [pump([1e-3, 2e-3, 5e-3], [5, 10, 20])]

  it('gives over time the bands that each time has alone', () => {
    const { overTime } = solve(PAIR, { parts: ['overTime'], overTime: { alphas: [0.5], points: 6 } }, components)
    for (const { measure, times, nominal, bands } of overTime!) {
      times.forEach((time, at) => {
        const alone = solve(PAIR, { time, alphas: [0.5], parts: ['measures'] }, components).measures[measure]
        expectNear(nominal[at], alone!.nominal)
        expectNear(bands[0].ranges[at].low, base(alone).low)
        expectNear(bands[0].ranges[at].high, base(alone).high)
      })
    }
  })

  it('ranks by θ·∂A/∂θ, which is −λτ/(1 + λτ)² for a settled item, and by the share of the width', () => {
    const item = chain('UD', [[0, 1, { failureOf: 'P' }], [1, 0, { repairOf: 'P' }]], 1e4) // prettier-ignore
    const { sensitivity } = solve(item, { parts: ['sensitivity'] }, components)
    const width = (least: number, most: number) => 1 / (1 + least) - 1 / (1 + most)
    for (const { effect } of sensitivity!) expectNear(effect, -0.02 / 1.02 ** 2, 1e-9)
    const rate = sensitivity!.find(({ item }) => item.field === 'failureRate')
    expectNear(rate?.widthShare, 1 - width(0.01, 0.04) / width(0.005, 0.1), 1e-9)
  })

  it('lets a chain stand as an event in a tree and as a block in a diagram', () => {
    const project = projectOf(PAIR, [
      ...components,
      { id: 'M', kind: 'model', model: 'chain' },
      { id: 'V', kind: 'probability', probability: 0.1 },
    ])
    project.models.push(
      { id: 'tree', kind: 'faultTree', time: 7, top: 'T', gates: [{ id: 'T', type: 'and', inputs: ['M', 'V'] }] },
      { id: 'blocks', kind: 'blockDiagram', time: 7, structure: { parallel: ['M', 'V'] } },
    )
    const alone = base(solve(PAIR, { time: 7 }, components).measures.unavailability)
    for (const model of ['tree', 'blocks']) {
      const { low, high } = base(analyze(project, { model }).measures?.failureProbability)
      expectNear(low, 0.1 * alone.low)
      expectNear(high, 0.1 * alone.high)
    }
  })
})
