// The published studies, against the figures that they print.
import { describe, expect, it } from 'vitest'
import { analyze } from '@engine'
import { expectClose } from '../../support/closeness'
import { example } from '../../support/examples'
import { baseOf, expectRange, failureOf } from './support/projects'

describe('the marine power plant', () => {
  it('is reproduced by classic, and reaches a little higher under exact', () => {
    const project = example('marine-power-plant')
    const [{ height, cuts }] = failureOf(project, { method: 'classic' }).curves
    expect(height).toBe(0.81)
    expectRange(cuts[0], [0.114, 0.217], 0, 5e-4)
    expectRange(cuts[1], [0.14, 0.181], 0, 5e-4)
    expectRange(baseOf(failureOf(project)), [0.114, 0.219], 0, 5e-4)
  })
})

describe('the thermal power plant', () => {
  it.each(['classic', 'exact'] as const)(
    'ranks the boiler explosion first and the safety valve second by %s FII',
    (method) => {
      const project = example('thermal-power-plant')
      const ranked = analyze(project, { method }).importance!.toSorted((one, other) => other.fii! - one.fii!)
      const names = ranked.map(({ id }) => project.components.find((component) => component.id === id)!.name)
      expect(names.slice(0, 2)).toEqual([expect.stringMatching(/boiler/i), expect.stringMatching(/safety valve/i)])
    },
  )
})

describe('the DC supply', () => {
  const cutsOf = (model: string) =>
    analyze(example('dc-power-supply'), { model, method: 'classic', alphas: [0] }).measures!.successProbability!
      .curves[0].cuts

  it('has the printed product of grid and substation', () => {
    const [base, core] = cutsOf('ac-feed')
    expectRange(base, [0.4661, 0.7387], 0, 1.2e-3)
    expectRange(core, [0.5639, 0.6587], 0, 1.2e-3)
  })

  it('has the top that its formula gives', () => {
    const low = 0.6931 * 0.6735 * 0.7818 * (1 - (1 - 0.7236) * (1 - 0.6134))
    const high = 0.8289 * 0.8925 * 0.9169 * (1 - (1 - 0.8912) * (1 - 0.8127))
    expectRange(cutsOf('dc-supply')[0], [low, high])
  })
})

describe('the press unit', () => {
  it.each(['classic', 'exact'] as const)('has the printed indices and failure-rate band under %s', (method) => {
    const indices = analyze(example('press-unit'), { method }).lambdaTau!
    expectClose(indices.repairTime.nominal, 3.241758, 2e-6)
    expectClose(indices.reliability.nominal, 0.913018, 2e-6)
    expectClose(indices.availability.nominal, 0.972542, 2e-6)
    expectClose(indices.mtbf.nominal, 113.13, 5e-5)
    expectRange(baseOf(indices.failureRate), [0.00301, 0.028])
  })
})
