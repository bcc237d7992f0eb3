import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { formatNumber, formatValue, parseUnit, parseValue, resolveValue } from '@engine'
import { seeded } from '../../support/properties'

const parse = (text, quantity = 'probability', more = {}) => parseValue(text, { quantity, timeUnit: 'h', ...more })

const WRITTEN = [
  ['2e-4', 'rate', 2e-4],
  ['0,002', 'rate', 0.002],
  ['-0', 'probability', 0],
  ['2,5E-05', 'rate', 2.5e-5],
  ['2×10⁻⁴ h⁻¹', 'rate', 2e-4],
  ['10^-3', 'probability', 1e-3],
  ['1,200.5', 'duration', 1200.5],
  ['1.200,5', 'duration', 1200.5],
  ['1\u00a0200 h', 'duration', 1200],
  ['876 /yr', 'rate', 0.1],
  ['25 per million hours', 'rate', 2.5e-5],
  ['1/500 h', 'rate', 0.002],
  ['120 FIT', 'rate', 1.2e-7],
  ['45 min', 'duration', 0.75],
  ['1.5 %', 'probability', 0.015],
  ['2e-4 ±15%', 'rate', { value: 2e-4, spread: 0.15 }],
  ['876 +/- 10 % /yr', 'rate', { value: 0.1, spread: 0.1 }],
  ['8 h ± 30 min', 'duration', [7.5, 8, 8.5]],
  ['1e-3 EF 3', 'probability', { value: 1e-3, errorFactor: 3 }],
  ['0.01..0.03', 'probability', [0.01, 0.03]],
  ['1 to 2 d', 'duration', [24, 48]],
  ['30 min..2 h', 'duration', [0.5, 2]],
  ['(0.1, 0.2, 0.4)', 'probability', [0.1, 0.2, 0.4]],
  ['(0.1,0.2,0.4)', 'probability', [0.1, 0.2, 0.4]],
  ['(0,1; 0,2; 0,4)', 'probability', [0.1, 0.2, 0.4]],
  ['(0,1, 0,2, 0,4)', 'probability', [0.1, 0.2, 0.4]],
  ['[1, 2, 3, 4] d', 'duration', [24, 48, 72, 96]],
  ['Fairly  Low', 'probability', { term: 'fairly low' }],
  ['no failures in 2 yr at 95%', 'rate', { failures: 0, exposure: 17520, confidence: 0.95 }],
  ['(1, 2, 4) truth 0.6..0.7 not-false 0.8', 'duration', { vague: [1, 2, 4], truth: [0.6, 0.7], notFalse: 0.8 }],
  [
    'upper (1, 2, 4) lower 2 ±10% height 0.8',
    'duration',
    { upper: [1, 2, 4], lower: { value: 2, spread: 0.1 }, lowerHeight: 0.8 },
  ],
  ['membership 2..3 non-membership 1..4', 'duration', { membership: [2, 3], nonMembership: [1, 4] }],
]

describe('value text', () => {
  it.each(WRITTEN)('reads %s as a %s', (text, quantity, value) => {
    expect(parse(text, quantity)).toEqual({ value })
  })

  it.each([
    ['see note', 'rate'],
    ['1,234', 'duration'],
    ['1.2.3', 'duration'],
    ['3 h', 'rate'],
    ['5 m', 'duration'],
    ['1e999', 'rate'],
    ['1e-999', 'rate'],
    ['(0,1,0,2)', 'probability'],
    ['0x10', 'duration'],
    ['0.1 truth 0.5', 'probability'],
  ])('refuses %s as a %s', (text, quantity) => {
    expect(parse(text, quantity)).toEqual({ error: expect.stringMatching(/;/) })
  })

  it('lets a file’s decimal mark settle 1,234 and 1.234', () => {
    const read = (decimalMark) => ['1,234', '1.234'].map((text) => parse(text, 'duration', { decimalMark }).value)
    expect([read(','), read('.')]).toEqual([
      [1.234, 1234],
      [1234, 1.234],
    ])
  })

  it('applies a header’s unit unless the cell has its own', () => {
    const unit = parseUnit('Failures per 10^6 h', 'h')
    expect(['25', '25 /h'].map((text) => parse(text, 'rate', { unit }).value)).toEqual([2.5e-5, 25])
  })

  it('converts a word in a probability cell unless it is marked literal', () => {
    const read = (text) => parse(text, 'probability', { wordsAsPossibility: true }).value
    expect([read('low'), read('low (literal)')]).toEqual([{ possibility: { term: 'low' } }, { term: 'low' }])
  })

  it('reads back whatever it writes', () => {
    const number = fc.double({ min: 1e-30, max: 1e30, noNaN: true })
    const shape = fc.oneof(
      number,
      fc.array(number, { minLength: 2, maxLength: 4 }),
      fc.record({ value: number, spread: number }),
      fc.record({ value: number, errorFactor: number }),
    )
    const value = fc.oneof(
      shape,
      fc.record({ vague: shape, truth: number, notFalse: fc.tuple(number, number) }),
      fc.record({ upper: shape, lower: shape }),
      fc.record({ term: fc.constantFrom('low', 'unheard of') }),
      fc.record({ possibility: shape }),
      fc.record({ experts: fc.array(fc.record({ value: shape })) }),
    )
    fc.assert(
      fc.property(value, fc.boolean(), (given, wordsAsPossibility) => {
        const context = { quantity: 'rate', timeUnit: 'h', wordsAsPossibility }
        expect(parseValue(formatValue(given, context), context).value).toEqual(given)
      }),
      seeded(2, 500),
    )
  })

  it('answers mutated text with a value or a message, never a crash or a NaN', () => {
    const mutation = fc.tuple(
      fc.nat(),
      fc.nat(3),
      fc.constantFrom('', ...'.,;-e()%±/ 09{^', '..', 'EF', ' in ', 'truth'),
    )
    fc.assert(
      fc.property(fc.constantFrom(...WRITTEN), fc.array(mutation, { maxLength: 4 }), ([seed, quantity], mutations) => {
        const text = mutations.reduce(
          (sofar, [at, cut, put]) =>
            sofar.slice(0, at % (sofar.length + 1)) + put + sofar.slice((at % (sofar.length + 1)) + cut),
          seed,
        )
        const { value } = parse(text, quantity)
        expect(JSON.stringify([value ?? 0, resolveValue(value, quantity).layers ?? 0])).not.toContain('null')
      }),
      seeded(3, 5000),
    )
  })
})

describe('numbers on screen', () => {
  it.each([
    [3.501584875e-5, 6, '3.50158e-5'],
    [0.16038, 3, '0.16'],
    [0.9999978873, 4, '0.9999979'],
    [51_500.4, 3, '51500'],
    [5e15, 4, '5e15'],
    [Infinity, 4, '∞'],
  ])('shows %d to %d digits as %s', (x, digits, text) => {
    expect(formatNumber(x, digits)).toBe(text)
  })
})
