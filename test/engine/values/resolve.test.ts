import { describe, expect, it } from 'vitest'
import { isNested, LimitError, nominalOf, resolveValue } from '@engine'

const layersOf = (value, quantity = 'probability', judgement = {}) => resolveValue(value, quantity, judgement).layers
const codes = (value, quantity = 'probability', judgement = {}) =>
  resolveValue(value, quantity, judgement).faults.map(({ code }) => code)
const close = (numbers) => numbers.map((x) => expect.closeTo(x, 12))

describe('text that was left in a value', () => {
  it.each([
    ['2 hours', 'rate', '"2 hours" cannot be read: “hours” is a unit of a duration, and this is a rate;'],
    ['fairly hihg', 'probability', 'use one of: very low, low, fairly low, medium, fairly high,'],
    ['1,234', 'duration', '“1,234” could be 1234 or 1.234;'],
    ['(1, 2, 4) truth 0.7', 'duration', 'is not a whole layered value;'],
    ['0.1', 'probability', 'is the text "0.1";'],
  ])('gives the reason for %s', (text, quantity, reason) => {
    const { layers, faults } = resolveValue(text, quantity)
    expect(layers).toBeUndefined()
    expect(faults).toEqual([{ severity: 'error', code: 'bad-value', message: expect.stringContaining(reason) }])
  })
})

describe('direct values', () => {
  it.each([
    [{ upper: [0.1, 0.2] }, '(lower) is missing;'],
    [{ vague: 0.1, truth: 0.5 }, 'lacks notFalse;'],
  ])('says what %j lacks', (value, message) => {
    expect(resolveValue(value, 'probability').faults[0].message).toContain(message)
  })

  it.each([
    [0.2, [0.2, 0.2, 0.2, 0.2]],
    [
      [0.1, 0.3],
      [0.1, 0.1, 0.3, 0.3],
    ],
    [
      [0.1, 0.2, 0.4],
      [0.1, 0.2, 0.2, 0.4],
    ],
    [{ value: 0.2, spread: 0.15 }, [0.17, 0.2, 0.2, 0.23]],
    [{ value: 0.3, errorFactor: 3 }, [0.1, 0.3, 0.3, 0.9]],
  ])('%j is the trapezoid %j', (value, corners) => {
    expect(layersOf(value).outer).toEqual({ corners: close(corners), height: [1, 1] })
  })

  it('takes the nominal over both layers', () => {
    expect(nominalOf(layersOf({ upper: [0.1, 0.2, 0.4, 0.5], lower: [0.2, 0.25, 0.3] }))).toBeCloseTo(0.275, 15)
  })

  it('clips a probability’s error factor, but refuses a typed corner above 1', () => {
    expect(layersOf({ value: 0.5, errorFactor: 3 }).outer.corners[3]).toBe(1)
    expect(codes({ value: 0.5, errorFactor: 3 })).toEqual(['clipped'])
    expect(layersOf([0.5, 1.5])).toBeUndefined()
  })

  it.each([
    ['see note', 'probability', 'see note'],
    [null, 'probability', 'missing'],
    [[0.3, 0.2, 0.4], 'probability', '[0.3,0.2,0.4]'],
    [-4, 'duration', '-4'],
    [{ value: 1, spread: 1.5 }, 'rate', '1.5'],
    [{ value: 1, errorFactor: 0.5 }, 'rate', '0.5'],
    [{ vague: 0.1, truth: 0.9, notFalse: 0.8 }, 'probability', '0.9'],
    [{ vague: 0.1, truth: 0, notFalse: 0.8 }, 'probability', 'truth'],
    [{ term: 'constructor' }, 'probability', 'constructor'],
    [Infinity, 'rate', 'Infinity'],
  ])('refuses %j as a %s and quotes it', (value, quantity, quoted) => {
    const { layers, faults } = resolveValue(value, quantity)
    expect(layers).toBeUndefined()
    expect(faults[0].message).toContain(quoted)
  })

  it('warns of a misspelt key', () => {
    expect(codes({ upper: [0, 0.2, 0.4], lower: [0.1, 0.2, 0.3], lowerheight: 0.5 })).toEqual(['unknown-key'])
  })

  it('sees that a lower function may stand inside the upper one’s base and still poke through its side', () => {
    expect(isNested(layersOf({ upper: [0, 0.5, 1], lower: [0.1, 0.3, 0.6], lowerHeight: 0.6 }))).toBe(true)
    expect(isNested(layersOf({ upper: [0, 0.5, 1], lower: [0.1, 0.3, 0.6], lowerHeight: 0.7 }))).toBe(false)
  })

  it('stops at the nesting limit', () => {
    const nest = (depth) => Array.from({ length: depth }).reduce((value) => ({ experts: [{ value }] }), 0.1)
    expect(nominalOf(layersOf(nest(200)))).toBe(0.1)
    expect(() => layersOf(nest(201))).toThrow(LimitError)
  })
})

describe('panels', () => {
  const opinions = [
    { weight: 3, value: [0.1, 0.2, 0.3] },
    { weight: 1, value: { vague: [0.2, 0.4, 0.5], truth: 0.6, notFalse: 0.9 } },
  ]

  it('averages matching corners and takes the least heights', () => {
    expect(layersOf({ experts: opinions }).inner).toEqual({
      corners: close([0.125, 0.25, 0.25, 0.35]),
      height: [0.6, 0.6],
    })
  })

  it('ignores the heights of an opinion without weight', () => {
    expect(layersOf({ experts: [opinions[0], { ...opinions[1], weight: 0 }] }).inner.height).toEqual([1, 1])
  })

  it('takes the hull as the envelope', () => {
    expect(layersOf({ experts: opinions, combine: 'envelope' }).outer.corners).toEqual([0.1, 0.2, 0.4, 0.5])
  })

  it('weights by agreement: S of 0.9, 0.6 and 0.7 gives the shares 15, 16 and 13 in 44', () => {
    const panel = { experts: [0.1, 0.2, 0.5].map((value) => ({ value })), combine: 'similarity', relaxation: 0 }
    expect(resolveValue(panel, 'probability').derivation.sources.map(({ weight }) => weight)).toEqual(
      close([15 / 44, 16 / 44, 13 / 44]),
    )
  })

  it('takes weights from the project’s experts', () => {
    const panel = {
      experts: [
        { expert: 'a', value: 0.1 },
        { expert: 'b', value: 0.2 },
      ],
    }
    expect(nominalOf(layersOf(panel, 'probability', { experts: [{ id: 'a', weight: 4 }, { id: 'b' }] }))).toBeCloseTo(
      0.12,
      15,
    )
    expect(layersOf(panel)).toBeUndefined()
  })

  it('flags a slip and a strong disagreement, and leaves an ordinary panel alone', () => {
    const panel = (...values) => ({ experts: values.map((value) => ({ value })) })
    expect(codes(panel(0.05, 0.052, 0.54))).toEqual(['likely-slip'])
    expect(codes({ possibility: panel({ term: 'low' }, { term: 'high' }) })).toEqual(['disagreement'])
    expect(codes(panel(0.05, 0.06, 0.08))).toEqual([])
  })
})

describe('words', () => {
  it('converts a possibility of 0.5 to 10^−2.301, and keeps 0 and 1', () => {
    expect(layersOf({ possibility: [0, 0.5, 1] }).outer.corners).toEqual(close([0, 10 ** -2.301, 10 ** -2.301, 1]))
  })

  it('warns of a bare word as a probability only', () => {
    expect(codes({ term: 'low' })).toEqual(['literal-word'])
    expect(codes({ possibility: { term: 'low' } })).toEqual([])
  })

  it('warns of a built-in word as a rate or a time, but not of a word made for it', () => {
    expect(codes({ term: 'low' }, 'rate')).toEqual(['word-off-scale'])
    expect(codes({ term: 'high' }, 'duration')).toEqual(['word-off-scale'])
    expect(codes({ term: 'low' }, 'rate', { scales: [{ id: 'default', terms: { low: 1e-6 } }] })).toEqual([])
  })

  it('refuses words that are defined by each other', () => {
    expect(
      codes({ term: 'a' }, 'number', { scales: [{ id: 'default', terms: { a: { term: 'b' }, b: { term: 'a' } } }] }),
    ).toEqual(['loop'])
  })
})

describe('field records', () => {
  it('bounds no failures by −ln(p)/T', () => {
    expect(layersOf({ failures: 0, exposure: 1 }, 'rate').outer.corners).toEqual(close([0, 0, 0, -Math.log(0.05)]))
  })

  it('puts each bound where the Poisson tail is (1 − confidence)/2', () => {
    const [low, top, , high] = layersOf({ failures: 3, exposure: 1000, confidence: 0.95 }, 'rate').outer.corners
    const atMost = (n, mean) =>
      [1, mean, mean ** 2 / 2, mean ** 3 / 6].slice(0, n + 1).reduce((sum, term) => sum + term) * Math.exp(-mean)
    expect([1 - atMost(2, low * 1000), top, atMost(3, high * 1000)]).toEqual(close([0.025, 0.003, 0.025]))
  })
})

describe('rule bases', () => {
  const sets = { cool: [0, 0, 50, 100], hot: { vague: [50, 100, 150, 150], truth: 0.5, notFalse: 1 } }
  const rules = [
    { when: { t: 'cool' }, then: 0.1 },
    { when: { t: 'hot' }, then: -0.5, plus: { t: 0.01 } },
  ]
  const judgement = { ruleBases: [{ id: 'r', inputs: [{ id: 't', sets }], rules }] }
  const at = (t) => resolveValue({ ruleBase: 'r', readings: { t } }, 'probability', judgement)

  it('weights each rule by w₁ + w₂', () => {
    expect(nominalOf(at(75).layers)).toBeCloseTo((1 * 0.1 + 0.75 * 0.25) / 1.75, 15)
  })

  it('reads a word as its set’s nominal value', () => {
    expect(at('hot').layers).toEqual(at(125).layers)
  })

  it('names the rule base and the readings where no rule fires', () => {
    expect(at(200).faults[0].message).toContain('no rule of r fires at t = 200')
  })
})
