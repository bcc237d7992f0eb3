import {
  analyze,
  changeTimeUnit,
  checkProject,
  inputDifferences,
  readFrel,
  renameModel,
  renameState,
  renameStateInScenarios,
  writeFrel,
  type MarkovModel,
  type Project,
  type Scenario,
} from '@engine'
import { describe, expect, it } from 'vitest'
import { expectClose } from '../../support/closeness'
import { LAMBDA, modelIn, plant, REPAIR_TIME, steady } from './plants'

const Q = steady(LAMBDA, REPAIR_TIME)
const FAILURE = { model: 'unit', from: 'UP', to: 'DOWN' }
const REPAIR = { model: 'unit', from: 'DOWN', to: 'UP' }

const under = (scenario: Partial<Scenario>): Project => plant({ id: 's', changes: [], ...scenario })
const measures = (project: Project, model = 'pumps') =>
  analyze(project, { model, scenario: 's', parts: ['measures'] }).measures!

describe('a scenario', () => {
  it('changes a value, and leaves the base alone', () => {
    const project = under({ changes: [{ component: 'A', set: { failureRate: 5e-3 } }] })
    const before = structuredClone(project)
    expectClose(measures(project).failureProbability?.nominal, steady(5e-3, REPAIR_TIME) * Q)
    expectClose(analyze(project, { model: 'pumps' }).measures?.failureProbability?.nominal, Q * Q)
    expect(project).toEqual(before)
  })

  it('shortens a repair, whether as a factor, a time or a rate', () => {
    for (const change of [
      { factors: { repairTime: 0.25 } },
      { set: { repairTime: 2.5 } },
      { set: { repairRate: 0.4 } },
    ]) {
      const project = under({ changes: [{ component: 'A', ...change }] })
      expectClose(measures(project).failureProbability?.nominal, steady(LAMBDA, 2.5) * Q)
      expectClose(measures(project, 'unit').steadyUnavailability?.nominal, steady(LAMBDA, 2.5))
    }
  })

  it('shortens a test interval: PFDavg = 1 − (1 − e^(−λT))/(λT)', () => {
    const project = under({ changes: [{ component: 'T', set: { testInterval: 730 } }] })
    const x = 1e-5 * 730
    expectClose(measures(project, 'trip').averageFailureProbability?.nominal, 1 + Math.expm1(-x) / x, 1e-8)
  })

  it('multiplies every corner of a fuzzy value', () => {
    const project = under({ changes: [{ component: 'V', factors: { probability: 0.5 } }] })
    const [{ cuts }] = measures(project, 'valve').failureProbability!.curves
    expectClose(cuts[0].low, 0.05)
    expectClose(cuts[0].high, 0.2)
  })

  it('takes one of a pair out of service, which leaves the other', () => {
    expectClose(measures(under({ changes: [{ component: 'A', outOfService: true }] })).failureProbability?.nominal, Q)
  })

  it('flips a switch', () => {
    expect(measures(under({ changes: [{ component: 'S', set: { failed: true } }] })).failureProbability?.nominal).toBe(
      1,
    )
  })

  it('sets or multiplies the rate of a transition', () => {
    const down = (...values: NonNullable<Scenario['values']>) =>
      measures(under({ values }), 'unit').steadyUnavailability?.nominal
    expectClose(down({ ...FAILURE, value: 4e-3 }), steady(4e-3, REPAIR_TIME))
    expectClose(down({ ...FAILURE, factor: 3 }, { ...REPAIR, factor: 2 }), steady(3 * LAMBDA, REPAIR_TIME / 2))
    expectClose(down({ ...REPAIR, value: 0.5 }), steady(LAMBDA, 2))
  })

  it('follows a renamed model and a renamed state', () => {
    const project = under({ values: [{ ...FAILURE, factor: 3 }] })
    renameModel(project, 'unit', 'pump')
    renameState(modelIn(project, 'pump') as MarkovModel, 1, 'REPAIR')
    renameStateInScenarios(project, 'pump', 'DOWN', 'REPAIR')
    expectClose(measures(project, 'pump').steadyUnavailability?.nominal, steady(3 * LAMBDA, REPAIR_TIME))
  })

  it('keeps its meaning through a save and a change of time unit', () => {
    const saved = readFrel(
      new TextEncoder().encode(
        writeFrel(
          under({ changes: [{ component: 'A', set: { repairTime: 48 } }], values: [{ ...FAILURE, value: 4e-3 }] }),
        ),
      ),
    )
    expect(saved.problems).toEqual([])
    changeTimeUnit(saved.project, 'd')
    expectClose(measures(saved.project, 'unit').steadyUnavailability?.nominal, steady(4e-3, 48))
  })
})

describe('a scenario over a common cause', () => {
  const grouped = (scenario: Partial<Scenario>): Project => ({
    ...under(scenario),
    commonCauses: [{ id: 'CC', members: ['A', 'B'], beta: 0.1 }],
  })
  /** Either the shared event βQ, or `count` independent ones of (1 − β)Q. */
  const down = (beta: number, tau: number, count: number): number =>
    1 - (1 - beta * steady(LAMBDA, tau)) * (1 - ((1 - beta) * steady(LAMBDA, tau)) ** count)

  it('gives every member the new data', () => {
    const project = grouped({ changes: [{ component: 'B', set: { repairTime: 4 } }] })
    expectClose(measures(project).failureProbability?.nominal, down(0.1, 4, 2))
  })

  it('keeps the shared event for the member still in service', () => {
    const project = grouped({ changes: [{ component: 'A', outOfService: true }] })
    expectClose(measures(project).failureProbability?.nominal, down(0.1, REPAIR_TIME, 1))
  })

  it('changes β, and lists it as the one difference', () => {
    const project = grouped({ values: [{ commonCause: 'CC', factor: 0.2 }] })
    expectClose(measures(project).failureProbability?.nominal, down(0.02, REPAIR_TIME, 2))
    const base = { project, model: 'pumps' }
    expect(inputDifferences(base, { ...base, scenario: 's' })).toMatchObject([
      { label: 'Common cause CC: β', before: '0.1', after: '0.02' },
    ])
  })
})

describe('a faulty scenario', () => {
  it.each<[Partial<Scenario>, string, RegExp]>([
    [{ changes: [{ component: 'GONE', outOfService: true }] }, 'pumps', /no component "GONE"/],
    [{ changes: [{ component: 'A', factors: { repairTime: -2 } }] }, 'pumps', /factor on the repair time of A is -2/],
    [{ changes: [{ component: 'A', set: { testInterval: 5 } }] }, 'pumps', /A is of the kind repairable/],
    [{ changes: [{ component: 'A', set: { repairTime: -4 } }] }, 'pumps', /repair time.*-4/],
    [{ changes: [{ component: 'A', outOfService: true }] }, 'unit', /Markov model unit takes rates from it/],
    [{ values: [{ ...FAILURE, to: 'GONE', factor: 2 }] }, 'unit', /no transition UP → GONE of unit/],
    [{ values: [{ ...FAILURE, value: -1 }] }, 'unit', /UP → DOWN.*-1/],
    [{ values: [FAILURE, FAILURE] }, 'unit', /changed twice/],
  ])('is refused, and is among the problems: %j', (scenario, model, message) => {
    const project = under(scenario)
    expect(() => measures(project, model)).toThrow(message)
    const listed = checkProject(project).filter(({ item }) => item?.kind === 'scenario')
    expect(listed.map(({ message }) => message).join('\n')).toMatch(message)
    expect(analyze(project, { model }).measures).toBeDefined()
  })

  it('that does not exist is answered with those that do', () => {
    expect(() => analyze(under({}), { scenario: 'other' })).toThrow('There is no scenario "other"; choose one of s.')
  })
})
