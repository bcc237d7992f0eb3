import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { analyze, improveFirst, measureFirst, type FaultTree, type Method } from '@engine'
import { expectClose } from '../../support/closeness'
import { forAll } from '../../support/properties'
import { anyGates, anyProbability, baseOf, decades, event, eventIds } from './support/projects'
import { expectRange, gate, listOf, rising, SWITCHES, treeProject } from './support/projects'
import { choices, enumerator, gateByGate, grid, hull, oddsOf, structureOf } from './support/reference'

const IDS = eventIds(5)
const ratio = (top: number, bottom: number, neither: number): number =>
  top === 0 && bottom === 0 ? neither : top / bottom

describe.each([false, true])('importance (negation: %s)', (negation) => {
  it('follows from P, P₁ and P₀ by enumeration, under both methods', () => {
    const chance = fc.oneof(anyProbability, anyProbability, decades(-9, -1), fc.constantFrom(0, 1))
    const method = fc.constantFrom<Method>('exact', 'classic')
    forAll(fc.tuple(anyGates(IDS, negation), listOf(chance, IDS.length), method), 120, ([gates, chances, method]) => {
      const project = treeProject([...IDS.map((id, at) => event(id, chances[at])), ...SWITCHES], gates)
      const enumerate = enumerator(IDS, structureOf(project))
      const topAt = (values: number[]): number => enumerate(values.map(oddsOf))[0]
      const rows = analyze(project, { method }).importance!
      expect(rows.map(({ id }) => id).sort()).toEqual(IDS)
      for (const row of rows) {
        const at = IDS.indexOf(row.id)
        const [top, failed, working] = [chances[at], 1, 0].map((q) => topAt(chances.with(at, q)))
        expectClose(row.birnbaum, failed - working, 1e-9, 1e-14 * Math.max(failed, working))
        expectClose(row.criticality, ratio(top - working, top, 0), 1e-9, 1e-13)
        expectClose(row.diagnostic, ratio(chances[at] * failed, top, 0))
        expectClose(row.raw, ratio(failed, top, 1))
        expectClose(row.rrw, ratio(top, working, 1))
      }
    })
  })

  it.each<Method>(['exact', 'classic'])('gives the %s top without each event, and its share of the width', (method) =>
    forAll(fc.tuple(anyGates(IDS, negation), listOf(rising(anyProbability, 3), IDS.length)), 20, ([gates, shapes]) => {
      const components = shapes.map(([a, b, c], at) => event(IDS[at], [a, b, c]))
      const project = treeProject([...components, ...SWITCHES], gates)
      const top = enumerator(IDS, structureOf(project))
      const rangeOver = (box: number[][]): number[] =>
        method === 'exact'
          ? hull(choices(box).map((corner) => top(corner.map(oddsOf))[0]))
          : gateByGate(project.models[0] as FaultTree, (id) => box[IDS.indexOf(id)] ?? [Number(id === 'ON')])
      const width = ([low, high]: number[]): number => high - low
      const base = shapes.map(([a, , c]) => [a, c])
      const whole = width(rangeOver(base))
      for (const { id, topWithout, widthShare } of analyze(project, { method }).importance!) {
        const at = IDS.indexOf(id)
        expectRange(baseOf(topWithout!), rangeOver(base.with(at, [0])), 1e-9, 1e-13)
        if (whole > 1e-5) expectClose(widthShare, 1 - width(rangeOver(base.with(at, [shapes[at][1]]))) / whole, 0, 1e-7)
      }
    }),
  )
})

describe('the fuzzy importance index', () => {
  it('is 1/(1 + ∫|μ_D − μ_M| dx), whatever levels are asked for', () => {
    const cuts = {
      A: (f: number) => [0.2 + 0.1 * f, 0.5 - 0.2 * f],
      B: (f: number) => [0.05 + 0.05 * f, 0.2 - 0.1 * f],
    }
    const project = treeProject(
      [event('A', [0.2, 0.3, 0.5]), event('B', [0.05, 0.1, 0.2])],
      [gate('TOP', 'or', ['A', 'B'])],
    )
    const levels = grid(0, 1, 400)
    const differences = (left: (f: number) => number[]): number[][] =>
      levels.map((f) => [0, 1].map((end) => 1 - (1 - cuts.A(f)[end]) * (1 - cuts.B(f)[end]) - left(f)[1 - end]))
    const grade = (shape: number[][], x: number): number =>
      levels[shape.findLastIndex(([low, high]) => low <= x && x <= high)] ?? 0
    const [ofA, ofB] = [differences(cuts.B), differences(cuts.A)]
    const area = grid(-1, 1, 2000).reduce((sum, x) => sum + Math.abs(grade(ofA, x) - grade(ofB, x)) / 1000, 0)
    for (const alphas of [[0], [0.37], undefined]) {
      const [a, b] = analyze(project, { alphas }).importance!
      expect(a.fii).toBe(1)
      expectClose(b.fii, 1 / (1 + area), 2e-3)
    }
  })
})

describe('the width of a nearly certain failure', () => {
  it('is not shared out as zeros', () => {
    const project = treeProject(
      [
        { id: 'A', kind: 'reliability', reliability: [1e-10, 2e-10, 4e-10] },
        { id: 'B', kind: 'reliability', reliability: 1e-10 },
      ],
      [gate('TOP', 'or', ['A', 'B'])],
    )
    const { importance, warnings } = analyze(project)
    expect(importance!.map(({ widthShare }) => widthShare)).toEqual([undefined, undefined])
    expect(warnings).toMatchObject([{ code: 'part-left-out' }])
  })
})

describe('advice', () => {
  it('names what to improve and what to measure, which need not be the same', () => {
    const components = [{ ...event('P', 0.1), name: 'Pump' }, event('V', [0.001, 0.01, 0.05])]
    const project = treeProject(components, [gate('TOP', 'or', ['P', 'V'])])
    const result = analyze(project)
    expect(improveFirst(result, project)).toMatch(/^Improve Pump \(P\) first: .* fall by 91 %\.$/)
    expect(measureFirst(result, project)).toMatch(/^Get better data on V first: .* by 100 %\.$/)
  })

  it('has nothing to say about data when every value is plain, and names a tie', () => {
    const project = treeProject([event('A', 0.1), event('B', 0.1)], [gate('TOP', 'or', ['A', 'B'])])
    const result = analyze(project)
    expect(measureFirst(result, project)).toBeUndefined()
    expect(improveFirst(result, project)).toContain('B weighs the same.')
  })
})
