import { checkProject, LimitError, type MarkovModel } from '@engine'
import { describe, expect, it } from 'vitest'
import { faultsOf } from '../../support/faults'
import { chain, PAIR, projectOf, pump, solve } from './support'

const item = (rate: unknown, initials?: unknown[]) => chain('UD', [[0, 1, rate]], 100, initials)
const withState = (fields: object) => ({
  ...item(1),
  states: [
    { id: 's0', up: true, ...fields },
    { id: 's1', up: false },
  ],
})
const COMPONENTS = [pump(1e-3, 10), pump(1e-3, [0, 1, 2], 'Z'), { id: 'R', kind: 'rate', failureRate: 1 }]

describe('a faulty chain', () => {
  it.each<[string, MarkovModel, RegExp]>([
    ['a negative rate', item(-2), /s0 → s1.*2/],
    ['a missing rate', item(undefined), /s0 → s1.*missing/],
    ['a rate that is text', item('often'), /s0 → s1.*often/],
    ['a rate too great to sum', item(1e300), /s0 → s1.*1e\+?300/],
    ['an unknown component', item({ failureOf: 'Q' }), /s0 → s1.*no component "Q"/],
    ['the repair of what is never repaired', item({ repairOf: 'R' }), /R.*no repair rate/],
    ['a repair that may take no time', item({ repairOf: 'Z' }), /Z/],
    ['a negative multiple', item({ failureOf: 'P', times: -1 }), /"times" is -1/],
    ['an unknown state', chain('UD', [[0, 7, 1]]), /no state "s7"/],
    ['a state given twice', withState({ id: 's1' }), /State s1.*more than one/],
    ['a state that is neither up nor down', withState({ up: undefined }), /State s0.*"up"/],
    ['a negative capacity', withState({ capacity: -5 }), /State s0.*-5/],
    ['initial probabilities over 1 in all', item(1, [0.7, [0.3, 0.4, 0.5]]), /sum to 1\.1/],
    ['an initial probability over 1', item(1, [1.5]), /State s0.*1\.5/],
    ['no states', chain('', []), /no states/],
    ['no time', { ...item(1), time: undefined }, /time is missing/],
  ])('is refused for %s', (_, model, message) => {
    const faults = faultsOf(() => solve(model, {}, COMPONENTS))
    expect(faults.map((fault) => fault.message).join('\n')).toMatch(message)
  })

  it('has all its faults named at once', () => {
    const model = chain('UD', [[0, 1, -1], [1, 5, 1], [1, 0, { repairOf: 'Q' }]]) // prettier-ignore
    expect(faultsOf(() => solve(model)).map(({ item }) => item?.id)).toEqual(['0', '1', '2'])
  })

  it('is refused past a million states', () => {
    const states = Array(1_000_001).fill({ id: 'same', up: true })
    expect(() => solve({ ...PAIR, states })).toThrow(LimitError)
  })
})

describe('an odd chain', () => {
  it.each<[string, MarkovModel, string]>([
    ['unreachable-state', chain('UDU', [[0, 1, 1], [0, 2, 0]]), 's2'], // prettier-ignore
    ['self-transition', chain('UD', [[0, 1, 1], [1, 1, 1]]), '1'], // prettier-ignore
    ['no-down-state', chain('UU', [[0, 1, 1]]), 'chain'],
    ['initial-sum', item(1, [0.9]), 'chain'],
    [
      'no-capacity',
      {
        ...item(1),
        states: [
          { id: 's0', up: true },
          { id: 's1', up: false, capacity: 0 },
        ],
      },
      's0',
    ],
  ])('is solved, and listed with the warning %s', (code, model, id) => {
    expect(solve(model).warnings).toMatchObject([{ code, item: { id } }])
    expect(checkProject(projectOf(model))).toMatchObject([{ severity: 'warning', code }])
  })

  it.each([
    [[0.8, 0.85, 0.9], 0.95],
    [[0.9, 0.95, 0.98], 1.05],
  ])('uses the initial probabilities as given where the inner layer %j cannot sum to 1', (lower, sum) => {
    const { measures, warnings } = solve(item(1, [{ upper: [0.7, 0.8, 1, 1], lower }, 0.1]), { time: 0, alphas: [0] })
    expect(measures.availability?.curves[0].cuts).toMatchObject([
      { low: lower[0], high: lower[2] },
      { low: lower[1], high: lower[1] },
    ])
    expect(warnings[0]).toMatchObject({ code: 'initial-sum', message: expect.stringContaining(`sum to ${sum} `) })
  })

  it('warns where a band passes 1, which exact avoids', () => {
    const model = chain('UU', [], 1, [[0.8, 0.9, 1], [0, 0.1, 0.2]]) // prettier-ignore
    expect(solve(model, { method: 'classic' }).warnings).toMatchObject([
      { code: 'band-above-one', message: expect.stringContaining('1.2') },
    ])
    expect(solve(model).warnings).toEqual([])
  })

  it('has no NaN where it starts nowhere', () => {
    const { measures, warnings } = solve(item([1, 2], [0, 0]))
    expect(Object.values(measures).filter(({ nominal, centroid }) => Number.isNaN(nominal + centroid.low))).toEqual([])
    expect(measures.availability?.nominal).toBe(0)
    expect(warnings).toMatchObject([{ code: 'initial-sum' }])
  })

  it('takes any text as a state’s id', () => {
    const states = [
      { id: '__proto__', up: true },
      { id: 'constructor', up: false },
    ]
    const result = solve({ ...PAIR, states, transitions: [{ from: '__proto__', to: 'constructor', rate: 0.25 }] })
    expect(result.states.map(({ id }) => id)).toEqual(['__proto__', 'constructor'])
    expect(result.measures.mttf?.nominal).toBe(4)
  })
})
