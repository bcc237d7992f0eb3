import { jobs, stretchesOf, sweepParameters, type SweepRequest } from '@engine'
import { describe, expect, it } from 'vitest'
import { expectClose } from '../../support/closeness'
import { LAMBDA, plant, REPAIR_TIME, steady } from './plants'

const REPAIR_OF_A: SweepRequest = {
  model: 'pumps',
  parameter: { kind: 'component', id: 'A', field: 'repairTime' },
  from: 1,
  to: 100,
  points: 5,
  spacing: 'logarithmic',
}
const swept = (request: Partial<SweepRequest>, project = plant()) =>
  jobs.sweep({ project, request: { ...REPAIR_OF_A, ...request } }, {})

describe('a sweep', () => {
  it('offers the numbers that the model depends on', () => {
    const labels = sweepParameters(plant(), 'unit').map(({ label }) => label)
    expect(labels).toEqual(expect.arrayContaining(['A: repair time', 'UP → DOWN: rate', 'Mission time']))
    expect(labels.join()).not.toContain('B:')
  })

  it('follows the closed form, with the band of the other inputs', () => {
    const project = plant()
    project.components[1].repairTime = [5, 10, 20]
    const { values, measures } = swept({}, project)
    for (const [index, { nominal, band }] of measures.failureProbability!.entries()) {
      expectClose(values[index], 10 ** (index / 2))
      const ofA = steady(LAMBDA, values[index])
      expectClose(nominal, ofA * steady(LAMBDA, 10))
      expectClose(band?.low, ofA * steady(LAMBDA, 5))
      expectClose(band?.high, ofA * steady(LAMBDA, 20))
    }
  })

  it('runs over the mission time: R = e^(−λt)', () => {
    const { measures } = swept({
      model: 'unit',
      parameter: { kind: 'model', id: 'unit', field: 'time' },
      from: 100,
      to: 500,
      spacing: 'linear',
    })
    measures.reliability!.forEach(({ nominal }, index) =>
      expectClose(nominal, Math.exp(-LAMBDA * 100 * (index + 1)), 1e-8),
    )
  })

  it('runs over a transition’s rate', () => {
    const { values, measures } = swept({
      model: 'unit',
      parameter: { kind: 'transition', id: '0', model: 'unit' },
      from: 1e-5,
      to: 0.1,
    })
    measures.steadyUnavailability!.forEach(({ nominal }, index) =>
      expectClose(nominal, steady(values[index], REPAIR_TIME)),
    )
  })

  it('starts from a scenario', () => {
    const { measures } = swept(
      { scenario: 'out' },
      plant({ id: 'out', changes: [{ component: 'B', outOfService: true }] }),
    )
    expectClose(measures.failureProbability![0].nominal, steady(LAMBDA, 1))
  })

  it('says where a target is met, undecided and missed', () => {
    const project = plant()
    project.components[1].repairTime = [5, 10, 20]
    const { values, measures } = swept({ from: 10, to: 50, spacing: 'linear' }, project)
    // At 10, 20, 30, 40 and 50 h the band starts at 0.49, 0.98, 1.45, 1.91, 2.37 and ends at 1.94, 3.84 … in 1e-4.
    expect(stretchesOf(values, measures.failureProbability!, { measure: 'failureProbability', atMost: 2e-4 })).toEqual([
      { outcome: 'met', from: 10, to: 10 },
      { outcome: 'undecided', from: 20, to: 40 },
      { outcome: 'missed', from: 50, to: 50 },
    ])
  })

  it.each<[Partial<SweepRequest>, RegExp]>([
    [{ from: 5, to: 2 }, /from 5 to 2/],
    [{ from: 0 }, /cannot start at 0/],
    [{ points: 1 }, /from 2 to 201/],
    [{ model: 'valve' }, /does not depend on that value of A/],
  ])('refuses %j', (request, message) => {
    expect(() => swept(request)).toThrow(message)
  })
})
