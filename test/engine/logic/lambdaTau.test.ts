import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { analyze, LimitError, type Component, type Gate, type LambdaTauIndex, type Project } from '@engine'
import { expectClose } from '../../support/closeness'
import { forAll } from '../../support/properties'
import { alike, anyGates, baseOf, decades, event, eventIds, expectRange } from './support/projects'
import { gate, listOf, rising, SWITCHES, treeProject } from './support/projects'
import { choices, hull, minimalSets, structureOf } from './support/reference'

const IDS = eventIds(4)
const TIME = 50

type Pair = [number, number]

function indices(lambda: number, tau: number): Record<LambdaTauIndex, number> {
  const mu = 1 / tau
  const sum = lambda + mu
  return {
    failureRate: lambda,
    repairTime: tau,
    mttf: 1 / lambda,
    mtbf: 1 / lambda + tau,
    reliability: Math.exp(-lambda * TIME),
    availability: mu / sum + (lambda / sum) * Math.exp(-sum * TIME),
    expectedFailures: (lambda * mu * TIME) / sum + (lambda / sum) ** 2 * -Math.expm1(-sum * TIME),
  }
}

const NAMES = Object.keys(indices(1, 1)) as LambdaTauIndex[]
const product = (values: number[]): number => values.reduce((x, y) => x * y, 1)
const total = (values: number[]): number => values.reduce((x, y) => x + y, 0)

/** The system's λ and τ over the listed cut sets. A quotient's denominator is taken at `opposite`. */
function system(sets: number[][], point: number[], opposite = point): Pair {
  const times = (set: number[], at: number[]): number[] => set.map((event) => at[2 * event + 1])
  const others = (taus: number[]): number => total(taus.map((_, left) => product(taus.toSpliced(left, 1))))
  const rate = (set: number[], at: number[]): number =>
    product(set.map((event) => at[2 * event])) * others(times(set, at))
  const load = total(sets.map((set) => (rate(set, point) * product(times(set, point))) / others(times(set, opposite))))
  return [total(sets.map((set) => rate(set, point))), load / total(sets.map((set) => rate(set, opposite)))]
}

const item = fc.tuple(rising(decades(-6, -1), 2), rising(decades(-1, 2), 2)) as fc.Arbitrary<[Pair, Pair]>
const cases = fc.tuple(anyGates(IDS, false), listOf(item, IDS.length))

function prepared([gates, items]: [Gate[], [Pair, Pair][]]): { project: Project; sets: number[][]; box: Pair[] } {
  const components = items.map(([failureRate, repairTime], at): Component => ({
    id: IDS[at],
    kind: 'repairable',
    failureRate,
    repairTime,
  }))
  const project = treeProject([...components, ...SWITCHES], gates, TIME)
  const fails = structureOf(project)
  const sets = minimalSets(IDS, (set) => fails(new Set(set))).map((set) => set.map((id) => IDS.indexOf(id)))
  fc.pre(sets[0]?.length > 0)
  return { project, sets, box: items.flat() }
}

describe('lambda-tau', () => {
  it('under exact has bounds that its parameters reach and that no vertex passes', () =>
    forAll(cases, 40, (drawn) => {
      const { project, sets, box } = prepared(drawn)
      const { lambdaTau, parameters = [] } = analyze(project, { parts: ['lambdaTau'], alphas: [0] })
      const corners = choices(box).map((point) => indices(...system(sets, point)))
      const nominal = indices(
        ...system(
          sets,
          box.map(([low, high]) => (low + high) / 2),
        ),
      )
      const places = IDS.flatMap((id) =>
        ['failureRate', 'repairTime'].map((field) =>
          parameters.findIndex(({ item }) => item.id === id && item.field === field),
        ),
      )
      for (const name of NAMES) {
        const cut = baseOf(lambdaTau![name])
        const [least, most] = hull(corners.map((corner) => corner[name]))
        const reached = (at: number[] = []): number =>
          indices(
            ...system(
              sets,
              box.map(([x], axis) => at[places[axis]] ?? x),
            ),
          )[name]
        expectClose(lambdaTau![name].nominal, nominal[name])
        expectRange(cut, [reached(cut.lowBound?.at), reached(cut.highBound?.at)])
        expect(cut.low, name).toBeLessThanOrEqual(least * (1 + 1e-9))
        expect(cut.high, name).toBeGreaterThanOrEqual(most * (1 - 1e-9))
      }
    }))

  it('under classic takes each quotient at opposite ends', () =>
    forAll(cases, 40, (drawn) => {
      const { project, sets, box } = prepared(drawn)
      const { lambdaTau } = analyze(project, { parts: ['lambdaTau'], alphas: [0], method: 'classic' })
      const [low, high] = [0, 1].map((end) => box.map((ends) => ends[end]))
      const [least, most] = [system(sets, low, high), system(sets, high, low)]
      const corners = choices([0, 1].map((axis) => [least[axis], most[axis]])).map(([lambda, tau]) =>
        indices(lambda, tau),
      )
      for (const name of NAMES) expectRange(baseOf(lambdaTau![name]), hull(corners.map((corner) => corner[name])))
    }))

  it('sums C(40, 10) cut sets on the diagram, which classic refuses to list', () => {
    const project = alike(40, { kind: 'repairable', failureRate: [1e-4, 2e-4], repairTime: 5 }, 10, TIME)
    const { failureRate, repairTime } = analyze(project, { parts: ['lambdaTau'], alphas: [0] }).lambdaTau!
    expectRange(
      baseOf(failureRate),
      [1e-4, 2e-4].map((rate) => 847_660_528 * rate ** 10 * 10 * 5 ** 9),
    )
    expectRange(baseOf(repairTime), [0.5, 0.5])
    expect(() => analyze(project, { parts: ['lambdaTau'], method: 'classic' })).toThrow(LimitError)
    const { measures, warnings } = analyze(project, { method: 'classic' })
    expect(measures).toBeDefined()
    expect(warnings).toMatchObject([{ code: 'part-left-out' }])
  })

  it('reads a repair rate as one over the repair time', () => {
    const project = alike(1, { kind: 'repairable', failureRate: 1e-3, repairRate: [0.1, 0.5] }, 1, TIME)
    for (const method of ['exact', 'classic'] as const)
      expectRange(baseOf(analyze(project, { method }).lambdaTau!.repairTime), [2, 10])
  })

  it.each(['exact', 'classic'] as const)(
    'gives an infinite MTTF and no NaN under %s where a rate can be 0',
    (method) => {
      const project = alike(2, { kind: 'repairable', failureRate: [0, 1e-3, 2e-3], repairTime: [2, 4, 6] }, 2, TIME)
      const result = analyze(project, { method })
      expect([baseOf(result.lambdaTau!.mttf).high, baseOf(result.lambdaTau!.mtbf).high]).toEqual([Infinity, Infinity])
      if (method === 'exact') expectRange(baseOf(result.lambdaTau!.repairTime), [1, 3])
      JSON.stringify(result, (key, value: unknown) => (expect(value, key).not.toBeNaN(), value))
    },
  )

  it('warns when λτ passes 0.1', () => {
    const warningsAt = (repairTime: number) =>
      analyze(alike(2, { kind: 'repairable', failureRate: 0.01, repairTime }, 2, TIME)).warnings
    expect(warningsAt(9)).toEqual([])
    expect(warningsAt(11)).toMatchObject([{ code: 'lambda-tau-load' }])
  })

  it('names the component that keeps it from applying', () => {
    const components: Component[] = [{ id: 'P', kind: 'repairable', failureRate: 1e-3, repairTime: 5 }, event('V', 0.1)]
    const result = analyze(treeProject(components, [gate('TOP', 'or', ['P', 'V'])], TIME), { parts: ['lambdaTau'] })
    expect(result.lambdaTau).toBeUndefined()
    expect(result.warnings[0].message).toContain('V is not a repairable component')
  })
})
