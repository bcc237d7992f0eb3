import { equationText, formatRate, kolmogorovEquations, parseRate } from '@engine'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../support/properties'
import { PAIR, projectOf, pump } from './support'

const project = projectOf(PAIR, [{ ...pump(1e-3, 10), name: 'Feed pump' }])

describe('a rate as text', () => {
  it.each([
    ['2 × failure of P', { failureOf: 'P', times: 2 }],
    ['2λ(P)', { failureOf: 'P', times: 2 }],
    ['0,5*lambda_p', { failureOf: 'P', times: 0.5 }],
    ['Repair of feed pump', { repairOf: 'P' }],
    ['μP', { repairOf: 'P' }],
    ['2e-4 ±15%', { value: 2e-4, spread: 0.15 }],
    ['24 /d', 1],
    ['much too often', 'much too often'],
    [' ', undefined],
  ])('reads %j', (text, rate) => expect(parseRate(text, project)).toEqual(rate))

  it('reads back what it wrote, whatever the component’s id', () => {
    const id = fc.oneof(fc.string({ minLength: 1 }), fc.constantFrom('(P)', 'of P', '_1', '007'))
    fc.assert(
      fc.property(id, fc.constantFrom(2, 0.25, 1e-7), (id, times) => {
        fc.pre(id === id.trim())
        const own = projectOf(PAIR, [pump(1, 1, id)])
        for (const rate of [{ failureOf: id, times }, { repairOf: id }]) {
          expect(parseRate(formatRate(rate, own), own)).toEqual(rate)
        }
      }),
      seeded(5, 200),
    )
  })
})

describe('the Kolmogorov equations', () => {
  it('balance what leaves each state against what enters it', () => {
    expect(kolmogorovEquations(project, PAIR).map(equationText)).toEqual([
      'dP(s0)/dt = −2λ(P)·P(s0) + μ(P)·P(s1)',
      'dP(s1)/dt = −(μ(P) + λ(P))·P(s1) + 2λ(P)·P(s0) + μ(P)·P(s2)',
      'dP(s2)/dt = −μ(P)·P(s2) + λ(P)·P(s1)',
    ])
  })
})
