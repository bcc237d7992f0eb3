import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { analyze, diagramToTree, type AnalysisResult, type Component, type Link, type Project } from '@engine'
import { expectClose } from '../../support/closeness'
import { forAll } from '../../support/properties'
import { anyBlock, anyProbability, baseOf, diagramProject, event, eventIds } from './support/projects'
import { expectRange, failureOf, gate, listOf, rising, treeProject } from './support/projects'
import { enumerator, oddsOf, structureOf } from './support/reference'

const IDS = eventIds(6)
const BRIDGE = ['in a', 'in b', 'a out', 'b out', 'a b']

function networkOf(ends: string[], reliability: number): Project {
  const network = ends.map((pair, at): Link => ({ from: pair.split(' ')[0], to: pair.split(' ')[1], block: `E${at}` }))
  const components = eventIds(ends.length).map((id): Component => ({ id, kind: 'reliability', reliability }))
  return diagramProject(components, { network })
}

describe('a block diagram', () => {
  it('has the range of enumeration, and the answers and sets of its tree', () =>
    forAll(fc.tuple(anyBlock(IDS), listOf(rising(anyProbability, 2), IDS.length)), 80, ([structure, ends]) => {
      const components = ends.map(([low, high], at) => event(IDS[at], [low, high]))
      const project = diagramProject(components, structure)
      const top = enumerator(IDS, structureOf(project))
      const expected = [0, 1].map((end) => top(ends.map((range) => oddsOf(range[end])))[0])
      const [ofDiagram, ofTree] = ['diagram', diagramToTree(project, 'diagram')].map((model) =>
        analyze(project, { model }),
      )
      const sets = ({ cutSets, pathSets }: AnalysisResult): string[][] =>
        [cutSets!, pathSets!].map(({ top }) => top.map(({ events }) => events.join()).sort())
      for (const { measures } of [ofDiagram, ofTree]) expectRange(baseOf(measures!.failureProbability!), expected)
      expect(sets(ofDiagram)).toEqual(sets(ofTree))
    }))

  it.each([0.9, 1e-9])('works as a bridge with 2p² + 2p³ − 5p⁴ + 2p⁵ at p = %d, under both methods', (p) => {
    for (const method of ['exact', 'classic'] as const) {
      const { measures } = analyze(networkOf(BRIDGE, p), { method })
      expectClose(measures!.successProbability!.nominal, 2 * p ** 2 + 2 * p ** 3 - 5 * p ** 4 + 2 * p ** 5)
    }
  })

  it('counts the 789,360,053,252 paths across a grid of 8 × 8 junctions', () => {
    const name = (row: number, column: number): string => ({ 0: 'in', 14: 'out' })[row + column] ?? `${row},${column}`
    const ends = Array.from({ length: 56 }, (_, at) => [Math.floor(at / 7), at % 7]).flatMap(([line, step]) => [
      `${name(line, step)} ${name(line, step + 1)}`,
      `${name(step, line)} ${name(step + 1, line)}`,
    ])
    const { pathSets } = analyze(networkOf(ends, 0.9), { parts: ['pathSets'] })
    // The self-avoiding paths between opposite corners; C(14, 7) of them are shortest.
    expect(pathSets).toMatchObject({ count: '789360053252', byOrder: { 14: '3432' } })
  })
})

describe('a model component', () => {
  it('shares its components with the model that uses it', () => {
    const components: Component[] = [event('A', 0.1), event('B', 0.2), { id: 'M', kind: 'model', model: 'inner' }]
    const project = treeProject(components, [gate('TOP', 'and', ['A', 'M'])])
    project.models.push({ id: 'inner', kind: 'blockDiagram', structure: { series: ['A', 'B'] } })
    expectClose(failureOf(project).nominal, 0.1)
    expect(analyze(project).cutSets!.top).toMatchObject([{ events: ['A'] }])
  })

  it('takes a rate that it shares with a Markov model as one variable: q(1 − q) peaks at 1/4', () => {
    const components: Component[] = [
      { id: 'A', kind: 'rate', failureRate: [0.2, 2] },
      { id: 'M', kind: 'model', model: 'chain' },
    ]
    const project = treeProject(components, [gate('TOP', 'and', ['A', 'UP']), gate('UP', 'not', ['M'])], 1)
    project.models.push({
      id: 'chain',
      kind: 'markov',
      states: [
        { id: 'up', up: true },
        { id: 'down', up: false },
      ],
      transitions: [{ from: 'up', to: 'down', rate: { failureOf: 'A' } }],
    })
    expectRange(baseOf(failureOf(project)), [Math.exp(-2) * -Math.expm1(-2), 0.25], 1e-7)
  })
})
