import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { difference, InputError, product, quotient, sum } from '../../../engine/index'
import { seeded } from '../../support/properties'

describe('arithmetic on values', () => {
  it('bends the sides of a product: (1 + α)(2 + 2α)', () => {
    const { cuts } = product([1, 2, 3], [2, 4, 5], { alphas: [0, 0.5] }).curves[0]
    expect(cuts.map(({ low, high }) => [low, high])).toEqual([
      [2, 15],
      [4.5, 11.25],
      [8, 8],
    ])
  })

  it('cuts each operand at α over its own height', () => {
    const [inner, outer] = sum({ vague: [0, 1, 2], truth: 0.5, notFalse: 0.8 }, [0, 10, 20], { alphas: [] }).curves
    expect(inner.cuts).toEqual([{ alpha: 0.5, low: 6, high: 16 }])
    expect(outer.cuts).toEqual([{ alpha: 0.8, low: 9, high: 13 }])
  })

  it('holds the outcome of every pair of points, whatever their signs', () => {
    const interval = fc
      .tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 9 }))
      .map(([low, width]) => [low, low + width])
    const points = ([low, high]) => Array.from({ length: high - low + 1 }, (_, step) => low + step)
    const operations = [
      [sum, (x, y) => x + y],
      [difference, (x, y) => x - y],
      [product, (x, y) => x * y],
      [quotient, (x, y) => x / y],
    ]
    fc.assert(
      fc.property(interval, interval, fc.constantFrom(...operations), (x, y, [extended, plain]) => {
        fc.pre(extended !== quotient || !points(y).includes(0))
        const outcomes = points(x).flatMap((a) => points(y).map((b) => plain(a, b)))
        expect(extended(x, y).curves[0].cuts[0]).toEqual({
          alpha: 0,
          low: Math.min(...outcomes),
          high: Math.max(...outcomes),
        })
      }),
      seeded(1, 100),
    )
  })

  it('refuses a divisor that holds 0', () => {
    expect(() => quotient(1, [-1, 1])).toThrow(InputError)
  })
})

describe('centroids', () => {
  it('is (a + b + c)/3 for a triangle, whatever levels are asked for and however small it is', () => {
    expect(sum([1, 2, 6], 0, { alphas: [0.37] }).curves[0].centroid).toBeCloseTo(3, 12)
    expect(sum([1e-200, 2e-200, 6e-200], 0).centroid.low / 3e-200).toBeCloseTo(1, 12)
  })

  it('is the value itself for a result of no width', () => {
    expect(sum({ vague: 2, truth: 0.5, notFalse: 0.7 }, 1).centroid).toEqual({ low: 3, high: 3 })
  })

  it('gives the Karnik–Mendel interval [√2 − 1, 2 − √2] for grades between ½ and 1 on [0, 1]', () => {
    const { low, high } = sum({ upper: [0, 1], lower: [0, 1], lowerHeight: 0.5 }, 0).centroid
    expect(low).toBeCloseTo(Math.SQRT2 - 1, 4)
    expect(high).toBeCloseTo(2 - Math.SQRT2, 4)
  })
})
