import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { analyze, type Component, type Corners, type FaultTree, type Method, type Value } from '@engine'
import { expectClose } from '../../support/closeness'
import { forAll } from '../../support/properties'
import { anyGates, anyProbability, baseOf, decades, event, eventIds } from './support/projects'
import { expectRange, failureOf, gate, listOf, rising, SWITCHES, treeProject } from './support/projects'
import { choices, enumerator, gateByGate, hull, oddsOf, structureOf, type Odds } from './support/reference'

const IDS = eventIds(5)

/** A value, with the trapezoids and heights that it stands for. */
interface Drawn {
  value: Value
  inner: number[]
  outer: number[]
  heights: Record<string, number>
}

const trapezoid = rising(anyProbability, 4) as fc.Arbitrary<Corners>
const heights = rising(fc.constantFrom(0.3, 0.5, 0.6, 0.8, 0.9, 1), 4)
const drawn = (value: Value, inner: number[], outer = inner, [a, b, c, d] = [1, 1, 1, 1]): Drawn => ({
  value,
  inner,
  outer,
  heights: { inner: a, 'inner-min': a, 'inner-max': b, outer: c, 'outer-min': c, 'outer-max': d, fuzzy: 1 },
})
const anyValue: fc.Arbitrary<Drawn> = fc.oneof(
  anyProbability.map((x) => drawn(x, [x, x, x, x])),
  trapezoid.map((corners) => drawn(corners, corners)),
  trapezoid.map(([a, b, , d]) => drawn([a, b, d], [a, b, b, d])),
  fc
    .tuple(trapezoid, trapezoid)
    .map(([lower, upper]) => drawn({ lower, upper, lowerHeight: 0.7 }, lower, upper, [0.7, 0.7, 1, 1])),
  fc
    .tuple(trapezoid, heights)
    .map(([vague, [a, b, c, d]]) => drawn({ vague, truth: [a, b], notFalse: [c, d] }, vague, vague, [a, b, c, d])),
)

function cutOf(input: Drawn, curve: string, fraction: number): number[] {
  const [a, b, c, d] = curve.startsWith('inner') ? input.inner : input.outer
  return [a + fraction * (b - a), d - fraction * (d - c)]
}

describe.each([
  ['coherent trees', false],
  ['trees with negation', true],
])('%s', (_name, negation) => {
  const trees = anyGates(IDS, negation)

  it.each<Method>(['exact', 'classic'])('have the %s range that enumeration gives, at every cut', (method) =>
    forAll(fc.tuple(trees, listOf(anyValue, IDS.length)), 50, ([gates, inputs]) => {
      const project = treeProject([...IDS.map((id, at) => event(id, inputs[at].value)), ...SWITCHES], gates)
      const top = enumerator(IDS, structureOf(project))
      for (const { name, height, cuts } of failureOf(project, { method, alphas: [0, 0.45] }).curves) {
        expect(height).toBe(Math.min(...inputs.map((input) => input.heights[name])))
        expect(cuts.map(({ alpha }) => alpha)).toEqual([0, ...(height > 0.45 ? [0.45] : []), height])
        for (const cut of cuts) {
          const box = inputs.map((one) =>
            cutOf(one, name, cut.alpha / (method === 'exact' ? one.heights[name] : height)),
          )
          const expected =
            method === 'exact'
              ? hull(choices(box).map((corner) => top(corner.map(oddsOf))[0]))
              : gateByGate(project.models[0] as FaultTree, (id) => box[IDS.indexOf(id)] ?? [Number(id === 'ON')])
          expectRange(cut, expected, 1e-9, method === 'exact' ? 0 : 1e-13)
        }
      }
    }),
  )

  it('keep the digits of tiny failure and tiny success, and name the inputs that reach each bound', () => {
    const sides = fc.tuple(fc.boolean(), rising(fc.oneof(decades(-24, 0), fc.constantFrom(0, 0.5, 1)), 2))
    forAll(fc.tuple(trees, listOf(sides, IDS.length)), 150, ([gates, inputs]) => {
      const components = inputs.map(([works, [low, high]], at): Component => {
        const kind = works ? 'reliability' : 'probability'
        return { id: IDS[at], kind, [kind]: [low, high] }
      })
      const project = treeProject([...components, ...SWITCHES], gates)
      const top = enumerator(IDS, structureOf(project))
      const topAt = (values: number[]): Odds => top(values.map((x, at) => (inputs[at][0] ? [1 - x, x] : [x, 1 - x])))
      const corners = choices(inputs.map(([, ends]) => ends)).map(topAt)
      const { measures, parameters = [] } = analyze(project, { parts: ['measures'], alphas: [0] })
      for (const [side, measure] of [measures!.failureProbability!, measures!.successProbability!].entries()) {
        const cut = baseOf(measure)
        expectRange(cut, hull(corners.map((odds) => odds[side])), 1e-9)
        for (const [value, bound] of [
          [cut.low, cut.lowBound],
          [cut.high, cut.highBound],
        ] as const) {
          if (!bound) continue
          expect(bound.status).toBe('proved')
          const reaching = IDS.map(
            (id, at) => bound.at![parameters.findIndex(({ item }) => item.id === id)] ?? inputs[at][1][0],
          )
          expectClose(topAt(reaching)[side], value, 1e-9)
        }
      }
    })
  })
})

describe('negation', () => {
  it('finds the best of 2^8 vertices where every event acts in both senses', () => {
    const ids = eventIds(8)
    const literal = fc.constantFrom(...ids, ...ids.map((id) => `not ${id}`))
    const ends = listOf(rising(anyProbability, 2), ids.length)
    forAll(fc.tuple(listOf(listOf(literal, 3), 10), ends), 20, ([terms, box]) => {
      const products = terms.map((inputs, at) => gate(`T${at}`, 'and', inputs))
      const negations = ids.map((id) => gate(`not ${id}`, 'not', [id]))
      const gates = [
        gate(
          'TOP',
          'or',
          products.map(({ id }) => id),
        ),
        ...products,
        ...negations,
      ]
      const project = treeProject(
        box.map(([low, high], at) => event(ids[at], [low, high])),
        gates,
      )
      const top = enumerator(ids, structureOf(project))
      const cut = baseOf(failureOf(project))
      expectRange(cut, hull(choices(box).map((corner) => top(corner.map(oddsOf))[0])))
      expect([cut.lowBound!.status, cut.highBound!.status]).toEqual(['proved', 'proved'])
    })
  })

  it('finds the range of a parity of 24 events: (1 − Π(1 − 2q))/2', () => {
    const ids = eventIds(24)
    const ranges = ids.map((_, at): [number, number] => [0.002 * (at + 1), at % 5 === 0 ? 0.99 : 0.1])
    const project = treeProject(
      ids.map((id, at) => event(id, ranges[at])),
      [gate('TOP', 'xor', ids)],
    )
    const product = ranges.reduce<number[]>(
      (range, ends) => hull(choices([range, ends]).map(([p, q]) => p * (1 - 2 * q))),
      [1],
    )
    expectRange(baseOf(failureOf(project)), hull(product.map((p) => (1 - p) / 2)))
  })

  it('proves the range of 40 independent change-overs, (A and B) or (not A and C), in series', () => {
    const ids = eventIds(40)
    const components = ids.flatMap((id) => [
      event(`${id}a`, [0.1, 0.9]),
      event(`${id}b`, [0.01, 0.03]),
      event(`${id}c`, [0.02, 0.025]),
    ])
    const gates = ids.flatMap((id) => [
      gate(id, 'or', [`${id}ab`, `${id}nc`]),
      gate(`${id}ab`, 'and', [`${id}a`, `${id}b`]),
      gate(`${id}nc`, 'and', [`${id}n`, `${id}c`]),
      gate(`${id}n`, 'not', [`${id}a`]),
    ])
    const cut = baseOf(failureOf(treeProject(components, [gate('TOP', 'or', ids), ...gates])))
    expectRange(cut, [1 - (1 - 0.9 * 0.01 - 0.1 * 0.02) ** 40, 1 - (1 - 0.9 * 0.03 - 0.1 * 0.025) ** 40])
    expect([cut.lowBound!.status, cut.highBound!.status]).toEqual(['proved', 'proved'])
  })
})

describe('the classic method', () => {
  const codes = (inputs: string[], method: Method): string[] => {
    const gates = [gate('TOP', 'and', ['G', ...inputs]), gate('G', 'or', ['A', 'OFF'])]
    const project = treeProject([event('A', 0.1), event('B', 0.2), ...SWITCHES], gates)
    return analyze(project, { method }).warnings.map(({ code }) => code)
  }

  it('warns of a repeated event or gate, but not of a repeated switch', () => {
    expect(codes(['A'], 'classic')).toEqual(['repeated-events'])
    expect(codes(['G'], 'classic')).toEqual(['repeated-events'])
    expect(codes(['B', 'OFF'], 'classic')).toEqual([])
    expect(codes(['A'], 'exact')).toEqual([])
  })
})
