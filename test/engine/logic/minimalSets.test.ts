import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { analyze, singlePointsInWords, type MinimalSets } from '@engine'
import { expectClose } from '../../support/closeness'
import { forAll } from '../../support/properties'
import { alike, anyGates, anyProbability, event, eventIds } from './support/projects'
import { gate, listOf, SWITCHES, treeProject } from './support/projects'
import { minimalSets, structureOf } from './support/reference'

const IDS = eventIds(7)

function expectSets(found: MinimalSets | undefined, expected: string[][]): void {
  const byOrder: Record<string, string> = {}
  for (const { length } of expected) byOrder[length] = String(Number(byOrder[length] ?? 0) + 1)
  expect(found).toMatchObject({ count: String(expected.length) })
  expect(found!.byOrder).toEqual(byOrder)
  expect(found!.top.map(({ events }) => events.join()).sort()).toEqual(expected.map((set) => set.join()).sort())
}

describe('minimal sets', () => {
  it.each([false, true])('are those of enumeration, the likeliest first (negation: %s)', (negation) =>
    forAll(fc.tuple(anyGates(IDS, negation), listOf(anyProbability, IDS.length)), 80, ([gates, chances]) => {
      const project = treeProject([...IDS.map((id, at) => event(id, chances[at])), ...SWITCHES], gates)
      const fails = structureOf(project)
      const { cutSets, pathSets } = analyze(project)
      const cuts = minimalSets(IDS, (set) => fails(new Set(set)))
      expectSets(cutSets, cuts)
      expect(cutSets!.singlePoints.toSorted()).toEqual(
        cuts
          .filter((set) => set.length === 1)
          .flat()
          .sort(),
      )

      const products = cuts.map((set) => set.reduce((p, id) => p * chances[IDS.indexOf(id)], 1)).sort((x, y) => y - x)
      const { top } = analyze(project, { parts: ['cutSets'], cutSets: 3 }).cutSets!
      expect(top).toHaveLength(Math.min(3, cuts.length))
      top.forEach(({ probability }, rank) => expectClose(probability, products[rank]))

      if (negation && !pathSets) return
      expectSets(
        pathSets,
        minimalSets(IDS, (set) => !fails(new Set(IDS.filter((id) => !set.includes(id))))),
      )
      const orders = pathSets!.top.map(({ events }) => events.length)
      expect(orders).toEqual(orders.toSorted())
    }),
  )

  it('are counted past 2^53: 30 of 60 has C(60, 30) cut sets and C(60, 31) path sets', () => {
    const { cutSets, pathSets } = analyze(alike(60, { kind: 'probability', probability: 0.1 }, 30))
    expect([cutSets!.byOrder, pathSets!.byOrder]).toEqual([{ 30: '118264581564861424' }, { 31: '114449595062769120' }])
    expect(cutSets!.top).toHaveLength(100)
  })

  it('are listed in part, with a warning, where each holds thousands of events', () => {
    const { pathSets, warnings } = analyze(alike(2000, { kind: 'probability', probability: 0.1 }, 2), {
      parts: ['pathSets'],
    })
    expect([pathSets!.byOrder, pathSets!.top.length]).toEqual([{ 1999: '2000' }, 51])
    expect(warnings).toMatchObject([{ code: 'part-left-out' }])
  })

  it('drop negated events, say so, and give no path sets', () => {
    const gates = [gate('TOP', 'and', ['A', 'NOT-B']), gate('NOT-B', 'not', ['B'])]
    const result = analyze(treeProject([event('A', 0.1), event('B', 0.2)], gates), { parts: ['cutSets', 'pathSets'] })
    expect(result.cutSets!.top).toMatchObject([{ events: ['A'], probability: 0.1 }])
    expect(result.pathSets).toBeUndefined()
    expect(result.warnings.map(({ code }) => code)).toEqual(['negated-events-dropped', 'not-applicable'])
  })

  it('list a set that cannot happen, after the others', () => {
    const project = treeProject([event('A', 0), event('B', 0.2)], [gate('TOP', 'or', ['A', 'B'])])
    const result = analyze(project)
    expect(result.cutSets!.top).toEqual([
      { events: ['B'], probability: 0.2, share: 1 },
      { events: ['A'], probability: 0, share: 0 },
    ])
    expect(singlePointsInWords(result, project)).toBe('2 single points of failure: B and A.')
  })
})
