import { analyze, type AnalysisRequest, type MarkovModel, type Project } from '@engine'
import fc from 'fast-check'
import { expect } from 'vitest'

type Row = [from: number, to: number, rate: unknown]

/** `ups` has a letter for each state, U or D. The states are called s0, s1 and so on. */
export function chain(ups: string, rows: Row[], time = 100, initials: unknown[] = []): MarkovModel {
  return {
    id: 'chain',
    kind: 'markov',
    time,
    states: [...ups].map((letter, at) => ({
      id: `s${at}`,
      up: letter === 'U',
      ...(initials[at] !== undefined && { initial: initials[at] }),
    })),
    transitions: rows.map(([from, to, rate]) => ({ from: `s${from}`, to: `s${to}`, rate })),
  } as MarkovModel
}

export function projectOf(model: MarkovModel, components: object[] = []): Project {
  return { format: 'frel', version: 1, timeUnit: 'h', components, models: [model] } as Project
}

export function solve(model: MarkovModel, request: AnalysisRequest = {}, components: object[] = []) {
  const result = analyze(projectOf(model, components), request)
  return { ...result, measures: result.measures!, states: result.states! }
}

/** Relative closeness. What is below 1e-120 counts as 0. */
export function expectNear(found: number | undefined, expected: number, tolerance = 1e-11, what = ''): void {
  if (found === expected) return
  const error = Math.abs(found! - expected) / Math.max(Math.abs(expected), 1e-120)
  expect(error, `${what} ${found} should be ${expected}`).toBeLessThanOrEqual(tolerance)
}

/** Evenly spread over the decades from 10^least to 10^most. */
export const decades = (least: number, most: number): fc.Arbitrary<number> =>
  fc.noBias(fc.integer({ min: 100 * least, max: 100 * most })).map((power) => 10 ** (power / 100))

/** Chains of any topology: absorbing states, several closed classes, parallel transitions, states out of reach. */
export function topologies<Rate>(mostStates: number, rate: fc.Arbitrary<Rate>, mostArcs = 3 * mostStates) {
  return fc.integer({ min: 2, max: mostStates }).chain((size) =>
    fc.record({
      ups: fc.string({ unit: fc.constantFrom('U', 'U', 'D'), minLength: size, maxLength: size }),
      arcs: fc.array(
        fc
          .tuple(fc.nat(size - 1), fc.integer({ min: 1, max: size - 1 }), rate)
          .map(([from, ahead, value]): [number, number, Rate] => [from, (from + ahead) % size, value]),
        { minLength: Math.min(size, mostArcs), maxLength: mostArcs, size: 'max' },
      ),
    }),
  )
}

/** Two units in parallel with one crew. */
export const PAIR = chain(
  'UUD',
  [
    [0, 1, { failureOf: 'P', times: 2 }],
    [1, 0, { repairOf: 'P' }],
    [1, 2, { failureOf: 'P' }],
    [2, 1, { repairOf: 'P' }],
  ],
  1000,
)

export const pump = (failureRate: unknown, repairTime: unknown, id = 'P') => ({
  id,
  kind: 'repairable',
  failureRate,
  repairTime,
})
