import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { analyze, LimitError, type Block, type Gate, type Project } from '@engine'
import { expectClose } from '../../support/closeness'
import { refusalsOf } from '../../support/faults'
import { forAll } from '../../support/properties'
import { alike, anyGates, anyProbability, diagramProject, event, eventIds } from './support/projects'
import { failureOf, gate, listOf, SWITCHES, treeProject } from './support/projects'
import { enumerator, oddsOf, structureOf } from './support/reference'

const EVENTS = [event('A', 0.1), event('B', 0.2)]

function faultsOf(project: Project): string[] {
  return refusalsOf(() => analyze(project))
}

describe('a faulty model', () => {
  it.each<[Gate[], RegExp]>([
    [[gate('TOP', 'or', ['A', 'X'])], /Gate TOP: its input X is neither/],
    [[gate('TOP', 'or', [])], /Gate TOP has no inputs/],
    [[gate('TOP', 'not', ['A', 'B'])], /NOT with 2 inputs/],
    [[gate('TOP', 'atLeast', ['A', 'B'], 3)], /k = 3 and 2 inputs/],
    [[gate('TOP', 'atLeast', ['A', 'B'], 1.5)], /k = 1.5/],
    [[gate('TOP', 'or', ['G']), gate('G', 'and', ['A', 'TOP'])], /loop: TOP → G → TOP/],
    [[gate('TOP', 'or', ['A']), gate('A', 'or', ['B'])], /Gate A has the same id as a component/],
  ])('names the fault in the gates %j', (gates, message) => {
    expect(faultsOf(treeProject(EVENTS, gates))).toEqual([expect.stringMatching(message)])
  })

  it.each<[Block, RegExp]>([
    [{ series: ['A', { parallel: [] }] }, /group at 1 is empty/],
    [{ atLeast: 0, of: ['A', 'B'] }, /needs 0 of its 2 blocks/],
    [{ network: [{ from: 'out', to: 'in', block: 'A', oneWay: true }] }, /no route/],
    ['X', /X is not a component/],
  ])('names the fault in the diagram %j', (structure, message) => {
    expect(faultsOf(diagramProject(EVENTS, structure))).toEqual([expect.stringMatching(message)])
  })

  it('reports every fault, not only the first', () => {
    const project = treeProject(
      [event('A', 7), { id: 'R', kind: 'rate', failureRate: 1 }],
      [gate('TOP', 'or', ['A', 'X', 'R'])],
    )
    expect(faultsOf(project)).toEqual(
      [/Component A.*7/, /input X/, /no time/].map((text) => expect.stringMatching(text)),
    )
  })

  it('refuses a model that is part of itself', () => {
    const project = treeProject([{ id: 'M', kind: 'model', model: 'tree' }], [gate('TOP', 'or', ['M'])])
    expect(faultsOf(project)).toEqual([expect.stringMatching(/M makes a model part of itself/)])
  })

  it('is not stopped by what does not lead to the top', () => {
    const project = treeProject(
      [...EVENTS, event('C', undefined)],
      [gate('TOP', 'or', ['A']), gate('SPARE', 'and', ['C', 'SPARE'])],
    )
    expect(analyze(project).warnings).toMatchObject([{ code: 'unused', item: { id: 'SPARE' } }])
  })
})

describe('a large model', () => {
  it('may be 20,000 gates deep, under both methods', () => {
    const ids = eventIds(20_000)
    const gates = ids.map((id, at) => gate(`G${at}`, 'or', at + 1 < ids.length ? [id, `G${at + 1}`] : [id]))
    const project = treeProject(
      ids.map((id) => event(id, 1e-6)),
      gates,
    )
    for (const method of ['exact', 'classic'] as const) {
      expectClose(failureOf(project, { method }).nominal, -Math.expm1(ids.length * Math.log1p(-1e-6)))
    }
  })

  it('past the node budget is refused under exact, and keeps its probability under classic', () => {
    const project = alike(40, { kind: 'probability', probability: 0.5 }, 20)
    expect(() => analyze(project, { nodeBudget: 50 })).toThrow(LimitError)
    const { measures, cutSets, warnings } = analyze(project, { nodeBudget: 50, method: 'classic' })
    expectClose(measures!.failureProbability!.nominal, 0.5 + 137_846_528_820 / 2 ** 41)
    expect(cutSets).toBeUndefined()
    expect(warnings[0].code).toBe('part-left-out')
  })
})

describe('the numbers on a diagram', () => {
  it('are each gate’s probability as a top of its own', () => {
    const ids = eventIds(5)
    forAll(fc.tuple(anyGates(ids, true), listOf(anyProbability, ids.length)), 50, ([gates, chances]) => {
      const project = treeProject([...ids.map((id, at) => event(id, chances[at])), ...SWITCHES], gates)
      const nodes = analyze(project, { parts: ['nodes'] }).nodes!
      for (const { id } of gates) {
        const top = enumerator(ids, structureOf(project, { id, kind: 'faultTree', top: id, gates }))
        expectClose(nodes.find((node) => node.id === id)?.probability, top(chances.map(oddsOf))[0])
      }
    })
  })

  it('stay on the finished branches of an unfinished tree', () => {
    const gates = [gate('TOP', 'or', ['DONE', 'OPEN']), gate('DONE', 'and', ['A', 'B']), gate('OPEN', 'or', [])]
    const nodes = analyze(treeProject(EVENTS, gates), { parts: ['nodes'] }).nodes!
    expect(nodes.map(({ id }) => id)).toEqual(['A', 'B', 'DONE'])
  })
})
