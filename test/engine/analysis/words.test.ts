import { describe, expect, it } from 'vitest'
import { measureInWords, reviveResult, storeResult, sum } from '@engine'

const said = (value, quantity = 'probability', options = {}) => measureInWords(sum(value, 0, options), quantity, 'h')

describe('the answer in words', () => {
  it.each([
    [[0.114, 0.138, 0.183, 0.219], 'about 16 %; most plausibly 14 to 18 %; not below 11 % or above 22 %'],
    [[0.9991, 0.99995, 0.999992], 'about 99.995 %; not below 99.91 % or above 99.9992 %'],
    [[1.5e-3, 3.4e-3, 9e-3], 'about 0.0034; not below 0.0015 or above 0.009'],
    [[0.1601, 0.1602, 0.1604], 'about 16.02 %; not below 16.01 % or above 16.04 %'],
    [[0.218, 0.45, 0.744], 'about 45 %; not below 21 % or above 75 %'],
    [[9.96e-5, 3e-4, 9.91e-4], 'about 3e-4; not below 9.9e-5 or above 0.001'],
    [[0.999936, 0.99999, 0.999999614], 'about 99.999 %; not below 99.9936 % or above 99.999962 %'],
    [[0.1, 0.2, 0.1 + 0.2], 'about 20 %; not below 10 % or above 30 %'],
    [3.501584875e-5, '3.502e-5'],
  ])('puts %j as “%s”', (value, words) => {
    expect(said(value)).toBe(words)
  })

  it('claims no outer limit when α = 0 was not asked for', () => {
    expect(said([10, 20, 30], 'duration', { alphas: [0.5] })).toBe('about 20 h; 15 to 25 h at α = 0.5')
  })
})

describe('a stored result', () => {
  it('brings infinity back, but not in an event of that name', () => {
    const result = {
      model: 'Infinity',
      importance: [{ id: 'Infinity', rrw: Infinity }],
      cutSets: { top: [{ events: ['Infinity'] }] },
    }
    expect(storeResult(result).importance[0].rrw).toBe('Infinity')
    expect(reviveResult(storeResult(result))).toEqual(result)
  })
})
