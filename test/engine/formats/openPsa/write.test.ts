import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { changeTimeUnit, newProject, writeOpenPsa } from '@engine'
import type {
  Block,
  CommonCause,
  Component,
  FailureData,
  FaultTree,
  Gate,
  GateType,
  Link,
  Model,
  Project,
} from '@engine'
import { example, EXAMPLE_NAMES } from '../../../support/examples'
import { seeded } from '../../../support/properties'
import { answerOf, expectClose, hasScram, read, scram } from './support'

const AWKWARD = ['007', 'P 101', 'a.b', 'a_b', '-x-', 'x--y', '<&">', 'Válvula', 'ポンプ', '__proto__']
const PLAIN: Component[] = AWKWARD.map((id, at) => ({ id, kind: 'probability', probability: 0.05 + at * 0.07 }))

function projectOf(components: Component[], models: Model[], commonCauses?: CommonCause[]): Project {
  return { ...newProject('Test'), components, models, commonCauses }
}

function diagram(structure: Block, id = 'diagram', time?: number): Model {
  return { id, kind: 'blockDiagram', structure, time }
}

/** Every tree and diagram has the same answer when read back, and in SCRAM without any option. */
function expectSameAnswers(project: Project): Project {
  const { xml } = writeOpenPsa(project)
  const back = read(xml).project
  const models = project.models.filter(({ kind }) => kind !== 'markov')
  const theirs = hasScram ? scram(xml) : undefined
  const topLine = (name: string): string =>
    xml.split('\n').find((line) => line.includes(`<define-gate name="${name}"`))!
  expect(back.models.map(({ id }) => id)).toEqual(models.map(({ id }) => id))
  expect(theirs?.length ?? models.length).toBe(models.length)
  for (const { id } of models) {
    const { probability } = answerOf(project, id)
    expectClose(answerOf(back, id).probability, probability, 1e-9)
    const theirAnswer = theirs?.find(({ top }) => topLine(top).includes(`"frel-model" value="${id}"`))?.probability
    // SCRAM subtracts from 1, which leaves it an absolute error.
    if (theirs)
      expect(Math.abs(theirAnswer! - probability), `${id}: ${probability}`).toBeLessThanOrEqual(
        1e-5 * probability + 1e-15,
      )
  }
  return back
}

const TYPES: GateType[] = ['and', 'or', 'atLeast', 'not', 'nand', 'nor', 'xor']

const trees = fc
  .array(fc.tuple(fc.constantFrom(...TYPES), fc.array(fc.nat(), { minLength: 1, maxLength: 5 }), fc.nat()), {
    minLength: 1,
    maxLength: 7,
  })
  .map((recipes): FaultTree => {
    const gates = recipes.map(([type, picks, k], at): Gate => {
      const pool = [
        ...recipes.slice(at + 1).flatMap((_, later) => Array<string>(3).fill(`gate ${at + 1 + later}`)),
        ...AWKWARD,
      ]
      const inputs = picks.slice(0, type === 'not' ? 1 : undefined).map((pick) => pool[pick % pool.length])
      return { id: `gate ${at}`, type, inputs, ...(type === 'atLeast' && { k: 1 + (k % inputs.length) }) }
    })
    return { id: 'tree 1', kind: 'faultTree', top: 'gate 0', gates }
  })

const junction = fc.constantFrom('in', 'out', 'a', 'b', 'c', 'd')
const networks = fc
  .array(fc.record({ from: junction, to: junction, block: fc.constantFrom(...AWKWARD), oneWay: fc.boolean() }), {
    minLength: 4,
    maxLength: 14,
  })
  .map((links): Link[] => [...links, { from: 'in', to: 'a', block: '007' }, { from: 'a', to: 'out', block: 'a.b' }])

describe('the Open-PSA export', () => {
  it('keeps the answer of any tree, whatever its ids and gate types', () => {
    const models = fc.sample(trees, seeded(7, 150)).map((tree, at) => ({ ...tree, id: `tree ${at}` }))
    expectSameAnswers(projectOf(PLAIN, models))
  })

  it('keeps the answer of any network', () => {
    const models = fc.sample(networks, seeded(7, 100)).map((network, at) => diagram({ network }, `net ${at}`))
    expectSameAnswers(projectOf(PLAIN, models))
  })

  it('writes a ladder with 2^40 routes in a few hundred gates', () => {
    const name = (rail: number, rung: number): string => (rung === 0 ? 'in' : rung === 41 ? 'out' : `${rail}.${rung}`)
    const network = Array.from({ length: 41 }, (_, rung) => [
      { from: name(0, rung), to: name(0, rung + 1), block: `a${rung}` },
      { from: name(1, rung), to: name(1, rung + 1), block: `b${rung}` },
      { from: name(0, rung), to: name(1, rung), block: `c${rung}` },
    ]).flat()
    const components = network.map(({ block }): Component => ({ id: block, kind: 'probability', probability: 0.01 }))
    expect(writeOpenPsa(projectOf(components, [diagram({ network })])).xml.split('<define-gate').length).toBeLessThan(
      900,
    )
  })

  const KINDS: FailureData[] = [
    { kind: 'reliability', reliability: [0.8, 0.9, 0.95] },
    { kind: 'rate', failureRate: { value: 1e-4, errorFactor: 3 } },
    { kind: 'rate', failureRate: 0 },
    { kind: 'rate', failureRate: 1e-4, failsAtStart: 0.1 },
    { kind: 'repairable', failureRate: 1e-3, repairTime: [8, 12] },
    { kind: 'repairable', failureRate: 0, repairRate: 1e-3, failsAtStart: 0.5 },
    { kind: 'weibull', scale: 2000, shape: 2.5, location: 100 },
    { kind: 'tested', failureRate: 1e-4, testInterval: 500 },
    { kind: 'tested', failureRate: 1e-4, testInterval: 300, firstTest: 50, repairTime: 48 },
    { kind: 'tested', failureRate: 1e-4, testInterval: 300, testCoverage: 0.8 },
    { kind: 'tested', failureRate: 1e-4, testInterval: 300, testCoverage: 0 },
    { kind: 'tested', failureRate: 0, testInterval: 300 },
    {
      kind: 'tested',
      failureRate: 1e-4,
      testInterval: 300,
      repairRate: 0.1,
      testDetails: { duration: 4, detection: 0.9 },
    },
    { kind: 'tested', failureRate: 1e-4, testInterval: 300, testDetails: { failsAtTest: 0.01, badRestart: 0.02 } },
    { kind: 'switch', failed: true },
  ]

  it.each(KINDS)('keeps the probability of %j, in hours and in years', (data) => {
    const project = projectOf([{ id: 'C', ...data }], [diagram('C', 'one', 1000)])
    expectSameAnswers(project)
    changeTimeUnit(project, 'yr')
    expectSameAnswers(project)
  })

  it.each<Partial<CommonCause>>([
    { beta: [0.05, 0.1, 0.3] },
    { model: 'mgl', factors: [0.2, 0.3, 0.4] },
    { model: 'mgl', factors: [0.2] },
    { model: 'alpha', factors: [0.9, 0.05, 0.03, 0.02] },
    { model: 'alpha', factors: [0.9, 0.1] },
    { model: 'phi', factors: [0.8, 0.1, 0.06, 0.04] },
    { model: 'phi', factors: [[0.7, 0.9], [0.1, 0.2], 0.06, 0.04] },
  ])('keeps the common cause %j, with its members’ ids and names', (group) => {
    const members = AWKWARD.slice(0, 4)
    const components = members.map((id): Component => ({ id, name: `Pump ${id}`, kind: 'rate', failureRate: 1e-5 }))
    const structure = { atLeast: 2, of: members.slice(0, 3) }
    const back = expectSameAnswers(
      projectOf(components, [diagram(structure, 'pumps', 8760)], [{ id: 'all pumps', members, ...group }]),
    )
    expect(back.components).toEqual(components)
    expect(back.commonCauses).toMatchObject([{ id: 'all pumps', members }])
  })

  it('keeps nested models shared, each at its user’s time, and a Markov model as its value', () => {
    const components: Component[] = [
      { id: 'A', kind: 'rate', failureRate: 1e-4 },
      { id: 'B', kind: 'rate', failureRate: 3e-4 },
      { id: 'pair', kind: 'model', model: 'inner' },
      { id: 'spare', kind: 'model', model: 'chain' },
    ]
    const states = [
      { id: 'up', up: true },
      { id: 'down', up: false },
    ]
    const chain: Model = { id: 'chain', kind: 'markov', states, transitions: [{ from: 'up', to: 'down', rate: 2e-4 }] }
    const outer: Model = {
      id: 'outer',
      kind: 'faultTree',
      time: 2000,
      top: 'TOP',
      gates: [{ id: 'TOP', type: 'atLeast', k: 2, inputs: ['pair', 'A', 'spare'] }],
    }
    for (const time of [2000, 500]) {
      const project = projectOf(components, [diagram({ series: ['A', 'B'] }, 'inner', time), outer, chain])
      expectSameAnswers(project)
      const { xml, problems } = writeOpenPsa(project, 'outer')
      expect(read(xml).project.models.map(({ id }) => id)).toEqual(['outer'])
      expect(problems).toMatchObject([{ message: expect.stringContaining('Markov model chain') }])
    }
  })

  it('gives back the ids, names, laws and mission time of a tree', () => {
    const components: Component[] = [
      { id: '007', name: 'A <b> & "c"', kind: 'tested', failureRate: 2e-6, testInterval: 4380, testCoverage: 0.9 },
      { id: 'P.1', kind: 'weibull', scale: 1e4, shape: 2 },
      { id: 'on', kind: 'switch', failed: false },
    ]
    const gates: Gate[] = [
      { id: 'no flow', name: 'No flow', type: 'or', inputs: ['007', '2 of'] },
      { id: '2 of', type: 'nand', inputs: ['P.1', 'on'] },
    ]
    const tree: Model = { id: 'main tree', name: 'Main', kind: 'faultTree', time: 100, top: 'no flow', gates }
    const back = read(writeOpenPsa(projectOf(components, [tree])).xml).project
    expect(back.models).toEqual([tree])
    expect(back.components).toEqual(expect.arrayContaining(components))
  })

  it('writes an unfinished project as far as it goes, and names what is missing', () => {
    const gates: Gate[] = [
      { id: 'TOP', type: 'or', inputs: ['A', 'empty', 'loop', 'nobody'] },
      { id: 'empty', type: 'and', inputs: [] },
      { id: 'loop', type: 'and', inputs: ['A', 'TOP'] },
    ]
    const { xml, problems } = writeOpenPsa(
      projectOf([{ id: 'A', kind: 'rate' }], [{ id: 't', kind: 'faultTree', top: 'TOP', gates }]),
    )
    for (const word of ['Component A', 'empty', 'loop', 'nobody'])
      expect(problems.map(({ message }) => message).join()).toContain(word)
    expect(read(xml).project.components).toEqual(['empty', 'A', 'nobody'].map((id) => ({ id, kind: 'probability' })))
  })

  it.each(EXAMPLE_NAMES)('keeps the answers of the example %s', (name) => {
    expectSameAnswers(example(name))
  })
})
