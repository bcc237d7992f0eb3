import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { extremeOver } from '../../../engine/bounds/extreme'
import { seeded } from '../../support/properties'

const boxOf = (size: number, low: number, high: number) => ({
  low: new Float64Array(size).fill(low),
  high: new Float64Array(size).fill(high),
})

describe('the extreme over a box', () => {
  it.each([0, 0.1])('finds a bowl’s bottom inside the box or on its faces, with sides from %d', (low) => {
    const centres = fc.array(fc.integer({ min: -5, max: 15 }), { minLength: 1, maxLength: 8 })
    fc.assert(
      fc.property(centres, (tenths) => {
        const value = (point: ArrayLike<number>) =>
          tenths.reduce((sum, centre, axis) => sum + (point[axis] - centre / 10) ** 2, 1)
        const found = extremeOver({ value }, boxOf(tenths.length, low, 1), 'low')
        expect(found.value / value(tenths.map((centre) => Math.min(1, Math.max(low, centre / 10))))).toBeCloseTo(1, 6)
        expect(found.status).toBe('searched')
      }),
      seeded(5, 60),
    )
  })

  it('finds the higher of two summits, though the gradient at the centre leads to the lower', () => {
    const hill = (x: number, top: number) => Math.exp(-2 * Math.log(x / top) ** 2)
    const value = ([x]: Float64Array) => hill(x, 2) + 2 * hill(x, 0.02)
    expect(extremeOver({ value }, boxOf(1, 0.01, 100), 'high').value).toBeCloseTo(2, 6)
  })

  it('is proved, by one evaluation, only where every trend is known', () => {
    let evaluations = 0
    const value = ([x, y]: Float64Array) => (evaluations++, x / y)
    const trends = new Map<number, 1 | -1>().set(0, 1).set(1, -1)
    expect(extremeOver({ value }, boxOf(2, 1, 4), 'high', { trends })).toMatchObject({ value: 4, status: 'proved' })
    expect(evaluations).toBe(1)
    trends.delete(1)
    expect(extremeOver({ value }, boxOf(2, 1, 4), 'high', { trends })).toMatchObject({ value: 4, status: 'searched' })
  })
})
