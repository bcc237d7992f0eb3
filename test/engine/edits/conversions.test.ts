import { analyze, diagramToTree, treeToDiagram, type Project } from '@engine'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  anyBlock,
  anyTree,
  BRIDGE,
  diagramWith,
  edited,
  gridOf,
  networkWith,
  projectOf,
  SEEDED,
  treeWith,
  truthTable,
} from './logicModels'

const asTree = (project: Project) => edited(project, (draft) => diagramToTree(draft, 'd'))
const asDiagram = (project: Project) => edited(project, (draft) => treeToDiagram(draft, 't'))
const failureOf = (project: Project, model: string) =>
  analyze(project, { model, parts: ['measures'] }).measures!.failureProbability!.nominal
const withReliability = (project: Project, ids: string[], reliability: number): Project => ({
  ...project,
  components: ids.map((id) => ({ id, kind: 'reliability', reliability })),
})

describe('a diagram as a tree', () => {
  it('fails in the same states, and has the same probability', () =>
    fc.assert(
      fc.property(anyBlock(), (block) => {
        const project = asTree(projectOf(diagramWith(block)))
        expect(truthTable(project, 'd-tree')).toEqual(truthTable(project, 'd'))
        expect(failureOf(project, 'd-tree') / failureOf(project, 'd')).toBeCloseTo(1, 11)
      }),
      SEEDED,
    ))

  it('gives a bridge 2p² + 2p³ − 5p⁴ + 2p⁵', () => {
    const bridge = withReliability(projectOf(diagramWith(BRIDGE)), [...'ABCDE'], 0.9)
    expect(1 - failureOf(asTree(bridge), 'd-tree')).toBeCloseTo(0.97848, 12)
  })

  it('gives a grid of 5×5 junctions the probability of the network', () => {
    const grid = gridOf(5)
    const links = grid.network.map(({ block }) => String(block))
    const project = asTree(withReliability(projectOf(diagramWith(grid)), links, 0.9))
    expect(failureOf(project, 'd-tree') / failureOf(project, 'd')).toBeCloseTo(1, 11)
  })

  it('is refused for a network without a route', () =>
    expect(() => asTree(projectOf(diagramWith(networkWith('out A> in'))))).toThrow('No route of links joins in to out'))
})

describe('a tree as a diagram', () => {
  it('fails in the same states, and so does its tree in turn', () =>
    fc.assert(
      fc.property(anyTree(), (tree) => {
        const project = edited(asDiagram(projectOf(tree)), (draft) => diagramToTree(draft, 't-diagram'))
        expect(truthTable(project, 't-diagram')).toEqual(truthTable(project, 't'))
        expect(truthTable(project, 't-diagram-tree')).toEqual(truthTable(project, 't'))
      }),
      SEEDED,
    ))

  it.each<[string, number, (n: number) => Record<string, string>]>([
    ['500 levels', 500, (n) => ({ [`G${n}`]: `${n % 2 ? 'and' : 'or'} ${'ABCD'[n % 4]} G${n + 1}` })],
    [
      '2⁴⁰ ways to its last gate',
      40,
      (n) => ({ [`G${n}`]: `and L${n} R${n}`, [`L${n}`]: `or A G${n + 1}`, [`R${n}`]: `or B G${n + 1}` }),
    ],
  ])('moves parts into further diagrams when it has %s', (_what, levels, gatesAt) => {
    const gates = Object.assign({}, ...Array.from({ length: levels }, (_, n) => gatesAt(n)), { [`G${levels}`]: 'or E' })
    const project = asDiagram(projectOf(treeWith(gates)))
    expect(project.models.length).toBeGreaterThan(2)
    expect(failureOf(project, 't-diagram') / failureOf(project, 't')).toBeCloseTo(1, 11)
  })

  it('is refused with negation or a loop', () => {
    expect(() => asDiagram(projectOf(treeWith({ T: 'or A N', N: 'not B' })))).toThrow('Gate N is of type NOT')
    expect(() => asDiagram(projectOf(treeWith({ T: 'or G', G: 'or H', H: 'or G' })))).toThrow('G → H → G')
  })
})

it('refuses a vote whose k is missing or out of range, rather than guess one', () => {
  expect(() => asDiagram(projectOf(treeWith({ T: 'atLeast A B' })))).toThrow('Gate T has no k and 2 inputs')
  expect(() => asTree(projectOf(diagramWith({ atLeast: 3, of: ['A', 'B'] })))).toThrow('has k = 3 and 2 inputs')
})
