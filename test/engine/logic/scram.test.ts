import fc from 'fast-check'
import { describe, it } from 'vitest'
import { analyze, writeOpenPsa, type CommonCause, type Component, type Project } from '@engine'
import { expectClose } from '../../support/closeness'
import { forAll } from '../../support/properties'
import { hasScram, scram } from '../formats/openPsa/support'
import { alike, anyGates, anyProbability, event, eventIds, failureOf } from './support/projects'
import { listOf, SWITCHES, treeProject } from './support/projects'

const IDS = eventIds(12)
/** SCRAM prints six digits. */
const PRINTED = 1e-5

function theirs(project: Project, time = 8760): { probability: number; cutSets: number } {
  return scram(writeOpenPsa(project).xml, '--mission-time', String(time))[0]
}

describe.skipIf(!hasScram)('SCRAM', () => {
  it('finds the same probability and number of cut sets, with every common-cause model', () => {
    const group = fc.constantFrom<Partial<CommonCause>>(
      { beta: 0.1 },
      { model: 'mgl', factors: [0.2, 0.3, 0.4] },
      { model: 'alpha', factors: [0.8, 0.1, 0.06, 0.04] },
      { model: 'phi', factors: [0.7, 0.1, 0.15, 0.05] },
    )
    forAll(
      fc.tuple(anyGates(IDS, false), listOf(anyProbability, IDS.length), group),
      16,
      ([gates, chances, factors]) => {
        const components = IDS.map((id, at) => event(id, chances[Math.max(3, at)]))
        const commonCauses = [{ id: 'CC', members: IDS.slice(0, 4), ...factors }]
        const project = { ...treeProject([...components, ...SWITCHES], gates), commonCauses }
        const { measures, cutSets } = analyze(project)
        const { probability, cutSets: count } = theirs(project)
        expectClose(measures!.failureProbability!.nominal, probability, PRINTED)
        expectClose(Number(cutSets!.count), count, 0)
      },
    )
  })

  const tested = { kind: 'tested', failureRate: 7e-4, testInterval: 720, firstTest: 300 } as const

  it.each<Omit<Component, 'id'>>([
    { kind: 'repairable', failureRate: 1e-3, repairRate: 2e-3, failsAtStart: 0.2 },
    { kind: 'weibull', scale: 2000, shape: 1.7, location: 100 },
    tested,
    { ...tested, repairRate: 0.01 },
    {
      ...tested,
      repairRate: 0.01,
      testDetails: { failureRateInTest: 6e-3, failsAtTest: 0.02, duration: 20, detection: 0.9, badRestart: 0.01 },
    },
  ])('finds the same probability for %j', (data) => {
    for (const time of [200, 1800]) {
      const project = alike(1, data, 1, time)
      expectClose(failureOf(project).nominal, theirs(project, time).probability, PRINTED)
    }
  })
})
