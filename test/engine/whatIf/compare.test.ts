import {
  analyze,
  changeTimeUnit,
  comparisonRows,
  jobs,
  outageInWords,
  resultToJson,
  yearlyOutage,
  type CaseRef,
  type Project,
} from '@engine'
import { describe, expect, it } from 'vitest'
import { expectClose } from '../../support/closeness'
import { LAMBDA, modelIn, plant, REPAIR_TIME, steady } from './plants'

const compare = (project: Project, model: string, ...cases: CaseRef[]) =>
  jobs.compare({ project, request: { model, cases } }, {})
const scenario = (id: string): CaseRef => ({ kind: 'scenario', id })

function withSaved(project: Project, model: string): Project {
  const result = JSON.parse(resultToJson(analyze(project, { model })))
  const saved = {
    id: 'old',
    savedAt: '2025-01-01T00:00:00Z',
    frelVersion: '0.1.0',
    inputs: structuredClone(project),
    result,
  }
  return { ...project, savedResults: [saved] }
}

describe('a comparison', () => {
  it('gives each change with its direction, and the inputs that differ', () => {
    const project = plant({ id: 'half', changes: [{ component: 'V', set: { probability: [0.05, 0.1, 0.2] } }] })
    const cases = compare(project, 'valve', scenario('half'))
    expect(cases[1].differences).toMatchObject([
      { label: 'V: probability', before: '(0.1, 0.2, 0.4)', after: '(0.05, 0.1, 0.2)' },
    ])
    const [failure, success] = comparisonRows(cases)
    expect(failure.cells[1]).toMatchObject({
      nominal: '0.1',
      band: '0.05 to 0.2',
      change: '−0.1 (−50 %)',
      trend: 'better',
    })
    expect(success.cells[1]).toMatchObject({ nominal: '0.9', change: '+0.1 (+12.5 %)', trend: 'better' })
  })

  it('finds no difference in a value written another way, or in one that the model does not use', () => {
    const project = plant({
      id: 'same',
      changes: [
        { component: 'V', set: { probability: { value: 0.2, errorFactor: 2 } } },
        { component: 'A', outOfService: true },
      ],
    })
    const cases = compare(project, 'valve', scenario('same'))
    expect(cases[1].differences).toEqual([])
    expect(comparisonRows(cases)[0].cells[1]?.change).toBe('no change')
  })

  it('goes on past a case that has no answer', () => {
    const project = plant(
      { id: 'bad', changes: [{ component: 'GONE' }] },
      { id: 'out', changes: [{ component: 'A', outOfService: true }] },
    )
    const [, bad, out] = compare(project, 'pumps', scenario('bad'), scenario('out'))
    expect(bad.refusal?.[0]).toContain('"GONE"')
    expect(out.differences).toMatchObject([{ label: 'A', before: 'in service', after: 'out of service' }])
  })

  it('converts a saved result to the present time unit, and lists only what was edited since', () => {
    const project = withSaved(plant(), 'unit')
    project.components[0].repairTime = 24
    changeTimeUnit(project, 'd')
    const [base, old] = compare(project, 'unit', { kind: 'savedResult', id: 'old' })
    expectClose(old.result?.measures?.mttf?.nominal, 1 / LAMBDA / 24)
    expectClose(old.outage?.downtimeHours.nominal, 8760 * steady(LAMBDA, REPAIR_TIME))
    expectClose(base.outage?.downtimeHours.nominal, 8760 * steady(LAMBDA, 24))
    expect(old.differences).toMatchObject([{ label: 'A: repair time', before: '1 d', after: '0.416667 d' }])
  })

  it('refuses a saved result whose numbers are damaged', () => {
    const project = withSaved(plant(), 'valve')
    project.savedResults![0].result = { measures: { failureProbability: { nominal: 'high' } } }
    expect(compare(project, 'valve', { kind: 'savedResult', id: 'old' })[1].refusal?.[0]).toContain(
      'no readable measures',
    )
  })
})

describe('the outage of a year', () => {
  it('is 8760 h times the unavailability, and costs that times the price, with their bands', () => {
    const project = plant()
    project.components[0].repairTime = [5, 10, 20]
    const outage = yearlyOutage(analyze(project, { model: 'unit' }), 1000)!
    expectClose(outage.cost?.nominal, 8760e3 * steady(LAMBDA, 10))
    expectClose(outage.downtimeHours.band?.low, 8760 * steady(LAMBDA, 5))
    expectClose(outage.downtimeHours.band?.high, 8760 * steady(LAMBDA, 20))
    expect(outageInWords(outage, 'EUR')).toBe('86.7 h (43.6 to 172), costing 86,700 EUR (43,600 to 172,000)')
  })

  it('is not defined where nothing brings the system back', () => {
    const project = plant()
    Object.assign(modelIn(project, 'unit'), { transitions: [{ from: 'UP', to: 'DOWN', rate: LAMBDA }] })
    project.components[3] = { id: 'T', kind: 'rate', failureRate: 1e-5 }
    for (const model of ['unit', 'trip']) expect(yearlyOutage(analyze(project, { model }), 1000)).toBeUndefined()
  })
})
