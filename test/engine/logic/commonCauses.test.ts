import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { analyze, componentsBehind, type CommonCause, type Project, type Value } from '@engine'
import { expectClose } from '../../support/closeness'
import { forAll } from '../../support/properties'
import { alike, anyGates, anyProbability, baseOf, event, eventIds } from './support/projects'
import { expectRange, failureOf, rising, SWITCHES, treeProject } from './support/projects'
import { choices, enumerator, grid, hull, oddsOf, structureOf } from './support/reference'

const IDS = eventIds(4)
const MEMBERS = IDS.slice(0, 3)

function grouped(project: Project, group: Partial<CommonCause>): Project {
  return { ...project, commonCauses: [{ id: 'CC', members: MEMBERS, ...group }] }
}

/** The top from the probabilities of one member failing alone, of one pair and of all three, and of the outsider. */
function expanded(project: Project): (alone: number, pair: number, all: number, outsider: number) => number {
  const fails = structureOf(project)
  const ids = [...IDS, 'E0+E1', 'E0+E2', 'E1+E2', 'E0+E1+E2']
  const top = enumerator(ids, (events) => fails(new Set([...events].flatMap((id) => id.split('+')))))
  return (alone, pair, all, outsider) => top([alone, alone, alone, outsider, pair, pair, pair, all].map(oddsOf))[0]
}

describe.each([false, true])('a common-cause group (negation: %s)', (negation) => {
  const range = rising(anyProbability, 2) as fc.Arbitrary<[number, number]>

  it('has bounds that its parameters reach and that no point of a grid over Q and β passes', () =>
    forAll(fc.tuple(anyGates(IDS, negation), range, range, range), 25, ([gates, q, beta, other]) => {
      const components = [...MEMBERS.map((id) => event(id, q)), event('E3', other), ...SWITCHES]
      const project = grouped(treeProject(components, gates), { beta })
      const top = expanded(project)
      const topAt = ([q, beta, outsider]: number[]): number => top((1 - beta) * q, 0, beta * q, outsider)
      const [least, most] = hull(choices([grid(...q, 12), grid(...beta, 12), other]).map(topAt))
      const { measures, parameters = [] } = analyze(project, { parts: ['measures'], alphas: [0] })
      const { low, high, lowBound, highBound } = baseOf(measures!.failureProbability!)
      expect(low).toBeLessThanOrEqual(least * (1 + 1e-9))
      expect(high).toBeGreaterThanOrEqual(most * (1 - 1e-9))
      const places = ['E0', 'CC', 'E3'].map((id) => parameters.findIndex(({ item }) => item.id === id))
      const reached = (at: number[] = []): number => topAt([q, beta, other].map(([x], axis) => at[places[axis]] ?? x))
      expectClose(low, reached(lowBound?.at), 1e-9)
      expectClose(high, reached(highBound?.at), 1e-9)
    }))

  it('splits Q as Open-PSA’s MGL, alpha and phi models do', () =>
    forAll(fc.tuple(anyGates(IDS, negation), anyProbability), 15, ([gates, q]) => {
      const project = treeProject([...MEMBERS.map((id) => event(id, q)), event('E3', 0.3), ...SWITCHES], gates)
      const top = expanded(project)
      const nominal = (group: Partial<CommonCause>): number => failureOf(grouped(project, group)).nominal
      const factors = [0.7, 0.2, 0.1]
      const share = q / (0.7 + 2 * 0.2 + 3 * 0.1)
      expectClose(nominal({ model: 'mgl', factors: [0.2, 0.4] }), top(0.8 * q, (0.2 * 0.6 * q) / 2, 0.08 * q, 0.3))
      expectClose(nominal({ model: 'alpha', factors }), top(0.7 * share, 0.2 * share, 0.3 * share, 0.3))
      expectClose(nominal({ model: 'phi', factors }), top(0.7 * q, 0.2 * q, 0.1 * q, 0.3))
    }))
})

describe('a group of three that votes', () => {
  const voting = (probability: Value, k: number): Project => alike(3, { kind: 'probability', probability }, k)

  it('has its least value inside the range of β, where the derivative vanishes', () => {
    const top = (beta: number): number => 1 - (1 - 0.9 * beta) * (1 - (0.9 * (1 - beta)) ** 3)
    const cut = baseOf(failureOf(grouped(voting(0.9, 3), { beta: [0, 1] })))
    expectRange(cut, hull(grid(0, 1, 100_000).map(top)), 1e-9)
    expect(cut.low).toBeLessThan(Math.min(top(0), top(1)) - 0.1)
  })

  it('ranges over imprecise alpha factors', () => {
    const ranges: [number, number][] = [
      [0.8, 0.95],
      [0.02, 0.15],
      [0.01, 0.05],
    ]
    const project = voting(0.02, 2)
    const top = expanded(project)
    const values = choices(ranges.map((ends) => grid(...ends, 4))).map(([one, two, three]) => {
      const share = 0.02 / (one + 2 * two + 3 * three)
      return top(one * share, two * share, 3 * three * share, 0)
    })
    expectRange(baseOf(failureOf(grouped(project, { model: 'alpha', factors: ranges }))), hull(values))
  })

  it('shows its shared events in the cut sets, and they light their members', () => {
    const project = grouped(voting(0.01, 2), { model: 'mgl', factors: [0.1, 0.5] })
    expect(analyze(project).cutSets!.singlePoints.toSorted()).toEqual(['CC', 'CC[E0, E1]', 'CC[E0, E2]', 'CC[E1, E2]'])
    expect([...componentsBehind(project)(['CC[E0, E2]'])]).toEqual(['CC[E0, E2]', 'E0', 'E2'])
  })

  it.each<[Partial<CommonCause>, RegExp]>([
    [{ beta: 1.2 }, /CC: beta.*1\.2/],
    [{}, /CC: beta/],
    [{ beta: 0.1, members: ['E0', 'X'] }, /member X is not a component/],
    [{ beta: 0.1, members: ['E0', 'E0'] }, /lists E0 twice/],
    [{ beta: 0.1, id: 'E2' }, /same id/],
    [{ model: 'phi', factors: [0.5, 0.2, 0.1] }, /sum to 0\.8/],
  ])('refuses %j', (group, message) => expect(() => analyze(grouped(voting(0.1, 2), group))).toThrow(message))

  it('refuses members with different data', () => {
    const project = grouped(voting(0.1, 2), { beta: 0.1 })
    project.components[1].probability = 0.2
    expect(() => analyze(project)).toThrow(/E1 and E0 have different failure data \(probability 0\.2 against 0\.1\)/)
  })

  it('takes the same data written in two ways', () => {
    const project = grouped(voting([0.1, 0.2, 0.3], 3), { beta: 0.5 })
    project.components[1].probability = { value: 0.2, spread: 0.5 }
    expectClose(failureOf(project).nominal, 0.1 + 0.9 * 0.1 ** 3)
  })

  it('is one set of parameters in a Markov model that stands alone', () => {
    const states = [{ id: 'up', up: true }, { id: 'down', up: false }] // prettier-ignore
    const transitions = [
      { from: 'up', to: 'down', rate: { failureOf: 'E1' } },
      { from: 'down', to: 'up', rate: { failureOf: 'E2' } },
    ]
    const project = grouped(alike(3, { kind: 'rate', failureRate: [1, 2, 4] }, 1), { beta: 0.1 })
    project.models = [{ id: 'chain', kind: 'markov', time: 1, states, transitions }]
    // λ/(λ + λ), where two rates of their own would give 0.2 to 0.8.
    expectRange(baseOf(analyze(project).measures!.steadyAvailability!), [0.5, 0.5])
  })
})
